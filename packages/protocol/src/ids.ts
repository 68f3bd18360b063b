import { z } from 'zod';

// The u flag makes the length count characters. \p{Cs} matches a lone surrogate, which UTF-8 cannot encode.
const ID = /^(?!\.\.?$)[^\p{Cc}\p{Cs}]{1,128}$/u;
const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

/** The id of a room or of a Sentinel. Ids are compared exactly. */
export const id: z.ZodString = z
  .string()
  .refine((text) => ID.test(text), 'must be 1 to 128 characters, with no control characters, and not "." or ".."');

export const streamName: z.ZodString = z
  .string()
  .regex(/^[a-z0-9][a-z0-9-]{0,31}$/, 'must be 1 to 32 lower-case letters, digits and hyphens, such as "screen-2"');

/** The binary header carries a session id as bytes, which have no letter case, so ids are made lower case. */
export const sessionId: z.ZodString = z.string().regex(UUID, 'must be a UUID').toLowerCase();

export const sequence: z.ZodNumber = z.number().int().min(0).max(0xffff_ffff);

/** Says in one line what is wrong with a value. */
export function explain(error: z.ZodError): string {
  const [issue] = error.issues;
  return issue?.path.length ? `${issue.path.join('.')}: ${issue.message}` : (issue?.message ?? error.message);
}
