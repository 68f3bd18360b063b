import { readFile, rename } from 'node:fs/promises';
import type { Clock } from '@invigil/primitives';
import type { Attestation, Log } from '@invigil/shared';
import type { SigningKey } from '../signing/keys.ts';
import { parseSeal, SEAL_TYPE, type Seal } from '../signing/seal.ts';
import { Discrepancy, signStatement } from '../signing/statement.ts';
import { ifMissing, writeAtomically } from './files.ts';

export interface SealContext {
  clock: Clock;
  log: Log;
  signingKey: SigningKey;
}

/** Where a recording's chain ends. */
export type ChainEnd = Omit<Attestation, 'state' | 'adopted'>;

/**
 * Reads and writes a recording's seal. Anyone who can write to the disk can forge a hash chain, so fragments that
 * were found on disk without a seal are listed as `adopted` in every later seal.
 */
export class SealFile {
  readonly #path: string;
  readonly #context: SealContext;
  #isClosed = false;
  #isDue = false;
  #adopted: Attestation['adopted'];
  #discrepancy: Discrepancy | undefined;

  constructor(path: string, context: SealContext) {
    this.#path = path;
    this.#context = context;
  }

  get isClosed(): boolean {
    return this.#isClosed;
  }

  /** True if the recording has changed since it was last sealed. */
  get isDue(): boolean {
    return this.#isDue;
  }

  /** Returns the seal if it matches the files. `endAt` gives the end of the chain on disk after that many fragments. */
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

  /**
   * Marks as adopted the fragments that were `found` on disk beyond those that `sealed` covers, and decides whether a
   * new seal is due. A seal that does not match its files is not replaced.
   */
  adopt(sealed: Seal | undefined, found: number, hasExtraBytes: boolean): void {
    const from = sealed?.fragments ?? 0;
    if (found > from) {
      this.#adopted = { from: this.#adopted?.from ?? from, to: found, at: this.#context.clock.now() };
      if (sealed?.state === 'closed') this.#discrepancy = new Discrepancy('fragments were added after it was closed');
    }
    this.#isDue = !this.#discrepancy && !this.#isClosed && (!sealed || found > from || hasExtraBytes);
  }

  markDue(): void {
    this.#isDue = true;
  }

  /** Throws a `Discrepancy` if the files did not match their seal when they were loaded. */
  attest(end: ChainEnd): Attestation {
    if (this.#discrepancy) throw this.#discrepancy;
    return { state: this.#isClosed ? 'closed' : this.#isDue ? 'open' : 'idle', ...end, adopted: this.#adopted };
  }

  /** The caller must have synced everything that `end` covers. */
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
