import type { Command } from 'commander';
import { stopSignal } from '../../process/signals.ts';
import type { NodeKind } from '../../server/node.ts';
import { addSettings } from '../../settings/options.ts';
import { type Flags, readSettings, SETTINGS, type SettingName } from '../../settings/settings.ts';
import type { ServerOptions } from './run-server.ts';

const DESCRIPTIONS: Record<NodeKind, string> = {
  serve: 'run all of Invigil in one process',
  ingest: 'run the service that admits Sentinels, on NATS and Redis',
  edge: 'run the service that serves Proctors and the console, on NATS and Redis',
  archive: 'run the service that writes and serves recordings, on NATS and Redis',
};

/** Adds `serve`, and the three commands that each run one of its services. */
export function addServerCommands(program: Command): void {
  for (const kind of ['serve', 'ingest', 'edge', 'archive'] as const) {
    const command = addSettings(program.command(kind), Object.keys(SETTINGS) as SettingName[]);
    command.description(DESCRIPTIONS[kind]).action((flags: Flags & ServerOptions) => start(kind, flags));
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
