import { stat } from 'node:fs/promises';
import { ids } from '@invigil/protocol';
import type { Command } from 'commander';
import { readTrust } from '../../client/trust.ts';
import { stopSignal } from '../../process/signals.ts';
import { type ClientFlags, caOption, parseToken, parseUrl, tokenOption, urlOption } from '../../settings/options.ts';
import { check } from '../../settings/settings.ts';

interface SendFlags extends ClientFlags {
  stream: string;
  loop?: boolean;
}

const DESCRIPTION = [
  'Sends fragmented MP4 as a Sentinel, no faster than real time, and ends when everything is stored.',
  'It gives up if it cannot connect in its first 5 s. After that it keeps trying through any outage, ' +
    'and at the end of its input it waits up to 10 minutes for the server.',
].join('\n\n');

export function addSendCommand(program: Command): void {
  program
    .command('send')
    .summary('send fragmented MP4 in real time, as a Sentinel')
    .description(DESCRIPTION)
    .argument('<file>', 'the file, or - for standard input')
    .addOption(urlOption())
    .addOption(tokenOption("a sentinel's token"))
    .option('--stream <name>', 'the stream to send it as', 'screen')
    .option('--loop', 'repeat the file until stopped, as one session whose timeline runs on')
    .addOption(caOption())
    .action(start);
}

async function start(file: string, flags: SendFlags): Promise<void> {
  const { loop = false } = flags;
  const [url, token] = [parseUrl(flags.url), parseToken(flags.token)];
  const stream = check('--stream', ids.streamName, flags.stream);
  if (file === '-' && loop) throw new Error('Standard input cannot be looped. Give a file, or leave out --loop.');
  if (file !== '-') await requireFile(file);

  const trust = await readTrust(flags.ca);
  const signal = stopSignal();
  const { sendFile } = await import('./send-file.ts');
  await sendFile({ file, url, token, trust, stream, loop }, signal);
}

async function requireFile(file: string): Promise<void> {
  const found = await stat(file).catch((cause: NodeJS.ErrnoException) => {
    throw new Error(`${file} cannot be read: ${cause.code === 'ENOENT' ? 'there is no such file' : cause.message}.`);
  });
  if (found.isDirectory()) throw new Error(`${file} is a folder. Give a file of fragmented MP4.`);
}
