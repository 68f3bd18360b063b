import type { Command } from 'commander';
import { addSettings } from '../settings/options.ts';
import { type Flags, readSetting } from '../settings/settings.ts';

export function addPublicKeyCommand(program: Command): void {
  const command = program
    .command('public-key')
    .summary('print the key that "invigil verify" checks signatures with')
    .description(
      'Prints the public key of INVIGIL_SIGNING_KEY_FILE, or else of the key in the data folder, as ' +
        '`ed25519:` and 64 hex digits. `invigil verify` checks signatures with it.',
    );
  addSettings(command, ['data', 'signingKeyFile']).action(async (flags: Flags) => {
    const data = readSetting('data', flags, process.env);
    const { findSigningKey, Layout } = await import('@invigil/archive/evidence');
    const key = await findSigningKey(new Layout(data), readSetting('signingKeyFile', flags, process.env));
    if (!key) {
      throw new Error(
        `There is no signing key in ${data}. Set INVIGIL_SIGNING_KEY_FILE, or give the server's --data folder.`,
      );
    }
    console.log(key.publicKey.text);
  });
}
