import { createProgram } from '@invigil/cli/program';
import { code, page, sentence, table } from '../markdown.ts';

export function commandsPage() {
  const { commands } = createProgram();
  return page(
    'Commands',
    'the definitions in `apps/cli/src/commands`',
    '`invigil COMMAND --help` prints the same text. A mistake ends a command with a one-line error and ' +
      'exit code 1. In a checkout, run `npm run build` once and use `node dist/invigil.js` for `invigil`. ' +
      '[Settings](settings.md) lists the variables of the servers. Give a token as `INVIGIL_TOKEN` where ' +
      'you can, because other users of the machine can read a flag with `ps`.',
    table(
      ['Command', 'Purpose'],
      commands.map((command) => [`[${code(command.name())}](#invigil-${command.name()})`, sentence(command.summary())]),
    ),
    commands.map(section),
  );
}

function section(command) {
  const help = command.createHelp();
  // A paragraph that ends in a colon is a heading, as "Options:" is in the help.
  const [description, ...topics] = command.description().split(/\n\n(?=.*:\n\n)/);
  const options = command.options.map((option) => [
    code(option.flags) + (option.mandatory ? ', required' : ''),
    sentence(help.optionDescription(option)),
  ]);
  return [
    `## ${code(`invigil ${command.name()}`)}`,
    `\`\`\`\n${help.commandUsage(command)}\n\`\`\``,
    description,
    table(
      ['Argument', 'Meaning'],
      [...command.registeredArguments.map((each) => [code(each.name()), sentence(each.description)]), ...options],
    ),
    topics.map((topic) => topic.replace(/^(.*):/, '### $1')),
  ];
}
