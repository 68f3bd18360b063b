import { once } from 'node:events';
import { setFlagsFromString } from 'node:v8';
import { systemClock } from '@invigil/primitives';
import { collectDefaultMetrics } from 'prom-client';
import { type Trust, trustOnly } from '../../client/trust.ts';
import { CONSOLE_FOLDER } from '../../files/assets.ts';
import { createLog } from '../../process/log.ts';
import { type NodeKind, startNode } from '../../server/node.ts';
import { firstUndeletedRoom, lanNotice, publicUrls, welcomeMessage } from '../../server/welcome.ts';
import { DEMO_STUDENTS, type Settings } from '../../settings/settings.ts';
import { runDemo } from '../demo/students.ts';

export interface ServerOptions {
  lan?: boolean;
  demo?: boolean;
  welcome?: boolean;
  pickFolder?: boolean;
}

/** Runs a server until the signal is aborted. */
export async function runServer(
  kind: NodeKind,
  settings: Settings,
  options: ServerOptions,
  signal: AbortSignal,
): Promise<void> {
  // Media buffers lie outside the small heap, and by default would make V8 collect garbage twice a second.
  // One process has the largest heap, so a lower percentage gives it as much room.
  setFlagsFromString(`--heap-growing-percent=${kind === 'serve' ? 120 : 300}`);
  const log = createLog(settings.logLevel);
  const node = await startNode({
    kind,
    settings,
    log,
    clock: systemClock,
    consoleFolder: CONSOLE_FOLDER,
    picksFolder: options.pickFolder,
    requiresTls: options.lan,
  });
  const { url, context, tls } = node;
  collectDefaultMetrics({ register: context.metrics, eventLoopMonitoringPrecision: 100 });
  log.info(`invigil ${kind} is listening on ${url}`);

  let demo: Promise<void> | undefined;
  if (kind === 'serve') {
    const room = await firstUndeletedRoom(options.demo ? 'demo' : 'exam', context);
    const trust = (): Trust => (tls ? trustOnly(tls.certificate.leaf.toString()) : {});
    if (options.demo) demo = runDemo({ url, room, students: DEMO_STUDENTS, trust }, context, signal);
    const urls = options.lan && tls ? publicUrls(url, tls.hosts) : [];
    if (options.lan && tls) console.log(lanNotice(urls, tls.certificate));
    // The welcome holds tokens. An operator who supplies a secret probably logs the output, so gets none by default.
    if (options.welcome ?? (options.demo || !(settings.secret || settings.secretFile))) {
      const greeting = { url: urls[0] ?? url, room, opensRoom: options.demo === true, certificate: tls?.certificate };
      console.log(await welcomeMessage(greeting, context));
    }
  }

  if (!signal.aborted) await once(signal, 'abort');
  log.info('Stopping.');
  await demo;
  await node.stop();
}
