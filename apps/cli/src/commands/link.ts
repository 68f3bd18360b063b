import { ids } from '@invigil/protocol';
import type { Command } from 'commander';
import { signedInLink } from '../server/welcome.ts';
import {
  addSettings,
  parseTtl,
  parseUrl,
  SIGNING_SETTINGS,
  tokensFor,
  ttlOption,
  urlOption,
} from '../settings/options.ts';
import { check, type Flags } from '../settings/settings.ts';

export function addLinkCommand(program: Command): void {
  const command = program
    .command('link')
    .summary('print a link that opens the console, signed in as an admin')
    .description(
      'Prints a link that opens the console, signed in as an admin. It finds the secret as `invigil token` does.',
    )
    .addOption(urlOption())
    .option('--room <room>', 'the room whose wall it opens')
    .addOption(ttlOption());
  addSettings(command, SIGNING_SETTINGS).action(async (flags: Flags & { url: string; room?: string; ttl: string }) => {
    const [url, room] = [parseUrl(flags.url), check('--room', ids.id.optional(), flags.room)];
    console.log(await signedInLink(url, room, await tokensFor(flags), parseTtl(flags.ttl)));
  });
}
