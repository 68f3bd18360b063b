// From what an identity provider says of a person to what Invigil lets them do.

import { InvigilError, ids } from '@invigil/protocol';
import { type Claims, MAX_NAME_LENGTH } from '@invigil/shared';
import { z } from 'zod';

/** A token travels in a header or a URL, of which proxies take 8 KiB. */
const MAX_ROOMS_BYTES = 4000;
const STRONGEST_FIRST = ['admin', 'proctor', 'sentinel'] as const;

export type ProviderClaims = Readonly<Record<string, unknown>>;

export interface RoleRule {
  /** Each of these claims must be this value, or a list that has it. */
  when: Record<string, string | number | boolean>;
  role: Claims['role'];
  rooms?: string[];
  /** The values of this claim that begin with the prefix are rooms, without it. */
  roomsFrom?: { claim: string; prefix?: string };
}

export const roleRules: z.ZodType<RoleRule[]> = z
  .array(
    z
      .strictObject({
        when: z
          .record(z.string(), z.union([z.string(), z.number(), z.boolean()], 'must be a text, a number or a boolean'))
          .refine((when) => Object.keys(when).length > 0, 'must name a claim'),
        role: z.enum(STRONGEST_FIRST, 'must be admin, proctor or sentinel'),
        rooms: z.array(ids.id).min(1, 'must name a room').optional(),
        roomsFrom: z.strictObject({ claim: z.string(), prefix: z.string().optional() }).optional(),
      })
      .refine((rule) => rule.role === 'admin' || rule.rooms || rule.roomsFrom, 'needs rooms or roomsFrom')
      .refine((rule) => rule.role !== 'admin' || !(rule.rooms || rule.roomsFrom), 'cannot limit an admin to rooms'),
    'must be a list of rules',
  )
  .min(1, 'must have a rule');

/** The strongest role that any rule gives, with the rooms of all that give it. `wanted` picks where not all fit. */
export function grant(
  { rules, idClaim }: { rules: RoleRule[]; idClaim: string },
  claims: ProviderClaims,
  wanted?: string,
): Claims {
  const matching = rules.filter((rule) => matches(rule, claims));
  for (const role of STRONGEST_FIRST) {
    const giving = matching.filter((rule) => rule.role === role);
    if (role === 'admin') {
      if (giving.length > 0) return { role, ...personOf(claims, idClaim) };
      continue;
    }
    const rooms = [...new Set(giving.flatMap((rule) => roomsGivenBy(rule, claims)))];
    if (rooms.length === 0) continue;
    const person = personOf(claims, idClaim);
    if (role === 'proctor' && Buffer.byteLength(JSON.stringify(rooms)) <= MAX_ROOMS_BYTES)
      return { role, ...person, room: rooms };
    return { role, ...person, room: pick(rooms, wanted) };
  }
  throw new InvigilError('forbidden', 'This account has no role in Invigil. Ask whoever runs it for one.');
}

function pick(rooms: string[], wanted: string | undefined): string {
  const room = wanted ?? (rooms.length === 1 ? rooms[0] : undefined);
  if (room === undefined)
    throw new InvigilError('forbidden', 'This account is in several exams. Open the link of the one that you want.');
  if (!rooms.includes(room)) throw new InvigilError('forbidden', 'This account is not in this exam. Check the link.');
  return room;
}

function matches({ when }: RoleRule, claims: ProviderClaims): boolean {
  return Object.entries(when).every(([name, value]) => valuesOf(claims, name).includes(value));
}

function roomsGivenBy({ rooms = [], roomsFrom }: RoleRule, claims: ProviderClaims): string[] {
  if (!roomsFrom) return rooms;
  const { claim, prefix = '' } = roomsFrom;
  const named = textsOf(claims, claim).flatMap((text) => (text.startsWith(prefix) ? text.slice(prefix.length) : []));
  return [...rooms, ...named.filter((room) => ids.id.safeParse(room).success)];
}

function personOf(claims: ProviderClaims, idClaim: string): { sub: string; name?: string } {
  const { data: sub } = ids.id.safeParse(textsOf(claims, idClaim)[0]);
  if (sub === undefined)
    throw new InvigilError(
      'forbidden',
      `This account's "${idClaim}" is missing or no id. Check INVIGIL_OIDC_ID_CLAIM.`,
    );
  const [name] = ['name', 'preferred_username', 'email'].flatMap((claim) => textsOf(claims, claim));
  return { sub, name: name?.slice(0, MAX_NAME_LENGTH) };
}

function textsOf(claims: ProviderClaims, name: string): string[] {
  return valuesOf(claims, name)
    .filter((value) => typeof value === 'string' || typeof value === 'number')
    .map(String);
}

/** A name with dots is a claim of its own if there is one, as a URL is, and otherwise a path. */
function valuesOf(claims: ProviderClaims, name: string): unknown[] {
  // Many providers let people type any address into their profile.
  if (name === 'email' && claims.email_verified !== true) return [];
  return [member(claims, name) ?? name.split('.').reduce<unknown>(member, claims)].flat();
}

function member(value: unknown, name: string): unknown {
  return typeof value === 'object' && value && Object.hasOwn(value, name) ? Reflect.get(value, name) : undefined;
}
