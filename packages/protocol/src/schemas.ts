// The records that messages and routes carry. Their types, their validation and their reference come from here.
// Browsers import only the types, so that zod stays out of their bundles.
import { z } from 'zod';
import { ACCESS_ACTIONS, ALERTS, EXTRA_STREAMS, MAX_RETENTION_DAYS, type Marker, type Retention } from './exam.ts';
import type { Presence } from './presence.ts';
import type { Collection, Stream } from './streams/stream.ts';

export const presence = z.object({
  sentinel: z.string(),
  name: z.string(),
  online: z.boolean().describe('Whether the Sentinel is connected to any ingest.'),
  since: z.number().describe('When it came online or went offline.'),
  alerts: z
    .array(z.enum(ALERTS))
    .optional()
    .describe(
      'The alerts of its last `status`. An ingest adds `recording_behind` when it has waited 10 s for storage.',
    ),
}) satisfies z.ZodType<Presence>;

const stream = z.object({
  id: z.string().describe("The stream's name. A container's tracks have ids like `camera/1`."),
  type: z.enum(['video', 'audio', 'text', 'container']).describe('A container has several tracks.'),
  caps: z.object({
    mimeType: z.string().describe('The MIME type with its codecs.'),
    width: z.number().optional(),
    height: z.number().optional(),
    sampleRate: z.number().optional(),
    channels: z.number().optional(),
  }),
  tags: z.record(z.string(), z.string()),
  flags: z
    .array(z.enum(['select', 'unselect', 'sparse']))
    .describe('A default has `select`, an alternate has `unselect`, and text has `sparse`.'),
  alternateOf: z.string().optional().describe('The stream that this one is another rendition of.'),
}) satisfies z.ZodType<Stream>;

export const collection = z.object({
  id: z.string(),
  version: z.number(),
  upstream: z.string().optional().describe('The container, if the collection lists the tracks of one.'),
  streams: z.array(stream),
}) satisfies z.ZodType<Collection>;

export const marker = z.object({
  id: z.string(),
  sentinel: z.string(),
  time: z.number().describe('The moment that is marked.'),
  note: z.string(),
  by: z.string().describe('The name of the person who set the marker.'),
  version: z.number().describe('This number grows with each change.'),
  removed: z.boolean().optional(),
}) satisfies z.ZodType<Marker>;

export const retention: z.ZodType<Retention, Retention> = z.union(
  [z.number().int().min(1).max(MAX_RETENTION_DAYS), z.literal('forever')],
  `must be a whole number of days from 1 to ${MAX_RETENTION_DAYS}, or "forever"`,
);

export const exam = z.object({
  room: z.string(),
  title: z.string(),
  code: z.string().describe('The code that students join with.'),
  streams: z
    .array(z.enum(EXTRA_STREAMS))
    .max(EXTRA_STREAMS.length)
    .describe('What students are asked to share besides the screen.'),
  notice: z.string().describe('Students read this before they share.'),
  retentionDays: retention
    .optional()
    .describe("How many days the room is kept after its last activity. Without it, the server's setting applies."),
  createdAt: z.number(),
  endedAt: z.number().optional(),
});

export const terms = exam.pick({ room: true, title: true, streams: true, notice: true }).extend({
  hasRoster: z.boolean(),
  retentionDays: retention.describe("How many days the room is kept: the exam's value, or else the server's."),
});

export const student = z.object({ sentinel: z.string().describe("The id of the student's seat."), name: z.string() });

const person = z.object({ sub: z.string(), name: z.string().optional(), role: z.string() });

export const accessEntry = z.object({
  id: z.string(),
  time: z.number().describe('The start of the hour that the entry covers.'),
  action: z.enum(ACCESS_ACTIONS),
  by: person.describe('The person, as their token names them.'),
  sentinels: z
    .array(z.string())
    .optional()
    .describe('The students concerned. Without it, the entry concerns anybody in the room.'),
});

export const deletion = z.object({
  digest: z
    .string()
    .describe("A digest of the room's id. The id is not kept, because it may say something about students."),
  time: z.number(),
  by: person.optional().describe('Who deleted the room. Without it, the room expired.'),
});

/** A room that was set up ahead, which students can join by its code. */
export type Exam = z.infer<typeof exam>;
/** What a student is told before sharing. A page that could not ask the server does not know the retention. */
export type Terms = Omit<z.infer<typeof terms>, 'retentionDays'> & { retentionDays?: Retention };
/** A seat on an exam's roster. */
export type Student = z.infer<typeof student>;
/** A person, as their token names them. */
export type Person = z.infer<typeof person>;
/** Says that one person did one kind of thing in a room, once or more within an hour. */
export type AccessEntry = z.infer<typeof accessEntry>;
/** The record that remains of a deleted room. */
export type Deletion = z.infer<typeof deletion>;
