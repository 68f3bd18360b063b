import { createHash } from 'node:crypto';
import type { Clock } from '@invigil/primitives';
import { InvigilError } from '@invigil/protocol';
import pLimit from 'p-limit';
import { checkChain } from '../evidence/check-chain.ts';
import { Tallier } from '../evidence/findings.ts';
import { hashedFile } from '../evidence/hashed-file.ts';
import { MANIFEST_TYPE, type Manifest, type ManifestSession } from '../evidence/manifest.ts';
import type { SigningKey } from '../signing/keys.ts';
import { Discrepancy, signStatement } from '../signing/statement.ts';
import { type Plan, readPlanned } from './plans.ts';
import type { Cut, Reel } from './session-groups.ts';

const SIGNINGS_AT_ONCE = 2;
const MAX_WAITING = 64;

export interface Exported {
  room: string;
  reel: Reel;
  cuts: readonly Cut[];
  plan: Plan;
}

/** Signs the manifests of exports, once it has checked every recording that they draw on. */
export class Notary {
  readonly #key: SigningKey;
  readonly #clock: Clock;
  readonly #signing = pLimit(SIGNINGS_AT_ONCE);

  constructor(key: SigningKey, clock: Clock) {
    this.#key = key;
    this.#clock = clock;
  }

  /** The content of the manifest's file. */
  sign({ room, reel, cuts, plan }: Exported): Promise<string> {
    if (this.#signing.pendingCount >= MAX_WAITING) {
      throw new InvigilError('unavailable', 'Too many exports are being signed. Try again in a minute.');
    }
    return this.#signing(async () => {
      const sessions: ManifestSession[] = [];
      for (const cut of cuts) sessions.push(await checked(cut));
      const { digest, parts } = await digestsOf(plan, cuts);
      const { sentinel, name, stream } = reel;
      const { startTime, endTime, bytes } = plan;
      const manifest: Manifest = {
        type: MANIFEST_TYPE,
        signedAt: this.#clock.now(),
        ...{ room, sentinel, name, stream, startTime, endTime, bytes, digest, sessions, parts },
      };
      return signStatement(manifest, this.#key);
    });
  }
}

async function checked({ reader, positions }: Cut): Promise<ManifestSession> {
  const { session, initBytes } = reader.summary;
  const tallier = new Tallier();
  try {
    const attested = await reader.attest();
    if ('discrepancy' in attested) throw new Discrepancy(attested.discrepancy);
    const media = hashedFile(attested.bytes, (offset, length) => reader.chunk(offset, length));
    await checkChain({ initBytes, media, entries: (...range) => reader.page(...range) }, attested, (entry) => {
      if (entry.position >= positions.start && entry.position < positions.end) tallier.add(entry);
    });
    const { state, fragments, head, adopted } = attested;
    // On its way from another shard, `undefined` may have become `null`.
    return { session, state, fragments, head, adopted: adopted ?? undefined, ...tallier.tally };
  } catch (cause) {
    if (!(cause instanceof Discrepancy)) throw cause;
    const message = `This export is not signed, because session ${session} fails its check: ${cause.message}.`;
    throw new InvigilError('bad_media', `${message} Restore the recording from a backup.`, { cause });
  }
}

async function digestsOf(plan: Plan, cuts: readonly Cut[]): Promise<Pick<Manifest, 'digest' | 'parts'>> {
  const readers = cuts.map(({ reader }) => reader);
  const starts = [
    { start: 0, startTime: undefined },
    ...plan.marks.map(({ offset, startTime }) => ({ start: plan.header.length + offset, startTime })),
  ];
  const whole = createHash('sha256');
  const parts: Manifest['parts'] = [];
  for (const [index, { start, startTime }] of starts.entries()) {
    const end = starts[index + 1]?.start ?? plan.bytes;
    const part = createHash('sha256');
    for await (const chunk of readPlanned(plan, readers, { start, end })) {
      whole.update(chunk);
      part.update(chunk);
    }
    parts.push({ startTime, bytes: end - start, digest: part.digest('hex') });
  }
  return { digest: whole.digest('hex'), parts };
}
