// What can go wrong with a deployment. Each fault is done, lasts a while, and is undone. It is called with a function
// that waits for that while, and with the exam that is under way.
import { mkdirSync, rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { until } from '@invigil/testing';
import { run } from '../support/programs.ts';
import { SyncNotes } from './sync-notes.js';

const LIMIT_MS = 90_000;
const WRITE_EVERY_MS = 4100;
/** With this much more in each fragment, six students send 1.2 MB a second. */
const BUSY_BYTES = 40_000;
const SELECT_EVERY_MS = 150;

export function processFaults(name, server) {
  return {
    [`kill -9 of ${name}`]: (last) => whileKilled([server], last),
    async [`SIGSTOP of ${name}`](last) {
      server.program.child.kill('SIGSTOP');
      await last();
      server.program.child.kill('SIGCONT');
      await ready([server]);
    },
  };
}

export function linkFaults(link) {
  const fault = (begin) => async (last) => {
    begin();
    await last();
    link.mend();
  };
  return { 'cut connections': fault(link.cut), 'half-open connections': fault(link.silence) };
}

/** With a limit on the size of its files, a process's writes stop short and then fail, as on a full disk. */
export function diskFault(name, { program }) {
  const limit = async (size) => {
    const { code, stderr } = await run('prlimit', ['--pid', program.child.pid, `--fsize=${size}:`]);
    if (code !== 0) throw new Error(`prlimit failed: ${stderr}`);
  };
  return {
    async [`a full disk at ${name}`](last, { students }) {
      await limit(students[0].sent.reduce((sum, { length }) => sum + length, -1000));
      await Promise.all([last(), sleep(WRITE_EVERY_MS)]);
      await limit('unlimited');
    },
  };
}

/** Returns the variables with which a server keeps its data in `folder`, and can suffer `powerCut`. */
export function notingSyncs(folder) {
  const [disk, notes] = [`${folder}/disk`, `${folder}/notes`];
  for (const each of [disk, notes]) mkdirSync(each, { recursive: true });
  return {
    NODE_OPTIONS: `--import=${new URL('note-syncs.js', import.meta.url)}`,
    CHAOS_DISK: disk,
    CHAOS_SYNC_NOTES: notes,
    INVIGIL_DATA: `${disk}/invigil/data`,
  };
}

/** After `kill -9` the system would still write out what it has cached, so the fault takes that away. */
export function powerCut(name, server) {
  const { CHAOS_DISK, CHAOS_SYNC_NOTES } = server.program.options.env;
  return {
    [`a power cut at ${name}`]: (last) =>
      whileKilled([server], () => {
        new SyncNotes(CHAOS_SYNC_NOTES).dropUnsynced(CHAOS_DISK);
        return last();
      }),
  };
}

export function wipeFaults({ nats }, archives) {
  const wipe = (nodes, last) =>
    whileKilled(nodes, () => {
      for (const { data } of nodes) rmSync(data, { recursive: true, force: true });
      return last();
    });
  const queued = async () => {
    const reports = await Promise.all(
      nats.map(async ({ monitorUrl }) => (await fetch(`${monitorUrl}/jsz?streams=true`)).json()),
    );
    const streams = reports.flatMap((each) => each.account_details ?? []).flatMap((each) => each.stream_detail ?? []);
    return streams.some(({ name, state }) => name.startsWith('INVIGIL_RECORD') && state.messages > 0);
  };
  return {
    ...Object.fromEntries(nats.map((node, index) => [`a wipe of NATS ${index}`, (last) => wipe([node], last)])),
    'a wipe of all NATS nodes': (last) => wipe(nats, last),
    'a wipe of all NATS nodes with records queued': (last) =>
      whileKilled(archives, async () => {
        await until('records in JetStream', queued, LIMIT_MS);
        await wipe(nats, last);
      }),
  };
}

/** The archives are away and the screens are busy until JetStream refuses records. Its store must be small. */
export function fullJetStream(archives, ingests) {
  const isFull = async () => {
    await sleep(100);
    const pages = await Promise.all(ingests.map(async ({ url }) => (await fetch(`${url}/metrics`)).text()));
    return pages.some((page) => /^invigil_jetstream_full 1$/m.test(page));
  };
  return {
    async 'a full JetStream'(last, { students }) {
      await until('JetStream to have room', async () => !(await isFull()), LIMIT_MS);
      await whileKilled(archives, async () => {
        for (const student of students) student.extraBytes = BUSY_BYTES;
        await until('JetStream to refuse records', isFull, LIMIT_MS);
        for (const student of students) student.extraBytes = 0;
        await last();
      });
    },
  };
}

/** Selections change before the kill, while the edges are away, and while the Proctors connect again. */
export function selectionFault(name, edges) {
  return {
    async [`changing selections during a restart of ${name}`](last, { changeSelections }) {
      const timer = setInterval(changeSelections, SELECT_EVERY_MS);
      try {
        await sleep(3 * SELECT_EVERY_MS);
        await whileKilled(edges, last);
        await sleep(6 * SELECT_EVERY_MS);
      } finally {
        clearInterval(timer);
      }
    },
  };
}

async function whileKilled(servers, work) {
  await Promise.all(servers.map(({ program }) => program.stop('SIGKILL')));
  await work();
  await Promise.all(servers.map(({ program }) => program.start()));
  await ready(servers);
}

async function ready(servers) {
  for (const { url, isReady = () => true } of servers) await until(`${url} to be ready`, isReady, LIMIT_MS);
}
