import type { Command } from 'commander';
import { readOrCreateSecret } from '../files/secrets.ts';

export function addSecretCommand(program: Command): void {
  program
    .command('secret')
    .summary('write a random secret to a file, unless it has one')
    .description('Writes a random secret to a file that only its user can read. An existing file is left as it is.')
    .argument('<file>', 'the file for INVIGIL_SECRET_FILE or INVIGIL_SIGNING_KEY_FILE')
    .action(async (file: string) => {
      await readOrCreateSecret(file);
      console.log(`The secret is in ${file}.`);
    });
}
