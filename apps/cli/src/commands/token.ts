import { ids } from '@invigil/protocol';
import { type Claims, MAX_NAME_LENGTH, type Role } from '@invigil/shared';
import { type Command, Option } from 'commander';
import { z } from 'zod';
import { addSettings, parseTtl, SIGNING_SETTINGS, tokensFor, ttlOption } from '../settings/options.ts';
import { check, type Flags } from '../settings/settings.ts';

interface TokenFlags extends Flags {
  role: Role;
  sub: string;
  room?: string[];
  name?: string;
  ttl: string;
}

export function addTokenCommand(program: Command): void {
  const command = program
    .command('token')
    .summary('print a token')
    .description(
      'Prints a token. It is signed with INVIGIL_SECRET or INVIGIL_SECRET_FILE, or else with the secret in ' +
        "the data folder. An admin's token opens every room.",
    )
    .addOption(
      new Option('--role <role>', "the holder's role").choices(['sentinel', 'proctor', 'admin']).makeOptionMandatory(),
    )
    .requiredOption('--sub <id>', "the holder's id, such as a student's number; recordings are filed under it")
    .option('--room <room>', 'the room that it opens; repeat it for a Proctor of several', collect)
    .option('--name <text>', 'the name to show; the default is the id')
    .addOption(ttlOption());
  addSettings(command, SIGNING_SETTINGS).action(printToken);
}

function collect(room: string, rooms: string[] = []): string[] {
  return [...rooms, room];
}

async function printToken(flags: TokenFlags): Promise<void> {
  const [claims, ttlMs] = [claimsOf(flags), parseTtl(flags.ttl)];
  console.log(await (await tokensFor(flags)).sign(claims, ttlMs));
}

function claimsOf({ role, room: given = [], ...flags }: TokenFlags): Claims {
  const sub = check('--sub', ids.id, flags.sub);
  const nameRule = z.string().max(MAX_NAME_LENGTH, `must have at most ${MAX_NAME_LENGTH} characters`).optional();
  const name = check('--name', nameRule, flags.name);
  const [room, ...more] = given.map((each) => check('--room', ids.id, each));
  if (role === 'admin') {
    if (room !== undefined) console.error("invigil: An admin's token opens every room. For one, give --role proctor.");
    return { role, sub, name };
  }
  if (room === undefined) throw new Error(`A ${role}'s token needs --room.`);
  if (more.length === 0) return { role, sub, name, room };
  if (role === 'sentinel') throw new Error("A sentinel's token opens one room. Give --room once.");
  return { role, sub, name, room: [room, ...more] };
}
