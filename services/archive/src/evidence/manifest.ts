import type { Attestation } from '@invigil/shared';
import { z } from 'zod';
import { adoption } from '../signing/seal.ts';
import { parseSigned, type Signed } from '../signing/statement.ts';
import type { Tally } from './findings.ts';
import type { Piece } from './mismatch.ts';

export const MANIFEST_TYPE = 'invigil export 1';
/** A manifest's name is that of its MP4, and this. */
export const MANIFEST_SUFFIX = '.manifest.json';

/** A recording that an export draws on. The tally is of the fragments that it takes. */
export interface ManifestSession extends Pick<Attestation, 'state' | 'fragments' | 'head' | 'adopted'>, Tally {
  session: string;
}

/** What an archive signs of an exported file. */
export interface Manifest {
  type: typeof MANIFEST_TYPE;
  signedAt: number;
  room: string;
  sentinel: string;
  name: string;
  stream: string;
  startTime: number;
  endTime: number;
  bytes: number;
  /** Of the whole file, as `sha256sum` prints it. */
  digest: string;
  sessions: ManifestSession[];
  /** The file from end to end: its header, which has no time, and then its media. */
  parts: Array<Piece & { startTime?: number }>;
}

const count = z.number().int().min(0);

const manifest: z.ZodType<Manifest> = z.object({
  type: z.literal(MANIFEST_TYPE),
  signedAt: z.number(),
  room: z.string(),
  sentinel: z.string(),
  name: z.string(),
  stream: z.string(),
  startTime: z.number(),
  endTime: z.number(),
  bytes: count,
  digest: z.string(),
  sessions: z.array(
    z.object({
      session: z.string(),
      state: z.enum(['closed', 'idle', 'open']),
      fragments: count,
      head: z.string(),
      adopted: adoption.optional(),
      late: count,
      recovered: count,
      missing: count,
    }),
  ),
  parts: z.array(z.object({ startTime: z.number().optional(), bytes: count, digest: z.string() })),
});

export function parseManifest(text: string): Signed<Manifest> {
  return parseSigned(text, manifest, 'the manifest');
}
