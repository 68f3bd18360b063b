import { type Command, Option } from 'commander';
import { SETTINGS, type Setting, type SettingName } from '../settings.ts';

/** Adds the flags of these settings, and lists in the help those that are only variables. */
export function addSettings(command: Command, names: readonly SettingName[]): Command {
  const variables: string[] = [];
  for (const name of names) {
    const { variable, flag, help, fallback }: Setting = SETTINGS[name];
    if (flag)
      command.addOption(new Option(flag, `${help} (${fallback ? `default: ${fallback}, ` : ''}env: ${variable})`));
    else variables.push(`  ${variable.padEnd(20)}  ${help}${fallback ? ` (default: ${fallback})` : ''}`);
  }
  return command.addHelpText('after', `\nEnvironment:\n${variables.join('\n')}`);
}
