import { once } from 'node:events';
import { setFlagsFromString } from 'node:v8';
import { systemClock } from '@invigil/shared';
import type { Command } from 'commander';
import { collectDefaultMetrics } from 'prom-client';
import { CONSOLE_FOLDER } from '../assets.ts';
import { DEMO_STUDENTS, runDemo } from '../demo.ts';
import { createLog } from '../log.ts';
import { type NodeKind, startNode } from '../node.ts';
import { type Flags, readSettings, SETTINGS, type SettingName } from '../settings.ts';
import { stopSignal } from '../signals.ts';
import { usableRoom, welcome } from '../welcome.ts';
import { addSettings } from './options.ts';

const DESCRIPTIONS: Record<NodeKind, string> = {
  serve: 'run all of Invigil in one process',
  ingest: 'run the service that admits Sentinels, on NATS and Redis',
  edge: 'run the service that serves Proctors and the console, on NATS and Redis',
  archive: 'run the service that writes and serves recordings, on NATS and Redis',
};

export function addRunCommands(program: Command): void {
  for (const kind of ['serve', 'ingest', 'edge', 'archive'] as const) {
    const command = addSettings(program.command(kind), Object.keys(SETTINGS) as SettingName[]);
    command.description(DESCRIPTIONS[kind]).action((flags: RunFlags) => run(kind, flags));
    if (kind === 'archive') command.option('--pick-folder', 'use the first folder in --data that no other archive has');
    if (kind !== 'serve') continue;
    command
      .option('--demo', 'add a room of twelve simulated students')
      .option('--welcome', 'print a signed-in link and an ffmpeg line (default: unless INVIGIL_SECRET is set)')
      .option('--no-welcome', 'print no token');
  }
}

type RunFlags = Flags & { demo?: boolean; welcome?: boolean; pickFolder?: boolean };

async function run(kind: NodeKind, flags: RunFlags): Promise<void> {
  const settings = readSettings(flags, process.env);
  // The heap is small beside the media, which lies outside it. Left alone, V8 would sweep it every second.
  setFlagsFromString('--heap-growing-percent=400');
  const log = createLog(settings.logLevel);
  const signal = stopSignal();
  const { url, context, stop } = await startNode({
    kind,
    settings,
    log,
    clock: systemClock,
    consoleFolder: CONSOLE_FOLDER,
    picksFolder: flags.pickFolder,
  });
  collectDefaultMetrics({ register: context.metrics, eventLoopMonitoringPrecision: 100 });
  log.info(`invigil ${kind} is listening on ${url}`);

  let demo: Promise<void> | undefined;
  if (kind === 'serve') {
    const room = await usableRoom(flags.demo ? 'demo' : 'exam', context);
    if (flags.demo) demo = runDemo({ url, room, students: DEMO_STUDENTS }, context, signal);
    // Whoever supplies a secret runs a service, whose output is likely to end up in a log.
    if (flags.welcome ?? (flags.demo || !(settings.secret || settings.secretFile)))
      console.log(await welcome(url, room, context));
  }

  if (!signal.aborted) await once(signal, 'abort');
  log.info('Stopping.');
  await demo;
  await stop();
}
