import { z } from 'zod';

// With the u flag the length counts characters, and \p{Cs} matches only half of one, which UTF-8 cannot carry.
const ID = /^(?!\.\.?$)[^\p{Cc}\p{Cs}]{1,128}$/u;
const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

/** The id of a room or of a Sentinel. */
export const id: z.ZodString = z
  .string()
  .refine((text) => ID.test(text), 'must be 1 to 128 characters, with no control characters, and not "." or ".."');

export const streamName: z.ZodString = z
  .string()
  .regex(/^[a-z0-9][a-z0-9-]{0,31}$/, 'must be 1 to 32 lower-case letters, digits and hyphens, such as "screen-2"');

/** The binary header carries a session id as bytes, so its letter case cannot matter. */
export const sessionId: z.ZodString = z.string().regex(UUID, 'must be a UUID').toLowerCase();

export const sequence: z.ZodNumber = z.number().int().min(0).max(0xffff_ffff);

/** What is wrong with a value, in one line. */
export function explain(error: z.ZodError): string {
  const [issue] = error.issues;
  return issue?.path.length ? `${issue.path.join('.')}: ${issue.message}` : (issue?.message ?? error.message);
}
