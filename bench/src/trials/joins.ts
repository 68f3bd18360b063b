// Times how soon a Proctor who asks for a stream can show it, while a load is running.
import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Load } from '../load/load.ts';
import { Proctor } from '../load/proctor.ts';
import type { System } from '../systems/system.ts';

const JOINS = 200;
const JOIN_GAP_MS = 40;
const COLD_EDGES = 3;
const COLD_JOIN_GAP_MS = 160;

type Request = () => Promise<number>;

/** Each join is made by a new Proctor, who is connected beforehand. */
export async function timeJoins(system: System, { students }: Load): Promise<number[]> {
  const requests: Request[] = [];
  while (requests.length < JOINS) {
    for (const { room, screen } of sample(students, JOINS - requests.length)) {
      const proctor = await Proctor.connect(system, room, [screen]);
      requests.push(() => proctor.timeJoin(screen).finally(() => proctor.close()));
    }
  }
  return atRandomMoments(requests, JOIN_GAP_MS);
}

/** A new Proctor watches a thumbnail, and then selects its screen. No screen is selected that anybody has watched. */
export async function timeEnlargements(system: System, { rooms }: Load): Promise<number[]> {
  if (!system.canSelect) return [];
  const thumbnails = rooms.flatMap(({ watched }) => watched).filter(({ name }) => name === 'screen-thumb');
  const requests = sample(thumbnails, JOINS).map(
    ({ student }): Request =>
      async () => {
        const proctor = await Proctor.connect(system, student.room, student.streams);
        await proctor.timeJoin(student.thumbnail);
        return proctor.timeSelect(student.screen).finally(() => proctor.close());
      },
  );
  return atRandomMoments(requests, JOIN_GAP_MS);
}

/** Starts new edges in turn. In each room, a Proctor makes the first join that the edge has for that room. */
export async function timeColdJoins(system: System, load: Load): Promise<number[]> {
  const times: number[] = [];
  for (let count = 0; count < COLD_EDGES && system.startColdEdge; count++) {
    const edge = await system.startColdEdge();
    const requests: Request[] = [];
    for (const { id, students } of load.rooms) {
      for (const { screen } of sample(students, 1)) {
        const proctor = await Proctor.connect(edge, id, [screen]);
        requests.push(() => proctor.timeJoin(screen).finally(() => proctor.close()));
      }
    }
    times.push(...(await atRandomMoments(requests, COLD_JOIN_GAP_MS)));
    edge.stop();
  }
  return times;
}

/** No request waits for the one before it, so a slow spell of the system is sampled as often as a fast one. */
async function atRandomMoments(requests: Request[], meanGapMs: number): Promise<number[]> {
  let delayMs = 0;
  const answers = requests.map((request) => {
    delayMs += Math.random() * 2 * meanGapMs;
    return sleep(delayMs).then(request);
  });
  return Promise.all(answers);
}

/** Picks up to `count` different items at random. */
function sample<Item>(items: Item[], count: number): Item[] {
  const left = [...items];
  return items.slice(0, count).flatMap(() => left.splice(randomInt(left.length), 1));
}
