import type { Command } from 'commander';
import { addSettings } from '../../settings/options.ts';
import { type Flags, readSetting } from '../../settings/settings.ts';

const DESCRIPTION = [
  "Lists a cluster's archives, each as `up` or `down`. It needs NATS_URL.",
  'While an archive is down its rooms wait for it, and lists and deletions answer 503. If its disk is ' +
    'lost for good, `--forget` gives its rooms to a running archive, with all that still waits in ' +
    'JetStream.',
].join('\n\n');

export function addShardsCommand(program: Command): void {
  const command = program
    .command('shards')
    .summary("list a cluster's archives, and whether each is up")
    .description(DESCRIPTION)
    .option('--forget <id>', 'give the rooms of an archive whose disk is lost to a running one');
  addSettings(command, ['nats']).action(async (flags: Flags & { forget?: string }) => {
    const url = readSetting('nats', flags, process.env);
    if (!url) throw new Error('"invigil shards" needs NATS_URL.');
    const { listOrForgetArchives } = await import('./archives.ts');
    await listOrForgetArchives(url, flags.forget);
  });
}
