import type { Command } from 'commander';

export function addVerifyCommand(program: Command): void {
  program
    .command('verify')
    .description('check offline that recordings or exports are as they were signed')
    .argument('<paths...>', "an exported MP4, a folder of them, a recording's folder or a data folder")
    .requiredOption('--public-key <key>', 'what "invigil public-key" prints, or a file that holds it')
    .action(async (paths: string[], flags: { publicKey: string }) => {
      const { printVerdicts } = await import('./print-verdicts.ts');
      await printVerdicts(paths, flags.publicKey);
    });
}
