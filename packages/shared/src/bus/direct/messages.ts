// What an ingest and an archive tell each other on a direct connection.
import type { Receipt, SessionRecord } from '../messages.ts';

/** A fragment, with the size of its frame in place of the frame. */
type FragmentFields = [
  sequence: number,
  startTime: number,
  arrivalTime: number,
  duration: number,
  framerate: number,
  isJoin: boolean,
  frameBytes: number,
];

/** A record without its frames, which follow it as the packet's body. */
export interface StoreRequest extends Omit<SessionRecord, 'fragments'> {
  id: number;
  fields: FragmentFields[];
}

export type StoreAnswer = { id: number; receipt: Receipt } | { id: number; error: string };

export function toRequest(id: number, { fragments, ...record }: SessionRecord): StoreRequest {
  const fields = fragments.map(
    (each): FragmentFields => [
      each.sequence,
      each.startTime,
      each.arrivalTime,
      each.duration,
      each.framerate,
      each.isJoin,
      each.frame.length,
    ],
  );
  return { ...record, id, fields };
}

export function toRecord({ id: _, fields, ...record }: StoreRequest, body: Uint8Array): SessionRecord {
  let end = 0;
  const fragments = fields.map(([sequence, startTime, arrivalTime, duration, framerate, isJoin, frameBytes]) => {
    end += frameBytes;
    const frame = body.subarray(end - frameBytes, end);
    return { sequence, startTime, arrivalTime, duration, framerate, isJoin, frame };
  });
  return { ...record, fragments };
}
