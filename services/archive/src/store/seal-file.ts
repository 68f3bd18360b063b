import { readFile, rename } from 'node:fs/promises';
import type { Clock } from '@invigil/primitives';
import type { Attestation, Log } from '@invigil/shared';
import type { SigningKey } from '../signing/keys.ts';
import { parseSeal, SEAL_TYPE, type Seal } from '../signing/seal.ts';
import { Discrepancy, signStatement } from '../signing/statement.ts';
import { ifMissing, writeAtomically } from './files.ts';

export interface Sealing {
  clock: Clock;
  log: Log;
  signingKey: SigningKey;
}

/** Where a recording's chain ends. */
export type ChainEnd = Omit<Attestation, 'state' | 'adopted'>;

/**
 * A recording's seal, and what this process can vouch for beyond it. Anyone who can write to the disk can forge a
 * chain, so fragments that were found with no seal on them are named as `adopted` in every later one.
 */
export class SealFile {
  readonly #path: string;
  readonly #context: Sealing;
  #isClosed = false;
  #isDue = false;
  #adopted: Attestation['adopted'];
  #discrepancy: Discrepancy | undefined;

  constructor(path: string, context: Sealing) {
    this.#path = path;
    this.#context = context;
  }

  get isClosed(): boolean {
    return this.#isClosed;
  }

  /** The recording has more than its seal covers. */
  get isDue(): boolean {
    return this.#isDue;
  }

  /** Returns the seal, if there is one that fits. `endAt` is the chain on disk, cut to a number of fragments. */
  async load(endAt: (fragments: number) => Promise<ChainEnd>): Promise<Seal | undefined> {
    const text = await readFile(this.#path, 'utf8').catch(ifMissing);
    if (text === undefined) return undefined;
    try {
      const signed = parseSeal(text);
      this.#isClosed = signed.claim.state === 'closed';
      const seal = signed.checkedBy(this.#context.signingKey.publicKey);
      const found = await endAt(seal.fragments);
      if (found.head !== seal.head || found.description !== seal.description || found.init !== seal.init) {
        throw new Discrepancy('its files are not as they were sealed');
      }
      this.#adopted = seal.adopted;
      return seal;
    } catch (error) {
      if (!(error instanceof Discrepancy)) throw error;
      this.#discrepancy = error;
      return undefined;
    }
  }

  /** Takes on the `found` fragments of which `sealed` covers only some. A seal that does not fit is left as it is. */
  adopt(sealed: Seal | undefined, found: number, hasLeftovers: boolean): void {
    const from = sealed?.fragments ?? 0;
    if (found > from) {
      this.#adopted = { from: this.#adopted?.from ?? from, to: found, at: this.#context.clock.now() };
      if (sealed?.state === 'closed') this.#discrepancy = new Discrepancy('fragments were added after it was closed');
    }
    this.#isDue = !this.#discrepancy && !this.#isClosed && (!sealed || found > from || hasLeftovers);
  }

  outgrow(): void {
    this.#isDue = true;
  }

  /** Throws a `Discrepancy` if the files were found not to fit their seal. */
  attest(end: ChainEnd): Attestation {
    if (this.#discrepancy) throw this.#discrepancy;
    return { state: this.#isClosed ? 'closed' : this.#isDue ? 'open' : 'idle', ...end, adopted: this.#adopted };
  }

  /** All that `end` covers is synced. */
  async write(end: ChainEnd, isClosed: boolean): Promise<void> {
    const { clock, log, signingKey } = this.#context;
    if (this.#discrepancy) {
      const kept = `${this.#path}.broken-${clock.now()}`;
      await rename(this.#path, kept).catch(ifMissing);
      log.warn(`A session went on although ${this.#discrepancy.message}. Its old seal is kept as ${kept}.`);
      this.#discrepancy = undefined;
    }
    const state = isClosed ? 'closed' : 'idle';
    const seal: Seal = { type: SEAL_TYPE, state, sealedAt: clock.now(), ...end, adopted: this.#adopted };
    await writeAtomically(this.#path, signStatement(seal, signingKey));
    [this.#isClosed, this.#isDue] = [isClosed, false];
  }
}
