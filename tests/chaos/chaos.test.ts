// `npm run chaos` runs many faults. CHAOS_FAULTS is their number for each deployment, and TEST_SEED picks them.
// CHAOS_ONLY is a regular expression that their names must match. Several runs can share a machine and a build.
import { setTimeout as sleep } from 'node:timers/promises';
import { systemClock } from '@invigil/primitives';
import { freePort, lacks, range, scratchFolder, startProxy, until } from '@invigil/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Cluster } from '../support/cluster.ts';
import { startInvigil } from '../support/programs.ts';
import { Room, SECRET } from '../support/room.ts';
import { startStudent } from '../support/student.ts';
import {
  diskFault,
  fullJetStream,
  linkFaults,
  notingSyncs,
  powerCut,
  processFaults,
  selectionFault,
  wipeFaults,
} from './faults.ts';
import { startProctor } from './proctor.ts';

const COUNT = Number(process.env.CHAOS_FAULTS ?? 4);
const ONLY = new RegExp(process.env.CHAOS_ONLY ?? '');
const timeout = 200_000 + COUNT * 30_000;
/** The last is longer than every lease and timeout between the services. */
const DURATIONS_MS = [100, 100, 300, 300, 600, 1000, 1000, 2000, 3500, ...(COUNT > 10 ? [12_000] : [])];
/** Invigil is not told of this limit, and has to find it out. */
const NATS_CONFIG = 'jetstream { max_file_store: 8MB }';

/** Returns a function that has each view select, at random, the screen, the thumbnail, nothing, or what it had. */
function selectionChanger(views) {
  const choices = fc.sample(fc.noBias(fc.constantFrom('screen', 'screen-thumb', 'none', 'same', 'same')), 10_007);
  let turn = 0;
  return () => {
    for (const view of views) {
      const choice = choices[turn++ % choices.length];
      if (choice !== 'same') view.select(choice === 'none' ? undefined : choice);
    }
  };
}

/** Faults that differ only in the number of their replica are of one kind. */
function countByKind(names) {
  const kinds = names.map((name) => name.replace(/ \d+$/, '')).sort();
  return [...new Set(kinds)].map((kind) => `${kinds.filter((each) => each === kind).length} × ${kind}`).join('\n');
}

async function endure(test, stack, ownFaults) {
  const link = await startProxy(stack.ingests[0].url);
  const [students, proctors, done, began, problems] = [[], [], [], [], []];
  test.onTestFinished(() => {
    for (const student of students) student.stop();
    for (const { client } of proctors) client.close();
    link.stop();
  });
  const faults = Object.entries({ ...ownFaults, ...linkFaults(link) }).filter(([name]) => ONLY.test(name));
  if (faults.length === 0) test.skip('CHAOS_ONLY matches no fault of this deployment');
  const note = (problem) => problems.push(`After fault ${done.length} (${done.slice(-3).join('; ')}): ${problem}`);
  // With so few frames between keyframes, a Proctor who is skipped soon has one.
  const sending = { url: link.url, frames: 15, note, hasThumbnail: true };
  for (const room of range(0, 3).map((index) => new Room(stack, `room-${index}`))) {
    const own = await Promise.all(range(0, 2).map((index) => startStudent(room, `student-${index}`, sending)));
    students.push(...own);
    proctors.push(...(await Promise.all(range(0, 2).map(() => startProctor(room, own, link.url, note)))));
  }
  const streams = students.flatMap((student) => student.streams);
  const views = proctors.flatMap((proctor) => proctor.views);
  const allAreLive = async () => {
    const counts = new Map(streams.map(({ id, sent }) => [id, sent.length + 1]));
    const behind = () => views.filter((view) => !view.hasReached(counts));
    await until(
      () => `live view of ${behind().join(', ')} after ${done.slice(-3).join('; ')}`,
      () => behind().length === 0,
      90_000,
    );
    for (const view of views) view.settle();
  };
  await allAreLive();

  const exam = { students, changeSelections: selectionChanger(views) };
  const turn = fc.tuple(fc.constantFrom(...faults), fc.constantFrom(...DURATIONS_MS), fc.boolean());
  const turns = fc.sample(fc.noBias(turn), { numRuns: COUNT });
  for (const [[name, fault], lastsMs, recovers] of turns) {
    done.push(`${name} for ${lastsMs} ms`);
    began.push(Date.now());
    process.stderr.write(`${new Date().toISOString()} ${test.task.name}, fault ${done.length}: ${done.at(-1)}\n`);
    await fault(() => sleep(lastsMs), exam);
    // Otherwise the next fault falls into the recovery from this one.
    if (recovers) await allAreLive();
    expect(problems).toEqual([]);
  }

  await allAreLive();
  let isStored = false;
  const finishing = Promise.all(students.map((student) => student.finish())).finally(() => {
    isStored = true;
  });
  await Promise.all([finishing, until('all that was sent to be acknowledged', () => isStored, 90_000)]);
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
  const fragments = students.reduce((sum, { sent }) => sum + sent.length, 0);
  const kinds = countByKind(turns.map(([[name]]) => name));
  await test.annotate(`${done.length} faults, ${fragments} recorded fragments\n${kinds}`);
}

describe
  .skipIf(lacks('prlimit', 'caddy', 'nats-server', 'redis-server'))
  .concurrent('under faults, nothing is lost and every gap is announced', () => {
    it('in one process', { timeout }, async (test) => {
      const folder = scratchFolder();
      const program = await startInvigil(['serve'], {
        INVIGIL_SECRET: SECRET,
        INVIGIL_PORT: await freePort(),
        ...notingSyncs(folder.path),
      });
      test.onTestFinished(() => program.stop().then(folder.remove));
      const stack = { clock: systemClock, ingests: [program], archives: [program] };

      await endure(test, stack, {
        ...processFaults('serve', { program }),
        ...diskFault('serve', { program }),
        ...powerCut('serve', { program }),
        ...selectionFault('serve', [{ program }]),
      });
    });

    it('in a cluster', { timeout }, async (test) => {
      const envOf = (kind, data) => (kind === 'archive' ? notingSyncs(data) : {});
      const cluster = new Cluster({ natsConfig: NATS_CONFIG, envOf });
      test.onTestFinished(() => cluster.stop());
      await cluster.start(['archive', 'archive', 'ingest', 'ingest', 'edge', 'edge']);
      const named = cluster.services.map((service, index) => [`${service.kind} ${index % 2}`, service]);
      const brokers = [['Redis', cluster.redis], ...cluster.nats.map((node, index) => [`NATS ${index}`, node])];

      const [archives, ingests, edges] = ['archive', 'ingest', 'edge'].map((kind) =>
        cluster.services.filter((service) => service.kind === kind),
      );

      const faults = Object.assign(
        fullJetStream(archives, ingests),
        wipeFaults(cluster, archives),
        selectionFault('all edges', edges),
        ...edges.map((edge, index) => selectionFault(`edge ${index}`, [edge])),
        ...[...named, ...brokers].map(([name, each]) => processFaults(name, each)),
        ...archives.map((archive, index) => diskFault(`archive ${index}`, archive)),
        ...archives.map((archive, index) => powerCut(`archive ${index}`, archive)),
      );
      test.onTestFailed(() => {
        for (const [name, { program }] of [...named, ...brokers]) {
          const complaints = program.output.match(/.*("level":"(warn|error)"|\[(WRN|ERR|FTL)\]|panic).*/g) ?? [];
          console.error([`The last complaints of ${name}:`, ...complaints.slice(-15)].join('\n'));
        }
      });
      await endure(test, cluster, faults);
    });
  });
