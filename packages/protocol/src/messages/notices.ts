// The text messages that servers send. Their types and docs/reference/messages.md come from these schemas.
import { z } from 'zod';
import type { Concerning, ErrorCode } from '../errors.ts';
import { collection, marker, presence } from '../schemas.ts';

/** What each error code means. */
export const ERROR_CAUSES: Record<ErrorCode, string> = {
  unauthorized: 'The token is missing, wrong or expired.',
  forbidden: "The token has another role or room, or the session is another Sentinel's.",
  bad_message: 'The message or request is not valid.',
  bad_media: 'The MP4 is not fragmented, is damaged or is encrypted. Its session closes and keeps what it had.',
  superseded: 'Another connection has taken the session or its stream. Do not take it back unless the user asks.',
  room_closed: 'The exam has ended, or its room was deleted. Stop capturing.',
  not_found: 'There is no such route, exam or recording.',
  unknown_sentinel: 'The room has no such Sentinel yet.',
  sentinel_offline: 'The Sentinel is not connected at the moment.',
  unknown_stream: 'The Sentinel has no such stream at the moment.',
  exclusive_streams: 'Two renditions of one stream were selected.',
  too_large: 'A limit on size was passed.',
  rate_limited: 'A limit on a number or a rate was passed.',
  unavailable: 'The node is full, or something that it needs is down for the moment. Try again.',
};

function notice<const Type extends string, Fields extends z.ZodRawShape>(
  type: Type,
  description: string,
  fields: Fields,
) {
  return z.object({ type: z.literal(type), ...fields }).describe(description);
}

const [room, sentinel, session] = [z.string(), z.string(), z.string()];
const next = z.number().describe('The sequence of a fragment.');
const now = z.number().describe("The time on the server's clock.");
const windowMs = z.number().describe('How much of each session the server keeps in memory.');

const error = notice(
  'error',
  'Something failed. These errors also close the socket: `unauthorized`, `too_large` for a fragment or ' +
    'for more than 64 KiB before `hello`, and `unavailable` in place of `welcome`, which has the close ' +
    'code 1013.',
  {
    code: z.enum(Object.keys(ERROR_CAUSES) as ErrorCode[]),
    message: z.string().describe('What went wrong, and what to do about it.'),
    session: session.optional().describe('The session that the error is about.'),
    room: room.optional().describe('The room that the error is about.'),
    sentinel: sentinel.optional().describe('The Sentinel that the error is about.'),
    takesBacklog: z
      .boolean()
      .optional()
      .describe('With `room_closed`: the server still takes what was captured before the exam ended.'),
    late: z
      .boolean()
      .optional()
      .describe('With `unauthorized`: no `hello` came in time, so connect again with the same token.'),
  },
) satisfies z.ZodType<Concerning>;

const pong = notice('pong', 'Answers `ping`. The server also sends one unasked while a large message arrives slowly.', {
  now,
});

export const sentinelNotice = z.discriminatedUnion('type', [
  error,
  pong,
  notice('welcome', 'The token is accepted.', { room, sentinel, windowMs }),
  notice('session.ready', 'Send from `next`. Every fragment before it is stored.', { session, next }),
  notice(
    'ack',
    'Every fragment before `next` is stored, so the sender can drop it. One normally comes about every 4 s.',
    { session, next },
  ),
  notice('resend', 'Send again from `next`, because a fragment was missing or storage had no room.', { session, next }),
  notice('session.closed', 'The session is closed and stored. Opening it again gets the same answer.', {
    session,
    next,
  }),
  notice('keyframe.request', 'Make the next frame a keyframe. Requests are at least 2 s apart.', { session }),
  notice('fps.change', 'A Proctor wants another frame rate.', {
    fps: z.number().describe('Frames a second, from 0.2 to 5.'),
  }),
]);

const init = notice(
  'init',
  'A session begins, or goes on after it was `disconnected`. Its fragments follow as binary messages: ' +
    'first a join fragment or the one that `after` asked for, and then each later one, once.',
  {
    room,
    sentinel,
    stream: z.string(),
    session,
    mimeType: z.string().describe('The MIME type with its codecs.'),
    init: z.string().describe('The init segment, in base64.'),
    timeline: z.string().optional().describe('Sessions with the same value count `tfdt` from the same instant.'),
  },
);

const endReason = z.enum(['closed', 'disconnected', 'replaced']).describe('A session may go on after `disconnected`.');

export const proctorNotice = z.discriminatedUnion('type', [
  error,
  pong,
  notice('welcome', 'The token is accepted.', { windowMs, now }),
  notice('room', 'Answers `room.watch` with the Sentinels of the room.', { room, sentinels: z.array(presence) }),
  notice('presence', 'A Sentinel of a watched room has changed.', { room, ...presence.shape }),
  notice('collection', 'Lists the streams that can be selected. It replaces the collection with the same `id`.', {
    room,
    sentinel,
    ...collection.shape,
  }),
  notice('selected', 'Names the streams that are sent from now on.', { room, sentinel, streams: z.array(z.string()) }),
  notice('marker', 'A marker was set, changed or removed.', { room, marker }),
  notice('exam', 'The exam or its roster has changed. Fetch it again.', { room }),
  init,
  notice('skip', 'Some fragments left the window before they could be sent.', {
    session,
    from: z.number().describe('The sequence of the first fragment that is left out.'),
    to: z.number().describe('The sequence of the join fragment that comes next.'),
  }),
  notice(
    'ended',
    'The session is no longer live. Any fragment before `next` that did not arrive is in the recording.',
    { session, reason: endReason, next },
  ),
]);

export type ErrorNotice = z.infer<typeof error>;
/** The messages that both a Sentinel and a Proctor can receive. */
export type CommonNotice = ErrorNotice | z.infer<typeof pong>;
export type SentinelNotice = z.infer<typeof sentinelNotice>;
export type EndReason = z.infer<typeof endReason>;
export type ProctorNotice = z.infer<typeof proctorNotice>;
