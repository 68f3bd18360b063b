import { createHash } from 'node:crypto';
import type { Clock } from '@invigil/primitives';
import { InvigilError } from '@invigil/protocol';
import pLimit from 'p-limit';
import { checkChain } from '../evidence/check-chain.ts';
import { FragmentCounter } from '../evidence/findings.ts';
import { MANIFEST_TYPE, type Manifest, type ManifestSession } from '../evidence/manifest.ts';
import type { SigningKey } from '../signing/keys.ts';
import { Discrepancy, signStatement } from '../signing/statement.ts';
import { type Plan, readPlanned } from './plans.ts';
import type { Excerpt, SessionGroup } from './session-groups.ts';

const SIGNINGS_AT_ONCE = 2;
const MAX_WAITING = 64;

export interface PlannedExport {
  room: string;
  group: SessionGroup;
  excerpts: readonly Excerpt[];
  plan: Plan;
}

/** Signs the manifest of an export, after checking every recording that the export uses. */
export class ManifestSigner {
  readonly #key: SigningKey;
  readonly #clock: Clock;
  readonly #signing = pLimit(SIGNINGS_AT_ONCE);

  constructor(key: SigningKey, clock: Clock) {
    this.#key = key;
    this.#clock = clock;
  }

  /** Returns the content of the manifest's file. */
  sign({ room, group, excerpts, plan }: PlannedExport): Promise<string> {
    if (this.#signing.pendingCount >= MAX_WAITING) {
      throw new InvigilError('unavailable', 'Too many exports are being signed. Try again in a minute.');
    }
    return this.#signing(async () => {
      const sessions: ManifestSession[] = [];
      for (const excerpt of excerpts) sessions.push(await checkRecording(excerpt));
      const { digest, parts } = await digestsOf(plan, excerpts);
      const { sentinel, name, stream } = group;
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

async function checkRecording({ reader, positions }: Excerpt): Promise<ManifestSession> {
  const { session, initBytes } = reader.summary;
  const counter = new FragmentCounter();
  try {
    const attested = await reader.attest();
    if ('discrepancy' in attested) throw new Discrepancy(attested.discrepancy);
    const media = reader.readAhead(attested.bytes);
    await checkChain({ initBytes, media, entries: (...range) => reader.page(...range) }, attested, (entry) => {
      if (entry.position >= positions.start && entry.position < positions.end) counter.add(entry);
    });
    const { state, fragments, head, adopted } = attested;
    // The bus may have turned `undefined` into `null` on the way from another shard.
    return { session, state, fragments, head, adopted: adopted ?? undefined, ...counter.counts };
  } catch (cause) {
    if (!(cause instanceof Discrepancy)) throw cause;
    const message = `This export is not signed, because session ${session} fails its check: ${cause.message}.`;
    throw new InvigilError('bad_media', `${message} Restore the recording from a backup.`, { cause });
  }
}

async function digestsOf(plan: Plan, excerpts: readonly Excerpt[]): Promise<Pick<Manifest, 'digest' | 'parts'>> {
  const readers = excerpts.map(({ reader }) => reader);
  const starts = [
    { start: 0, startTime: undefined },
    ...plan.partStarts.map(({ offset, startTime }) => ({ start: plan.header.length + offset, startTime })),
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
