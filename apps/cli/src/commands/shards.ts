import { systemClock, within } from '@invigil/shared';
import { Bus, NatsBroker, withoutCredentials } from '@invigil/shared/node';
import type { Command } from 'commander';
import { createLog } from '../log.ts';
import { type Flags, readSetting } from '../settings.ts';
import { addSettings } from './options.ts';

const CONNECT_MS = 5000;

export function addShardsCommand(program: Command): void {
  const command = program
    .command('shards')
    .description("list a cluster's archives, and whether each is up")
    .option('--forget <id>', 'give the rooms of an archive whose disk is lost to a running one');
  addSettings(command, ['nats']).action(async (flags: Flags & { forget?: string }) => {
    const url = readSetting('nats', flags, process.env);
    if (!url) throw new Error('"invigil shards" needs NATS_URL.');
    const context = { clock: systemClock, log: createLog('warn') };
    const broker = new NatsBroker({ url, ...context });
    try {
      const bus = new Bus(broker, context);
      await within(
        systemClock,
        CONNECT_MS,
        bus.ready(),
        () => new Error(`Cannot reach NATS at ${withoutCredentials(url)}.`),
      );
      if (flags.forget) console.log(`Its rooms now go to ${await bus.shards.forget(flags.forget)}.`);
      else for (const { id, isUp } of await bus.shards.archives()) console.log(`${id}  ${isUp ? 'up' : 'down'}`);
    } finally {
      await broker.close();
    }
  });
}
