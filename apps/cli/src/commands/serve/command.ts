import type { Command } from 'commander';
import { stopSignal } from '../../process/signals.ts';
import type { NodeKind } from '../../server/node.ts';
import { addSettings } from '../../settings/options.ts';
import { type Flags, readSettings, SETTINGS, type SettingName } from '../../settings/settings.ts';
import type { ServerOptions } from './run-server.ts';

const SUMMARIES: Record<NodeKind, string> = {
  serve: 'run all of Invigil in one process',
  ingest: 'run the service that admits Sentinels, on NATS and Redis',
  edge: 'run the service that serves Proctors and the console, on NATS and Redis',
  archive: 'run the service that writes and serves recordings, on NATS and Redis',
};

const NEEDS = 'It needs NATS_URL, REDIS_URL and INVIGIL_SECRET, and keeps trying while a broker cannot be reached.';

const DESCRIPTIONS: Record<NodeKind, string[]> = {
  serve: [
    'Runs ingest, edge and archive on one port. It needs no broker, and uses NATS and Redis if both are set.',
    '`--welcome` prints a signed-in link to the console and an ffmpeg line. Both hold tokens, so by ' +
      'default they are printed only with `--demo` or when no secret is set. The students of `--demo` are ' +
      'in the room `demo`, and are recorded like real ones.',
    'SIGINT, SIGTERM or closing its terminal stops a server after it has stored what it accepted. In a cluster, ' +
      'a node first ' +
      'sends its clients to the others. A second signal stops it at once.',
    'On a school network:',
    'Browsers share a screen only with a server that speaks TLS. `--lan` listens on every IPv4 address, ' +
      "or on `--host`, and prints the address for students and the certificate's fingerprint. Plain HTTP to " +
      'its port is redirected. Give your own certificate with `--cert` and `--key`, which also work ' +
      'without `--lan`.',
    'Otherwise `--lan` makes a self-signed certificate that lasts 390 days, and keeps it as ' +
      '`tls/certificate.pem` in the data folder. Each browser warns of it once. `share`, `export`, `send` ' +
      'and `demo` trust it when it is given as `--ca`.',
    "That certificate is replaced at the start if it has under 30 days left or lacks one of the machine's " +
      'addresses. A running server replaces it only on its last day, or when the printed address is gone. ' +
      'Browsers then warn again and every copy for `--ca` is out of date, so give a server that lab ' +
      'machines use a fixed address.',
  ],
  ingest: [`Runs the service that admits Sentinels. ${NEEDS}`],
  edge: [`Runs the service that serves Proctors, exams and the console. ${NEEDS}`],
  archive: [
    `Runs the service that writes and serves recordings. ${NEEDS}`,
    'With `--pick-folder` it uses the first of `shard-0`, `shard-1` and so on inside the data folder that ' +
      'no other archive has locked. That lets identical replicas share one volume.',
  ],
};

/** Adds `serve`, and the three commands that each run one of its services. */
export function addServerCommands(program: Command): void {
  for (const kind of ['serve', 'ingest', 'edge', 'archive'] as const) {
    const command = addSettings(program.command(kind), Object.keys(SETTINGS) as SettingName[]);
    command
      .summary(SUMMARIES[kind])
      .description(DESCRIPTIONS[kind].join('\n\n'))
      .action((flags: Flags & ServerOptions) => start(kind, flags));
    if (kind === 'archive') command.option('--pick-folder', 'use the first folder in --data that no other archive has');
    if (kind !== 'serve') continue;
    command
      .option('--lan', 'listen on the network over TLS, with a certificate of its own unless --cert is given')
      .option('--demo', 'add a room of twelve simulated students')
      .option('--welcome', 'print a signed-in link and an ffmpeg line (default: with --demo, or if no secret is set)')
      .option('--no-welcome', 'print no token');
  }
}

async function start(kind: NodeKind, flags: Flags & ServerOptions): Promise<void> {
  const host = flags.host || (flags.lan && !process.env[SETTINGS.host.variable] ? '0.0.0.0' : undefined);
  const settings = readSettings({ ...flags, host }, process.env);
  const signal = stopSignal();
  const { runServer } = await import('./run-server.ts');
  await runServer(kind, settings, flags, signal);
}
