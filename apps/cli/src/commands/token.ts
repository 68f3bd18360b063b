import { ids, systemClock } from '@invigil/shared';
import { type Claims, MAX_NAME_LENGTH, type Role, Tokens } from '@invigil/shared/node';
import { type Command, Option } from 'commander';
import { z } from 'zod';
import { readKeptSecret } from '../secret.ts';
import { check, type Flags, readSetting } from '../settings.ts';
import { addSettings } from './options.ts';

interface TokenFlags extends Flags {
  role: Role;
  sub: string;
  room?: string[];
  name?: string;
  ttl: string;
}

const UNIT_MS: Record<string, number> = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

export function addTokenCommand(program: Command): void {
  const command = program
    .command('token')
    .description('print a token')
    .addOption(
      new Option('--role <role>', 'what it may do').choices(['sentinel', 'proctor', 'admin']).makeOptionMandatory(),
    )
    .requiredOption('--sub <id>', "whose it is, such as a student's number")
    .option('--room <room>', 'the room that it opens; repeat it for a Proctor of several', collect)
    .option('--name <text>', 'the name to show')
    .option('--ttl <time>', 'how long it lasts, such as 90m, 12h or 7d', '12h');
  addSettings(command, ['data', 'secret']).action(printToken);
}

function collect(room: string, rooms: string[] = []): string[] {
  return [...rooms, room];
}

async function printToken(flags: TokenFlags): Promise<void> {
  const [claims, ttlMs] = [claimsOf(flags), parseTtl(flags.ttl)];
  const data = readSetting('data', flags, process.env);
  const secret = readSetting('secret', flags, process.env) ?? (await readKeptSecret(data));
  if (!secret)
    throw new Error(`There is no secret in ${data}. Set INVIGIL_SECRET, or give the server's --data folder.`);
  console.log(await new Tokens(secret, systemClock).sign(claims, ttlMs));
}

function claimsOf({ role, room: given = [], ...flags }: TokenFlags): Claims {
  const sub = check('--sub', ids.id, flags.sub);
  const nameRule = z.string().max(MAX_NAME_LENGTH, `must have at most ${MAX_NAME_LENGTH} characters`).optional();
  const name = check('--name', nameRule, flags.name);
  const [room, ...more] = given.map((each) => check('--room', ids.id, each));
  if (role === 'admin') return { role, sub, name };
  if (room === undefined) throw new Error(`A ${role}'s token needs --room.`);
  if (more.length === 0) return { role, sub, name, room };
  if (role === 'sentinel') throw new Error("A sentinel's token opens one room. Give --room once.");
  return { role, sub, name, room: [room, ...more] };
}

function parseTtl(text: string): number {
  const [, amount, unit = ''] =
    text
      .trim()
      .toLowerCase()
      .match(/^(\d{1,9}(?:\.\d+)?) ?([smhd])$/) ?? [];
  const ttlMs = Number(amount) * (UNIT_MS[unit] ?? 0);
  if (!(ttlMs > 0)) throw new Error('--ttl must be a number and a unit, such as 30s, 90m, 12h or 7d.');
  return ttlMs;
}
