import type { Attestation } from '@invigil/shared';
import { z } from 'zod';
import { parseSigned, type Signed } from './statement.ts';

export const SEAL_TYPE = 'invigil seal 1';

/** The statement that an archive signs when a session has ended or has fallen silent. */
export interface Seal extends Attestation {
  type: typeof SEAL_TYPE;
  state: 'closed' | 'idle';
  sealedAt: number;
}

const count = z.number().int().min(0);

export const adoption: z.ZodType<NonNullable<Attestation['adopted']>> = z.object({ from: count, to: count, at: count });

const seal: z.ZodType<Seal> = z.object({
  type: z.literal(SEAL_TYPE),
  state: z.enum(['closed', 'idle']),
  sealedAt: z.number(),
  description: z.string(),
  init: z.string(),
  fragments: count,
  bytes: count,
  head: z.string(),
  adopted: adoption.optional(),
});

export function parseSeal(text: string): Signed<Seal> {
  return parseSigned(text, seal, 'the seal');
}
