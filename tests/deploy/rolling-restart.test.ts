import { readdirSync } from 'node:fs';
import { LiveClient } from '@invigil/player';
import { desktop, lacks, range, until } from '@invigil/testing';
import { expect, it } from 'vitest';
import { WebSocket } from 'ws';
import { Cluster } from '../support/cluster.ts';
import { startStudent } from '../support/student.ts';

const ROOMS = 5;
const STUDENTS_PER_ROOM = 10;
const MAX_PAUSE_MS = 3000;

/** Starts a Proctor that calls `note` for each gap, repeat, altered fragment and long pause. */
async function startProctor(room, students, url, note) {
  const client = new LiveClient({ url, WebSocket, token: await room.token('proctor') });
  client.on('error', (error) => note(error.message));
  const views = students.map((student) => {
    const view = { student, next: 0, at: undefined };
    client.join(
      { room: room.id, sentinel: student.sub },
      {
        fragment({ sequence }, media) {
          const pauseMs = performance.now() - view.at;
          if (sequence !== view.next) note(`${student.sub} went from ${view.next - 1} to ${sequence}`);
          if (!student.sent[sequence].equals(media)) note(`${student.sub} had another fragment ${sequence}`);
          if (pauseMs > MAX_PAUSE_MS) note(`${student.sub} paused for ${Math.round(pauseMs)} ms`);
          Object.assign(view, { next: sequence + 1, at: performance.now() });
        },
      },
    );
    return view;
  });
  return { client, views };
}

it.skipIf(lacks('caddy', 'nats-server', 'redis-server') || process.platform !== 'linux')(
  'nobody notices when every process restarts in turn and an archive is added',
  { timeout: 240_000 },
  async (test) => {
    const cluster = new Cluster();
    const [students, proctors, faults] = [[], [], []];
    test.onTestFinished(() => {
      for (const student of students) student.stop();
      for (const { client } of proctors) client.close();
      return cluster.stop();
    });
    await cluster.start(['archive', 'archive', 'ingest', 'ingest', 'edge', 'edge']);
    let step = 'the start';
    const note = (fault) => faults.push(`After ${step}: ${fault}`);
    for (const room of range(0, ROOMS).map(() => cluster.room())) {
      const own = await Promise.all(
        range(0, STUDENTS_PER_ROOM).map((n) =>
          startStudent(room, `s${n}`, { url: cluster.door.url, frames: 300, note }),
        ),
      );
      students.push(...own);
      for (const _ of range(0, 2)) proctors.push(await startProctor(room, own, cluster.door.url, note));
    }
    const views = proctors.flatMap((proctor) => proctor.views);
    const allCatchUp = () => {
      const sent = views.map(({ student }) => student.sent.length);
      return until(
        () => `Proctors to go on after ${step}: ${faults}`,
        () => views.every(({ next }, index) => next > sent[index]),
      );
    };
    const stored = new Set();
    for (const { session } of students) session.on('stored', () => stored.add(session));
    const allAreStored = () => {
      stored.clear();
      return until(`acknowledgements after ${step}`, () => stored.size === students.length, 40_000);
    };
    await allAreStored();
    for (const { kind, url } of cluster.services.filter(({ kind }) => kind !== 'archive')) {
      const clients = kind === 'ingest' ? /^invigil_ingest_sentinels [1-9]/m : /^invigil_edge_proctors [1-9]/m;
      expect(await (await fetch(`${url}/metrics`)).text()).toMatch(clients);
    }

    const processes = [...cluster.services, ...cluster.nats, cluster.redis, cluster.door];
    for (const { program, isReady = () => true, kind, url } of processes) {
      step = `restarting ${kind ?? program.command} at ${url}`;
      const code = await program.stop('SIGTERM');
      if (kind) expect(code, step).toBe(0);
      // Streams must go on while a process is down. The exception is Caddy, of which there is only one.
      if (program !== cluster.door.program) await allCatchUp();
      if (url.startsWith('nats:')) await allAreStored();
      await program.start();
      await until(`readiness after ${step}`, isReady, 60_000);
      await allCatchUp();
    }
    step = 'adding an archive';
    const added = await cluster.add('archive');
    const clip = Buffer.concat([desktop.init, desktop.fragments[0]]);
    const answers = await Promise.all(range(0, 30).map(() => cluster.room().upload(clip)));
    expect(answers.map(({ status }) => status)).toEqual(range(0, 30).map(() => 200));
    await until('the new archive to get a room', () => readdirSync(`${added.data}/rooms`).length > 0);

    await Promise.all(students.map((student) => student.finish()));
    await until('the last fragments', () => views.every(({ next, student }) => next === student.sent.length));
    expect(faults).toEqual([]);
    for (const student of students) await student.room.expectRecorded(student);
    const { account_details } = await (
      await fetch(`${cluster.nats[0].monitorUrl}/jsz?streams=true&config=true`)
    ).json();
    expect(account_details[0].stream_detail.map(({ config }) => config.num_replicas)).toEqual([3, 3, 3, 3]);

    await Promise.all(cluster.services.map(({ program }) => program.stop()));
    expect((await fetch(`${cluster.door.url}/v1/rooms?token=must-stay-out-of-logs`)).status).toBe(502);
    await until('Caddy to log the failure', () => /"status":502/.test(cluster.door.program.output));
    expect(cluster.door.program.output).not.toContain('must-stay-out-of-logs');
  },
);
