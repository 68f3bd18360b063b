// Every name that Invigil uses on a broker.
import { digest } from '../digest.ts';

export const subjects = {
  updates: (room: string): string => `invigil.room.${digest(room)}.updates`,
  commands: (room: string): string => `invigil.room.${digest(room)}.orders`,
  facts: (room: string): string => `invigil.room.${digest(room)}.facts`,
  deletion: (room: string): string => `invigil.room.${digest(room)}.deleted`,
  deliveries: (edge: string): string => `invigil.edge.${edge}.deliveries`,
  heartbeats: (group: string): string => `invigil.${group}.heartbeats`,
  rollCall: (group: string): string => `invigil.${group}.roll-call`,
  calls: (group: string, peer: string): string => `invigil.${group}.calls.${peer}`,
  answers: (group: string, caller: string): string => `invigil.${group}.answers.${caller}`,
  queue: (shard: number): string => `invigil.record.${shard}`,
} as const;

export const keys = {
  bucket: 'invigil',
  shards: 'shards',
  placement: (room: string): string => `room.${digest(room)}`,
} as const;

export function streamName(shard: number): string {
  return `INVIGIL_RECORD_${shard}`;
}
