// What can go wrong with a deployment. Each fault is done, lasts a while, and is undone.
import { setTimeout as sleep } from 'node:timers/promises';
import { until } from '@invigil/testing';
import { connect } from 'nats';
import { run } from '../support/programs.ts';

export function processFaults(name, { program, isReady = () => true }) {
  return {
    async [`kill -9 of ${name}`](last) {
      await program.stop('SIGKILL');
      await last();
      await program.start();
      await until(`${name} to be ready`, isReady, 90_000);
    },
    async [`SIGSTOP of ${name}`](last) {
      await whileStopped([program], last);
      await until(`${name} to be ready`, isReady, 90_000);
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
export function diskFault(name, { program }, bytes) {
  const limit = async (size) => {
    const { code, stderr } = await run('prlimit', ['--pid', program.child.pid, `--fsize=${size}:`]);
    if (code !== 0) throw new Error(`prlimit failed: ${stderr}`);
  };
  return {
    async [`a full disk at ${name}`](last) {
      await limit(bytes());
      await Promise.all([last(), sleep(WRITE_EVERY_MS)]);
      await limit('unlimited');
    },
  };
}

const WRITE_EVERY_MS = 3500;

export function jetStreamFault({ nats, services }) {
  const programsOf = (kind) => services.filter((service) => service.kind === kind).map(({ program }) => program);
  const limit = async (maxBytesFor) => {
    const client = await connect({ servers: nats.map(({ url }) => url) });
    try {
      const { streams } = await client.jetstreamManager();
      for await (const name of streams.names('invigil.record.*'))
        await streams.update(name, { max_bytes: maxBytesFor((await streams.info(name)).state) });
    } finally {
      await client.close();
    }
  };
  const insist = (maxBytesFor) =>
    until(
      'JetStream to take a limit',
      () =>
        limit(maxBytesFor).then(
          () => true,
          () => false,
        ),
      90_000,
    );
  return {
    'a full JetStream': (last) =>
      whileStopped(programsOf('archive'), async () => {
        // A limit below what a stream holds would make NATS drop messages, so nothing may be added meanwhile.
        await whileStopped(programsOf('ingest'), () => sleep(1000).then(() => insist(({ bytes }) => bytes + 1000)));
        await Promise.all([last(), sleep(WRITE_EVERY_MS)]);
        await insist(() => -1);
      }),
  };
}

async function whileStopped(programs, work) {
  for (const { child } of programs) child.kill('SIGSTOP');
  try {
    await work();
  } finally {
    for (const { child } of programs) child.kill('SIGCONT');
  }
}
