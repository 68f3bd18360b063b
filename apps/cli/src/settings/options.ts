import { systemClock } from '@invigil/primitives';
import { Tokens } from '@invigil/shared';
import { type Command, Option } from 'commander';
import { z } from 'zod';
import { existingSecret } from '../files/secrets.ts';
import { check, type Flags, readSetting, SETTINGS, type Setting, type SettingName } from './settings.ts';

/** A command needs these settings to sign tokens. */
export const SIGNING_SETTINGS: readonly SettingName[] = ['data', 'secret', 'secretFile'];

const UNIT_MS: Record<string, number> = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

/** Adds the flags of these settings, and lists in the help those that are only variables. */
export function addSettings(command: Command, names: readonly SettingName[]): Command {
  const variables: string[] = [];
  for (const name of names) {
    const { variable, flag, help, fallback }: Setting = SETTINGS[name];
    if (flag)
      command.addOption(new Option(flag, `${help} (${fallback ? `default: ${fallback}, ` : ''}env: ${variable})`));
    else variables.push(`  ${variable.padEnd(26)}  ${help}${fallback ? ` (default: ${fallback})` : ''}`);
  }
  return variables.length > 0 ? command.addHelpText('after', `\nEnvironment:\n${variables.join('\n')}`) : command;
}

export async function tokensFor(flags: Flags): Promise<Tokens> {
  const data = readSetting('data', flags, process.env);
  const secret = readSetting('secret', flags, process.env);
  const secretFile = readSetting('secretFile', flags, process.env);
  return new Tokens(await existingSecret({ data, secret, secretFile }), systemClock);
}

/** The flags of a command that connects to a server with a token. */
export interface ClientFlags {
  url: string;
  token?: string;
  ca?: string;
}

export function urlOption(): Option {
  return new Option('--url <url>', "the server's address, such as http://127.0.0.1:8080").makeOptionMandatory();
}

export function parseUrl(text: string): string {
  const address = z.url({ protocol: /^(http|ws)s?$/, error: 'must be like http://127.0.0.1:8080' });
  // People paste the address of a page, such as the students' join page, so the page's own part is removed.
  const url = new URL(check('--url', address, text.trim()));
  Object.assign(url, { hash: '', search: '' });
  return url.href.replace(/(\/v1\/ingest|\/join)?\/?$/, '');
}

/** The token can also be a variable, because other users of a machine can read a command's flags. */
export function tokenOption(description: string): Option {
  return new Option('--token <token>', description).env('INVIGIL_TOKEN');
}

/** Removes white space, which a long token gains when it is copied from a terminal that wrapped it. */
export function parseToken(text: string | undefined): string {
  if (!text) throw new Error('No token was given. Set INVIGIL_TOKEN, or give --token.');
  const token = text.replace(/^\s*Bearer /i, '').replace(/\s/g, '');
  return check('--token or INVIGIL_TOKEN', z.string().regex(/^[\w.-]+$/, 'must be a token and nothing else'), token);
}

export function caOption(): Option {
  return new Option('--ca <file>', "trust only the certificates in this file: the server's, or its authority's").env(
    'INVIGIL_CA',
  );
}

export function ttlOption(): Option {
  return new Option('--ttl <time>', 'how long it lasts, such as 90m, 12h or 7d').default('12h');
}

export function parseTtl(text: string): number {
  const [, amount, unit = ''] = /^(\d{1,9}(?:\.\d+)?) ?([smhd])$/.exec(text.trim().toLowerCase()) ?? [];
  const ttlMs = Number(amount) * (UNIT_MS[unit] ?? 0);
  if (!(ttlMs > 0)) throw new Error('--ttl must be a number and a unit, such as 30s, 90m, 12h or 7d.');
  return ttlMs;
}
