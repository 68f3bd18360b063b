// `npm run chaos` runs many faults. CHAOS_FAULTS is their number for each deployment, and TEST_SEED picks them.
import { setTimeout as sleep } from 'node:timers/promises';
import { LiveClient } from '@invigil/player';
import { systemClock } from '@invigil/primitives';
import { mediaOf, readFrameHeader } from '@invigil/protocol';
import { freePort, lacks, range, scratchFolder, startProxy, until } from '@invigil/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { WebSocket } from 'ws';
import { Cluster } from '../support/cluster.ts';
import { startInvigil } from '../support/programs.ts';
import { Room, SECRET } from '../support/room.ts';
import { startStudent } from '../support/student.ts';
import { diskFault, jetStreamFault, linkFaults, processFaults } from './faults.ts';

const COUNT = Number(process.env.CHAOS_FAULTS ?? 4);
const timeout = 200_000 + COUNT * 30_000;
/** The last is longer than every lease and timeout between the services. */
const DURATIONS_MS = [100, 100, 300, 300, 600, 1000, 1000, 2000, 3500, ...(COUNT > 10 ? [12_000] : [])];

/** Reads along on the real client's sockets, and notes each fragment that is not the one that was announced. */
async function startProctor(room, students, url, note) {
  const next = new Map();
  class Watched extends WebSocket {
    constructor(address) {
      super(address);
      this.on('message', (data, isBinary) => {
        if (this.readyState !== WebSocket.OPEN) return;
        const frame = isBinary && new Uint8Array(data);
        const { type, session, sequence, from, to } = frame ? readFrameHeader(frame) : JSON.parse(data);
        if (!frame && type !== 'skip') return;
        if ((next.get(session) ?? from ?? sequence) !== (from ?? sequence))
          note(`a Proctor went from ${next.get(session) - 1} to ${from ?? sequence}`);
        if (frame && !students.find(({ id }) => id === session).sent[sequence].equals(mediaOf(frame)))
          note(`fragment ${sequence} was altered`);
        next.set(session, to ?? sequence + 1);
      });
    }
  }
  const client = new LiveClient({ url, WebSocket: Watched, token: await room.token('proctor', {}, 86_400_000) });
  for (const { sub } of students) client.join({ room: room.id, sentinel: sub }, { fragment() {} });
  return { client, hasReached: (counts) => students.every(({ id }) => next.get(id) >= counts.get(id)) };
}

async function endure(test, stack, faultsOf) {
  const link = await startProxy(stack.ingests[0].url);
  const [students, proctors, done, began, problems] = [[], [], [], [], []];
  test.onTestFinished(() => {
    for (const student of students) student.stop();
    for (const { client } of proctors) client.close();
    link.stop();
  });
  const note = (problem) => problems.push(`After fault ${done.length} (${done.slice(-3).join('; ')}): ${problem}`);
  // With so few frames between keyframes, a Proctor who is skipped soon has one.
  const sending = { url: link.url, frames: 15, note };
  for (const room of range(0, 3).map((index) => new Room(stack, `room-${index}`))) {
    const own = await Promise.all(range(0, 2).map((index) => startStudent(room, `student-${index}`, sending)));
    students.push(...own);
    proctors.push(await startProctor(room, own, link.url, note));
  }
  const allAreLive = () => {
    const counts = new Map(students.map(({ id, sent }) => [id, sent.length + 1]));
    return until(
      () => `live view after ${done.slice(-3).join('; ')}`,
      () => proctors.every((proctor) => proctor.hasReached(counts)),
      90_000,
    );
  };
  await allAreLive();

  const aSize = () => Buffer.concat(students[0].sent).length - 1000;
  const faults = Object.entries({ ...faultsOf(aSize), ...linkFaults(link) });
  const turn = fc.tuple(fc.constantFrom(...faults), fc.constantFrom(...DURATIONS_MS), fc.boolean());
  for (const [[name, fault], lastsMs, recovers] of fc.sample(fc.noBias(turn), { numRuns: COUNT })) {
    done.push(`${name} for ${lastsMs} ms`);
    began.push(Date.now());
    await fault(() => sleep(lastsMs));
    // Otherwise the next fault falls into the recovery from this one.
    if (recovers) await allAreLive();
    expect(problems).toEqual([]);
  }

  await allAreLive();
  await Promise.all(students.map((student) => student.finish()));
  for (const student of students) {
    const { room, id, sent } = student;
    await room.listed({ session: id, closed: true });
    const stored = [];
    for (
      let page = { next: `/v1/recordings/${room.path}/${id}/fragments` };
      page.next;
      stored.push(...page.fragments)
    ) {
      page = await (await room.fetch(stack.archives[0], page.next)).json();
    }
    const beforeGap = stored.find(
      ({ sequence }, index) => (stored[index + 1]?.sequence ?? sent.length) !== sequence + 1,
    );
    const around = began.findLastIndex((time) => time < beforeGap?.startTime);
    expect(beforeGap, `a gap around ${done.slice(Math.max(0, around - 1), around + 6).join('; ')}`).toBeUndefined();
    await room.expectRecorded(student);
  }
  expect(problems).toEqual([]);
  return `${done.length} faults, ${students.reduce((sum, { sent }) => sum + sent.length, 0)} fragments`;
}

describe
  .skipIf(lacks('prlimit', 'caddy', 'nats-server', 'redis-server'))
  .concurrent('under faults, nothing is lost and every gap is announced', () => {
    it('in one process', { timeout }, async (test) => {
      const folder = scratchFolder();
      const program = await startInvigil(['serve'], {
        INVIGIL_SECRET: SECRET,
        INVIGIL_DATA: folder.path,
        INVIGIL_PORT: await freePort(),
      });
      test.onTestFinished(() => program.stop().then(folder.remove));
      const stack = { clock: systemClock, ingests: [program], archives: [program] };

      await test.annotate(
        await endure(test, stack, (aSize) => ({
          ...processFaults('serve', { program }),
          ...diskFault('serve', { program }, aSize),
        })),
      );
    });

    it('in a cluster', { timeout }, async (test) => {
      const cluster = new Cluster();
      test.onTestFinished(() => cluster.stop());
      await cluster.start(['archive', 'archive', 'ingest', 'ingest', 'edge', 'edge']);
      const named = cluster.services.map((service, index) => [`${service.kind} ${index % 2}`, service]);
      const brokers = [['Redis', cluster.redis], ...cluster.nats.map((node, index) => [`NATS ${index}`, node])];

      const faultsOf = (aSize) =>
        Object.assign(
          jetStreamFault(cluster),
          ...[...named, ...brokers].map(([name, each]) => processFaults(name, each)),
          ...named.slice(0, 2).map(([name, each]) => diskFault(name, each, aSize)),
        );
      test.onTestFailed(() => {
        for (const [name, { program }] of named) console.error(name, program.output.match(/.*"level":"error".*/g));
      });
      await test.annotate(await endure(test, cluster, faultsOf));
    });
  });
