import type { Command } from 'commander';
import { readTrust } from '../../client/trust.ts';
import { stopSignal } from '../../process/signals.ts';
import { caOption, parseToken, parseUrl, tokenOption, urlOption } from '../../settings/options.ts';
import type { Admission } from './seat.ts';

interface ShareFlags {
  url: string;
  ca?: string;
  token?: string;
  code?: string;
  name?: string;
}

export function addShareCommand(program: Command): void {
  program
    .command('share')
    .description("share this computer's screen with ffmpeg, until the exam ends")
    .addOption(urlOption())
    .option('--code <code>', "the exam's join code")
    .option('--name <name>', "the student's name, with --code")
    .addOption(tokenOption("a sentinel's token, in place of a code and a name"))
    .addOption(caOption())
    .action(async (flags: ShareFlags, command: Command) => {
      const [url, admission, trust] = [parseUrl(flags.url), admissionOf(flags, command), await readTrust(flags.ca)];
      const signal = stopSignal();
      const { share } = await import('./share-screen.ts');
      await share({ url, trust, signal }, admission);
    });
}

function admissionOf(flags: ShareFlags, command: Command): Admission {
  const [code, name] = [flags.code?.trim(), flags.name?.trim()];
  if (flags.token && !code && !name) return { token: parseToken(flags.token) };
  // A flag wins over a variable, so only the flag --token conflicts with a code.
  if (command.getOptionValueSource('token') !== 'cli' && code && name) return { code, name };
  throw new Error('Give either --code and --name, or --token or INVIGIL_TOKEN.');
}
