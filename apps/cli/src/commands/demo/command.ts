import { systemClock } from '@invigil/primitives';
import { ids } from '@invigil/protocol';
import type { Command } from 'commander';
import { readTrust } from '../../client/trust.ts';
import { stopSignal } from '../../process/signals.ts';
import { addSettings, caOption, parseUrl, SIGNING_SETTINGS, tokensFor, urlOption } from '../../settings/options.ts';
import { check, DEMO_STUDENTS, type Flags, readSetting, wholeNumber } from '../../settings/settings.ts';

export function addDemoCommand(program: Command): void {
  const command = program
    .command('demo')
    .summary('send simulated students to a running server, until stopped')
    .description(
      "Sends simulated students to a running server until it is stopped. It needs that server's secret, and " +
        'finds it as `invigil token` does.',
    )
    .addOption(urlOption())
    .option('--room <room>', 'their room', 'demo')
    .option('--students <count>', 'how many, up to 500', String(DEMO_STUDENTS))
    .addOption(caOption());
  addSettings(command, [...SIGNING_SETTINGS, 'logLevel']).action(
    async (flags: Flags & { url: string; room: string; students: string; ca?: string }) => {
      const [url, room] = [parseUrl(flags.url), check('--room', ids.id, flags.room)];
      const students = check('--students', wholeNumber(1, 500), flags.students);
      const trust = await readTrust(flags.ca);
      const [{ runDemo }, { createLog }] = await Promise.all([import('./students.ts'), import('../../process/log.ts')]);
      const log = createLog(readSetting('logLevel', flags, process.env));
      const context = { tokens: await tokensFor(flags), clock: systemClock, log };
      const signal = stopSignal();
      log.info(`Sending ${students} students to the room ${JSON.stringify(room)}.`);
      await runDemo({ url, room, students, trust: () => trust }, context, signal);
      if (!signal.aborted) throw new Error('Every student of the demo has stopped. The log says why.');
    },
  );
}
