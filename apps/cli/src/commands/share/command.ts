import type { Command } from 'commander';
import { readTrust } from '../../client/trust.ts';
import { stopSignal } from '../../process/signals.ts';
import { type ClientFlags, caOption, parseToken, parseUrl, tokenOption, urlOption } from '../../settings/options.ts';
import type { Credentials } from './seat.ts';

interface ShareFlags extends ClientFlags {
  code?: string;
  name?: string;
}

const DESCRIPTION = [
  "Shares this computer's screen with no browser, for lab machines. It needs ffmpeg with libx264. Give " +
    'either `--code` and `--name`, or a token. With `--code`, INVIGIL_TOKEN is ignored.',
  'On Linux it captures all of DISPLAY with x11grab, and refuses a Wayland session. On Windows it ' +
    'captures the whole desktop with gdigrab. On macOS it captures the first screen with avfoundation, ' +
    'once the terminal is allowed to record it. Only Linux has been tried, on Debian 12 with ffmpeg 5.1 ' +
    'and Xvfb.',
  'It sends `screen` at up to 1920×1080 and `screen-thumb` at 480×270: up to 5 frames a second while ' +
    'the screen changes, one every 4 s while it does not, and a keyframe every 15 s. A new resolution ' +
    'begins a new session within about 10 s. It ignores requests for a keyframe or a frame rate, sends no ' +
    'camera or microphone, and raises no alert for a black picture.',
  'It gives up if it cannot reach the server in its first 5 s. In a later outage it keeps up to 256 MiB ' +
    'in memory, and then pauses the capture. If ffmpeg ends or sends nothing for 30 s, it is started ' +
    'again, until it has failed 30 times in a row.',
  'When the exam ends, or on Ctrl+C, it stops capturing, waits up to 10 minutes for the rest to be ' +
    'stored, and exits with 0. If the same seat is shared from elsewhere, it delivers the rest and exits ' +
    'with 1.',
  'With `--code` it keeps a key for each code and name, which gets the same seat again after a restart. ' +
    'Only its user can read the keys. They are in `invigil/seats` under `~/.local/share` or ' +
    '`~/Library/Application Support`, or in `%LOCALAPPDATA%\\invigil\\Data\\seats`.',
].join('\n\n');

export function addShareCommand(program: Command): void {
  program
    .command('share')
    .summary("share this computer's screen with ffmpeg, until the exam ends")
    .description(DESCRIPTION)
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
