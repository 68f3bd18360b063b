// The archive's routes share this path, access rule and these parameters.
import { InvigilError, ids } from '@invigil/protocol';
import { type Access, WATCHERS } from '@invigil/shared';
import { z } from 'zod';
import type { Times } from '../store/reader.ts';

type Optional<T extends z.ZodType> = ReturnType<typeof z.preprocess<unknown, z.ZodOptional<T>>>;
type Time = Optional<z.ZodCoercedNumber>;
type Owner = { sentinel: Optional<z.ZodString> };

export const ROOM = '/v1/recordings/:room';
export const config: { access: Access } = { access: WATCHERS };

/** Makes a query parameter optional, and treats an empty one as missing. */
export function optional<T extends z.ZodType>(schema: T): Optional<T> {
  return z.preprocess((text) => text || undefined, schema.optional());
}

const time: Time = optional(z.coerce.number('must be milliseconds since 1970'));

export const room: z.ZodObject<{ room: z.ZodString }> = z.object({ room: ids.id });
export const owner: z.ZodObject<Owner, z.core.$loose> = z.looseObject({
  sentinel: optional(ids.id).describe("Only this Sentinel's recordings count."),
});
export const times: z.ZodObject<Owner & { from: Time; to: Time }, z.core.$loose> = owner.extend({
  from: time.describe('The default is the start of the recording.'),
  to: time.describe('The default is the end of the recording.'),
});

export function requireInOrder({ from, to }: Times): void {
  if (from !== undefined && to !== undefined && to < from) {
    throw new InvigilError('bad_message', '"to" lies before "from". Both are milliseconds since 1970.');
  }
}
