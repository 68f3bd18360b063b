#!/usr/bin/env node
import { messageOf } from '@invigil/shared';
import { Command } from 'commander';
import { description, version } from '../../../package.json' with { type: 'json' };
import { addRunCommands } from './commands/run.ts';
import { addSendCommand } from './commands/send.ts';
import { addTokenCommand } from './commands/token.ts';

const program = new Command('invigil').description(description).version(version);
addRunCommands(program);
addTokenCommand(program);
addSendCommand(program);

try {
  await program.parseAsync();
} catch (error) {
  console.error(`invigil: ${messageOf(error)}`);
  process.exitCode = 1;
}
// A service that failed to start leaves timers behind. The empty write lets the output reach a pipe first.
process.stdout.write('', () => process.exit());
