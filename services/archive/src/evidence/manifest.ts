import type { Attestation } from '@invigil/shared';
import { z } from 'zod';
import { adoption } from '../signing/seal.ts';
import { parseSigned, type Signed } from '../signing/statement.ts';
import type { FragmentCounts } from './findings.ts';
import type { Part } from './mismatch.ts';

export const MANIFEST_TYPE = 'invigil export 1';
/** A manifest is named like its MP4 file, with this suffix added. */
export const MANIFEST_SUFFIX = '.manifest.json';

/** A recording that an export uses. The counts cover only the exported fragments. */
export interface ManifestSession extends Pick<Attestation, 'state' | 'fragments' | 'head' | 'adopted'>, FragmentCounts {
  session: string;
}

/** The statement that an archive signs about an exported file. */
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
  /** The digest of the whole file, as `sha256sum` prints it. */
  digest: string;
  sessions: ManifestSession[];
  /** The parts cover the whole file in order. The first is the header, which has no start time. */
  parts: Array<Part & { startTime?: number }>;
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
