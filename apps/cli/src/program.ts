import { Command } from 'commander';
import { description, version } from '../../../package.json' with { type: 'json' };
import { addDemoCommand } from './commands/demo/command.ts';
import { addExportCommand } from './commands/export/command.ts';
import { addLinkCommand } from './commands/link.ts';
import { addPublicKeyCommand } from './commands/public-key.ts';
import { addSecretCommand } from './commands/secret.ts';
import { addSendCommand } from './commands/send/command.ts';
import { addServerCommands } from './commands/serve/command.ts';
import { addShardsCommand } from './commands/shards/command.ts';
import { addShareCommand } from './commands/share/command.ts';
import { addTokenCommand } from './commands/token.ts';
import { addVerifyCommand } from './commands/verify/command.ts';

/**
 * Builds the `invigil` command without running it. Each subcommand imports its large dependencies only when it runs,
 * so that `--help` and the light commands start without loading the server.
 */
export function createProgram(): Command {
  const program = new Command('invigil').description(description).version(version);
  program.configureOutput({ outputError: (text, write) => write(asErrorLine(text)) });
  addServerCommands(program);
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
  return program;
}

/** Gives Commander's errors the form of all others: one line that begins with the program's name. */
function asErrorLine(text: string): string {
  const message = text.replace(/^error: /, '').trim();
  return `invigil: ${message.replaceAll('\n', ' ')}\n`;
}
