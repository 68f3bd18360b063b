// The records with which the archive describes recordings. Browsers import only the types.
import { z } from 'zod';

export const listedSession = z.object({
  session: z.string(),
  sentinel: z.string(),
  name: z.string(),
  stream: z.string(),
  mimeType: z.string(),
  timeline: z.string().optional(),
  tags: z.record(z.string(), z.string()).optional(),
  startTime: z.number(),
  endTime: z.number(),
  fragments: z.number().describe('How many fragments are stored.'),
  bytes: z.number().describe('The size of `media.mp4`.'),
  closed: z.boolean().describe('Whether the session has been closed, so that nothing more can come.'),
});

export const listedFragment = z.object({
  sequence: z.number(),
  startTime: z.number(),
  duration: z.number(),
  framerate: z.number(),
  isJoin: z.boolean().describe('Whether a decoder can start at it.'),
  offset: z.number().describe('Where it lies in the whole `media.mp4`.'),
  bytes: z.number(),
});

export const activity = z.object({
  from: z.number(),
  to: z.number(),
  spans: z.array(z.object({ start: z.number(), end: z.number() })).describe('The time that was recorded.'),
  late: z
    .array(z.object({ start: z.number(), end: z.number(), delayMs: z.number() }))
    .describe('The time whose fragments arrived over 10 s late, with the longest delay in each span.'),
  activity: z.array(z.number()).describe('A value from 0 to 1 for each of `steps` equal steps, 600 by default.'),
});

export const listedFile = z.object({
  name: z.string(),
  path: z.string(),
  manifest: z.object({ name: z.string(), path: z.string() }),
  sentinel: z.string(),
  stream: z.string(),
  width: z.number().optional(),
  height: z.number().optional(),
  startTime: z.number(),
  endTime: z.number(),
  bytes: z.number(),
});

export type ListedSession = z.infer<typeof listedSession>;
export type ListedFragment = z.infer<typeof listedFragment>;
export type Activity = z.infer<typeof activity>;
export type ListedFile = z.infer<typeof listedFile>;
