import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { addAbortSignal } from 'node:stream';
import { Sentinel } from '@invigil/sentinel';
import { ids, systemClock, within } from '@invigil/shared';
import { withoutCredentials } from '@invigil/shared/node';
import type { Command } from 'commander';
import { WebSocket } from 'ws';
import { Playback } from '../play.ts';
import { check } from '../settings.ts';
import { stopSignal } from '../signals.ts';
import { parseUrl, urlOption } from './options.ts';

interface SendFlags {
  url: string;
  token: string;
  stream: string;
  loop?: boolean;
}

const FIRST_CONNECTION_MS = 5000;
const LAST_ACK_MS = 10 * 60_000;

export function addSendCommand(program: Command): void {
  program
    .command('send')
    .description('send fragmented MP4 in real time, as a Sentinel')
    .argument('<file>', 'the file, or - for standard input')
    .addOption(urlOption())
    .requiredOption('--token <token>', "a sentinel's token")
    .option('--stream <name>', 'the stream to send it as', 'screen')
    .option('--loop', 'repeat the file until stopped')
    .action(send);
}

async function send(file: string, flags: SendFlags): Promise<void> {
  const { token, loop = false } = flags;
  const url = parseUrl(flags.url);
  const stream = check('--stream', ids.streamName, flags.stream);
  if (file === '-' && loop) throw new Error('Standard input cannot be looped. Give a file, or leave out --loop.');
  if (file !== '-') await requireFile(file);

  const signal = stopSignal();
  const sentinel = new Sentinel({ url, token, WebSocket });
  await firstConnection(sentinel, withoutCredentials(url));
  reportOutages(sentinel);
  const open = () => (file === '-' ? addAbortSignal(signal, process.stdin) : createReadStream(file));
  const playback = new Playback(sentinel, { open, stream, loop, signal, clock: systemClock });
  try {
    await playback.play();
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    // What came before a damaged fragment is delivered all the same.
    const overdue = (): Error => new Error(`${sentinel.unstoredBytes} bytes were not stored. Send the file again.`);
    await within(systemClock, LAST_ACK_MS, playback.close(), overdue).finally(() => sentinel.stop());
  }
}

async function requireFile(file: string): Promise<void> {
  const found = await stat(file).catch((cause: NodeJS.ErrnoException) => {
    throw new Error(`${file} cannot be read: ${cause.code === 'ENOENT' ? 'there is no such file' : cause.message}.`);
  });
  if (found.isDirectory()) throw new Error(`${file} is a folder. Give a file of fragmented MP4.`);
}

/** Later outages are sat out, but a server that was never there is more likely a wrong address. */
function firstConnection(sentinel: Sentinel, url: string): Promise<void> {
  let reason = 'it does not answer';
  sentinel.on('disconnected', (why) => {
    reason = why;
  });
  const connected = new Promise<void>((resolve, reject) => {
    sentinel.on('connected', resolve);
    sentinel.on('error', reject);
  });
  return within(systemClock, FIRST_CONNECTION_MS, connected, () => new Error(`Cannot reach ${url}: ${reason}.`));
}

function reportOutages(sentinel: Sentinel): void {
  let isDown = false;
  sentinel.on('disconnected', (reason) => {
    if (!isDown) console.error(`Disconnected: ${reason}. Keeping what is not stored, and trying again.`);
    isDown = true;
  });
  sentinel.on('connected', () => {
    if (isDown) console.error('Connected again.');
    isDown = false;
  });
}
