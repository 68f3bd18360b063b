#!/usr/bin/env node
import { messageOf } from '@invigil/protocol';
import { Command } from 'commander';
import { description, version } from '../../../package.json' with { type: 'json' };
import { addDemoCommand } from './commands/demo/command.ts';
import { addExportCommand } from './commands/export/command.ts';
import { addLinkCommand } from './commands/link.ts';
import { addPublicKeyCommand } from './commands/public-key.ts';
import { addSecretCommand } from './commands/secret.ts';
import { addSendCommand } from './commands/send/command.ts';
import { addRunCommands } from './commands/serve/command.ts';
import { addShardsCommand } from './commands/shards/command.ts';
import { addShareCommand } from './commands/share/command.ts';
import { addTokenCommand } from './commands/token.ts';
import { addVerifyCommand } from './commands/verify/command.ts';

// A command imports what is large only when it runs, so that the others start quickly.
const program = new Command('invigil').description(description).version(version);
// Commander's own complaints take the form of the others: one line that begins with the program's name.
program.configureOutput({
  outputError: (text, write) =>
    write(
      `invigil: ${text
        .replace(/^error: /, '')
        .trim()
        .replaceAll('\n', ' ')}\n`,
    ),
});
addRunCommands(program);
addTokenCommand(program);
addLinkCommand(program);
addShareCommand(program);
addExportCommand(program);
addVerifyCommand(program);
addPublicKeyCommand(program);
addSendCommand(program);
addDemoCommand(program);
addSecretCommand(program);
addShardsCommand(program);

try {
  await program.parseAsync();
} catch (error) {
  console.error(`invigil: ${messageOf(error)}`);
  process.exitCode = 1;
}
// A service that failed to start leaves timers behind. The empty write lets the output reach a pipe first.
process.stdout.write('', () => process.exit());
