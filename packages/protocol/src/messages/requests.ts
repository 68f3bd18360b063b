// The text messages that clients send. Their types, their validation and docs/reference/messages.md come from here.
import { z } from 'zod';
import { InvigilError } from '../errors.ts';
import { ALERTS } from '../exam.ts';
import { explain, id, sequence, sessionId, streamName } from '../ids.ts';

const hello = z
  .object({ type: z.literal('hello'), token: z.string().optional() })
  .describe('Send this first, and again to renew the token. The server answers `welcome`.');
const ping = z
  .object({ type: z.literal('ping') })
  .describe(
    'The server answers `pong`. A browser cannot see WebSocket pings, so this lets it notice a dead connection.',
  );

const sessionOpen = z
  .object({
    type: z.literal('session.open'),
    session: sessionId.describe('A UUID that the sender picks.'),
    stream: streamName.describe("The stream's name, such as `screen`."),
    init: z.base64().describe('The init segment, in base64.'),
    acked: sequence.optional().describe('The highest `next` that the server has acknowledged to the sender.'),
    attempt: sequence
      .optional()
      .describe(
        'How often the sender has opened this session before. An attempt that a later one has overtaken gets ' +
          '`superseded`.',
      ),
    backlog: z.boolean().optional().describe('The session is recorded and not shown.'),
    canKeyframe: z
      .boolean()
      .optional()
      .describe(
        'False if the sender cannot answer `keyframe.request`. The server then keeps its last join fragment ' +
          'until the next.',
      ),
    alternateOf: streamName
      .optional()
      .describe('The session is another rendition of that stream. It is shown and not recorded.'),
    timeline: z
      .string()
      .max(256)
      .optional()
      .describe('Sessions with the same value count `tfdt` from the same instant.'),
    tags: z
      .record(z.string().max(64), z.string().max(256))
      .refine((tags) => Object.keys(tags).length <= 16, 'must have at most 16 entries')
      .optional()
      .describe('Up to 16 texts, such as `label` and `language`.'),
  })
  .describe(
    'Opens or resumes a session. The server answers `session.ready`. Fragments then follow in sequence as ' +
      'binary messages, and a repeated one is dropped.',
  );

export const sentinelRequest = z.discriminatedUnion('type', [
  hello,
  ping,
  sessionOpen,
  z
    .object({
      type: z.literal('status'),
      alerts: z
        .array(z.string().max(64))
        .max(32)
        .describe(`Any of \`${ALERTS.join('`, `')}\`. The server ignores others, which a later version may add.`),
    })
    .describe('Tells Proctors what is wrong now. The status lasts as long as the connection.'),
  z
    .object({ type: z.literal('session.close'), session: sessionId })
    .describe('No more fragments will come. The server answers `session.closed`.'),
]);

const target = { room: id, sentinel: id };
const streams = z.array(z.string().max(64)).max(256);

const join = z
  .object({
    type: z.literal('join'),
    ...target,
    startFrom: z
      .enum(['latest', 'oldest'])
      .optional()
      .describe('Which join fragment of the window to begin at. The default is `latest`.'),
    streams: streams
      .optional()
      .describe('The first selection. A stream that is not there yet is reported as `unknown_stream` and waited for.'),
    after: z
      .record(sessionId, sequence)
      .refine((after) => Object.keys(after).length <= 256, 'must name at most 256 sessions')
      .optional()
      .describe('The last sequence received of each session, to go on where another edge stopped.'),
  })
  .describe("Asks for a Sentinel's live streams, now or whenever it comes online.");

export const proctorRequest = z.discriminatedUnion('type', [
  hello,
  ping,
  join,
  z.object({ type: z.literal('room.watch'), room: id }).describe('Asks who is in a room, now and at each change.'),
  z.object({ type: z.literal('select'), ...target, streams }).describe('Asks for exactly these streams of a join.'),
  z
    .object({ type: z.literal('fps.set'), ...target, fps: z.number() })
    .describe('Asks the Sentinel for this many frames a second.'),
  z.object({ type: z.literal('leave'), ...target }).describe('Ends a join.'),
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

// The error for an invalid request still names its session, room and Sentinel, so the sender can tell which one failed.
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
