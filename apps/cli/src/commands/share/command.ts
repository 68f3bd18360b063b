import type { Command } from 'commander';
import { readTrust } from '../../client/trust.ts';
import { stopSignal } from '../../process/signals.ts';
import { type ClientFlags, caOption, parseToken, parseUrl, tokenOption, urlOption } from '../../settings/options.ts';
import type { Credentials } from './seat.ts';

interface ShareFlags extends ClientFlags {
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
      const [url, credentials, trust] = [parseUrl(flags.url), credentialsOf(flags, command), await readTrust(flags.ca)];
      const signal = stopSignal();
      const { shareScreen } = await import('./share-screen.ts');
      await shareScreen({ url, trust, signal }, credentials);
    });
}

function credentialsOf(flags: ShareFlags, command: Command): Credentials {
  const [code, name] = [flags.code?.trim(), flags.name?.trim()];
  if (flags.token && !code && !name) return { token: parseToken(flags.token) };
  // Flags win over variables, so --code overrides INVIGIL_TOKEN but conflicts with --token.
  if (command.getOptionValueSource('token') !== 'cli' && code && name) return { code, name };
  throw new Error('Give either --code and --name, or --token or INVIGIL_TOKEN.');
}
