import type { Command } from 'commander';
import { addSettings } from '../../settings/options.ts';
import { type Flags, readSetting } from '../../settings/settings.ts';

export function addShardsCommand(program: Command): void {
  const command = program
    .command('shards')
    .description("list a cluster's archives, and whether each is up")
    .option('--forget <id>', 'give the rooms of an archive whose disk is lost to a running one');
  addSettings(command, ['nats']).action(async (flags: Flags & { forget?: string }) => {
    const url = readSetting('nats', flags, process.env);
    if (!url) throw new Error('"invigil shards" needs NATS_URL.');
    const { listOrForgetArchives } = await import('./archives.ts');
    await listOrForgetArchives(url, flags.forget);
  });
}
