import type { Command } from 'commander';
import { readOrCreateSecret } from '../files/secrets.ts';

export function addSecretCommand(program: Command): void {
  program
    .command('secret')
    .description('write a random secret to a file, unless it has one')
    .argument('<file>', 'the file for INVIGIL_SECRET_FILE or INVIGIL_SIGNING_KEY_FILE')
    .action(async (file: string) => {
      await readOrCreateSecret(file);
      console.log(`The secret is in ${file}.`);
    });
}
