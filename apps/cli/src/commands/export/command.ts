import { ids } from '@invigil/protocol';
import type { Command } from 'commander';
import { readTrust } from '../../client/trust.ts';
import { stopSignal } from '../../process/signals.ts';
import { type ClientFlags, caOption, parseToken, parseUrl, tokenOption, urlOption } from '../../settings/options.ts';
import { check } from '../../settings/settings.ts';
import { parseTime } from './time.ts';

interface ExportFlags extends ClientFlags {
  room: string;
  sentinel?: string;
  from?: string;
  to?: string;
  out: string;
  overwrite?: boolean;
}

const DESCRIPTION = [
  "Saves a room's recordings as MP4, each with its signed manifest, and the whole room's `markers.csv` " +
    "and `absences.csv`. It prints each file's path, and on a terminal a progress bar.",
  'A file gets its name only when it is whole, so an interrupted export goes on when it is run again. ' +
    'Only its user can read the files. The exit code is 1 if a file of the same name was kept, or if a ' +
    'recording failed its check and was saved without a manifest.',
  'A time is an instant such as `2026-06-15T07:30Z` or `2026-06-15 09:30+02:00`, with or without ' +
    "seconds, or milliseconds since 1970. `2026-06-15T09:30` is on this computer's clock, and is refused " +
    'in an hour that comes twice. `2026-06-15` means the start of that day for `--from`, and its end for ' +
    '`--to`. Other forms, such as `01/02/2026` or `09:30`, are refused.',
].join('\n\n');

export function addExportCommand(program: Command): void {
  program
    .command('export')
    .summary("save a room's recordings as MP4 with signed manifests, and its markers and absences as CSV")
    .description(DESCRIPTION)
    .addOption(urlOption())
    .addOption(tokenOption("a Proctor's or an admin's token"))
    .requiredOption('--room <room>', 'the room')
    .option('--sentinel <id>', 'only the recordings of this student')
    .option('--from <time>', 'the start of the time to export, such as 2026-06-15T09:30')
    .option('--to <time>', 'the end of the time to export')
    .option('--out <folder>', 'the folder for the files, which is made if need be', '.')
    .option('--overwrite', 'replace files of the same name')
    .addOption(caOption())
    .action(async (flags: ExportFlags) => {
      const [url, token] = [parseUrl(flags.url), parseToken(flags.token)];
      const room = check('--room', ids.id, flags.room);
      const sentinel = check('--sentinel', ids.id.optional(), flags.sentinel);
      const from = flags.from === undefined ? undefined : parseTime('--from', flags.from);
      const to = flags.to === undefined ? undefined : parseTime('--to', flags.to);
      if (from !== undefined && to !== undefined && to < from) throw new Error('--to lies before --from.');
      const server = { url, token, trust: await readTrust(flags.ca), signal: stopSignal() };
      const { exportRoom } = await import('./export-room.ts');
      await exportRoom(server, { room, sentinel, from, to }, { path: flags.out, overwrites: flags.overwrite === true });
    });
}
