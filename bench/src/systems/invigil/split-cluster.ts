// A cluster with two of each service, in which the benchmark decides which nodes serve a room.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { FRAME_MS } from '../../load/clips.ts';
import { Student } from '../../load/student.ts';
import { until } from '../../waiting.ts';
import { Processes } from '../processes.ts';
import type { System } from '../system.ts';
import { startNatsCluster, startRedis } from './brokers.ts';
import { connectProctor, connectSentinel, isRecorded } from './clients.ts';
import { type Invigil, startService, WINDOW_MS } from './deployment.ts';

const NATS_NODES = 3;
const MAX_TRIED_ROOMS = 500;

/** One ingest, one edge and one archive, which serve the same rooms. Their processes are named like `edge-1`. */
export interface NodeGroup {
  number: number;
  urls: Invigil['urls'];
  rooms: string[];
}

export interface SplitCluster extends System {
  groups: NodeGroup[];
}

/** Starts a group of nodes for each count, and finds that many rooms for it. */
export async function startSplitCluster(roomCounts: number[]): Promise<SplitCluster> {
  const processes = new Processes();
  const settings = { NATS_URL: await startNatsCluster(processes, NATS_NODES), REDIS_URL: await startRedis(processes) };
  const groups: NodeGroup[] = [];
  for (let number = 1; number <= roomCounts.length; number++) {
    const start = (command: string): Promise<string> =>
      startService(processes, command, `${command}-${number}`, { settings });
    const [archive, ingest, edge] = await Promise.all([start('archive'), start('ingest'), start('edge')]);
    groups.push({ number, urls: { ingest, edge, archive }, rooms: [] });
  }

  // The cluster chooses each room's archive, so rooms are tried until every archive has been given enough of them.
  const lacksRooms = ({ number, rooms }: NodeGroup): boolean => rooms.length < (roomCounts[number - 1] ?? 0);
  for (let tried = 0; groups.some(lacksRooms); tried++) {
    if (tried === MAX_TRIED_ROOMS) throw new Error(`An archive was given too few of ${tried} rooms.`);
    const room = `room-${tried}`;
    const group = await findArchive(processes, groups, room);
    if (lacksRooms(group)) group.rooms.push(room);
  }

  const urlsOf = (room: string): Invigil['urls'] => only(groups.filter(({ rooms }) => rooms.includes(room))).urls;
  return {
    processes,
    groups,
    windowMs: WINDOW_MS,
    sender: (student, streams) => connectSentinel(urlsOf(student.room).ingest, student, streams),
    viewer: (room, _, onFrame) => connectProctor(urlsOf(room).edge, room, onFrame),
    isRecorded: (room, students) => isRecorded(urlsOf(room).archive, room, students),
  };
}

/** Records one frame in a new room, and returns the group whose archive has made a folder for it. */
async function findArchive(processes: Processes, groups: NodeGroup[], room: string): Promise<NodeGroup> {
  const countRooms = ({ number }: NodeGroup): number => {
    const folder = join(processes.folder, `archive-${number}`, 'rooms');
    return existsSync(folder) ? readdirSync(folder).length : 0;
  };
  const before = groups.map(countRooms);
  const grown = (): NodeGroup[] => groups.filter((group, index) => countRooms(group) !== before[index]);
  const { ingest } = only(groups.slice(0, 1)).urls;
  const student = new Student(0, room);
  await student.connect({ sender: (...args) => connectSentinel(ingest, ...args) });
  await student.sendPast(FRAME_MS);
  await student.close();
  await until(`No archive has stored ${room}.`, () => grown().length > 0);
  return only(grown());
}

function only([group, ...others]: NodeGroup[]): NodeGroup {
  if (!group || others.length > 0) throw new Error('A room must belong to exactly one group of nodes.');
  return group;
}
