// What clients send as text. Servers validate it against these schemas, and clients use the types.
import { z } from 'zod';
import { InvigilError } from '../errors.ts';
import { explain, id, sequence, sessionId, streamName } from '../ids.ts';

const hello = z.object({ type: z.literal('hello'), token: z.string().optional() });
const ping = z.object({ type: z.literal('ping') });

const sessionOpen = z.object({
  type: z.literal('session.open'),
  session: sessionId,
  stream: streamName,
  init: z.base64(),
  acked: sequence.optional(),
  attempt: sequence.optional(),
  backlog: z.boolean().optional(),
  canKeyframe: z.boolean().optional(),
  alternateOf: streamName.optional(),
  timeline: z.string().max(256).optional(),
  tags: z
    .record(z.string().max(64), z.string().max(256))
    .refine((tags) => Object.keys(tags).length <= 16, 'must have at most 16 entries')
    .optional(),
});

const sentinelRequest = z.discriminatedUnion('type', [
  hello,
  ping,
  sessionOpen,
  // An alert that a later version adds is left out, not refused.
  z.object({ type: z.literal('status'), alerts: z.array(z.string().max(64)).max(32) }),
  z.object({ type: z.literal('session.close'), session: sessionId }),
]);

const target = { room: id, sentinel: id };
const streams = z.array(z.string().max(64)).max(256);

const join = z.object({
  type: z.literal('join'),
  ...target,
  startFrom: z.enum(['latest', 'oldest']).optional(),
  streams: streams.optional(),
  after: z
    .record(sessionId, sequence)
    .refine((after) => Object.keys(after).length <= 256, 'must name at most 256 sessions')
    .optional(),
});

const proctorRequest = z.discriminatedUnion('type', [
  hello,
  ping,
  join,
  z.object({ type: z.literal('room.watch'), room: id }),
  z.object({ type: z.literal('select'), ...target, streams }),
  z.object({ type: z.literal('fps.set'), ...target, fps: z.number() }),
  z.object({ type: z.literal('leave'), ...target }),
]);

export type SessionOpen = z.infer<typeof sessionOpen>;
export type SentinelRequest = z.infer<typeof sentinelRequest>;
export type JoinRequest = z.infer<typeof join>;
export type ProctorRequest = z.infer<typeof proctorRequest>;

export function parseSentinelRequest(text: string): SentinelRequest {
  return parse(sentinelRequest, text);
}

export function parseProctorRequest(text: string): ProctorRequest {
  return parse(proctorRequest, text);
}

// Even a request that is wrong is answered with what it was about, so that its sender can tell which one failed.
const concerning = z
  .object({
    session: sessionId.optional().catch(undefined),
    room: id.optional().catch(undefined),
    sentinel: id.optional().catch(undefined),
  })
  .catch({});

function parse<T>(schema: z.ZodType<T>, text: string): T {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (cause) {
    throw new InvigilError('bad_message', 'A text message must be JSON. Send media as a binary message.', { cause });
  }
  const { data, error } = schema.safeParse(json);
  if (!error) return data;
  throw new InvigilError('bad_message', `This message is not valid: ${explain(error)}.`, concerning.parse(json));
}
