import type { Command } from 'commander';

const DESCRIPTION = [
  'Checks that recordings and exports are as they were signed. It needs no server and writes nothing.',
  'A path is an exported MP4 or its manifest, which must lie side by side under matching names; a ' +
    'folder of exports; the folder of a recording or of a room; a data folder; or a folder of `shard-0`, ' +
    '`shard-1` and so on. In the last two it also checks that each recording lies under its own room and ' +
    'name.',
  'Each file or recording is reported as `intact` or `FAILED`. Below a failure is the first thing that ' +
    'was altered, removed or reordered. Below an intact one is whose it is, and whether it was never ' +
    'closed, came late, has gaps or was sealed after a crash.',
  'The exit code is 1 if any failed, or if a path holds nothing to check. A session that is being ' +
    'recorded fails until its newest fragments are sealed.',
].join('\n\n');

export function addVerifyCommand(program: Command): void {
  program
    .command('verify')
    .summary('check offline that recordings or exports are as they were signed')
    .description(DESCRIPTION)
    .argument('<paths...>', "an exported MP4, a folder of them, a recording's folder or a data folder")
    .requiredOption('--public-key <key>', 'what "invigil public-key" prints, or a file that holds it')
    .action(async (paths: string[], flags: { publicKey: string }) => {
      const { printVerdicts } = await import('./print-verdicts.ts');
      await printVerdicts(paths, flags.publicKey);
    });
}
