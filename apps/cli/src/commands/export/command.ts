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

export function addExportCommand(program: Command): void {
  program
    .command('export')
    .description("save a room's recordings as MP4 with signed manifests, and its markers and absences as CSV")
    .addOption(urlOption())
    .addOption(tokenOption("a Proctor's or an admin's token"))
    .requiredOption('--room <room>', 'the room')
    .option('--sentinel <id>', 'only the recordings of this student')
    .option('--from <time>', 'such as 2026-06-15T09:30, 2026-06-15T07:30Z, or milliseconds since 1970')
    .option('--to <time>', 'the same, for the end')
    .option('--out <folder>', 'where the files go', '.')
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
