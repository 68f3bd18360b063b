// Maps an identity provider's claims about a person to a role and rooms in Invigil.

import { InvigilError, ids } from '@invigil/protocol';
import { type Claims, MAX_NAME_LENGTH } from '@invigil/shared';
import { z } from 'zod';

/** The rooms in a token are limited, because it travels in a header or a URL, and proxies limit those to 8 KiB. */
const MAX_ROOMS_BYTES = 4000;
const STRONGEST_FIRST = ['admin', 'proctor', 'sentinel'] as const;

export type ProviderClaims = Readonly<Record<string, unknown>>;

export interface RoleRule {
  /** The rule matches if each of these claims equals the value, or is a list that contains it. */
  when: Record<string, string | number | boolean>;
  role: Claims['role'];
  rooms?: string[];
  /** Each value of this claim that begins with the prefix names a room. The prefix is not part of the room id. */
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

/**
 * Grants the strongest role that any rule gives, with the rooms of all the rules that give it. If the token cannot hold
 * all those rooms, `wanted` picks one.
 */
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

/** A name with dots is first looked up as one claim, because some claims are URLs, and then as a path. */
function valuesOf(claims: ProviderClaims, name: string): unknown[] {
  // An unverified address is ignored, because many providers let people type any address into their profile.
  if (name === 'email' && claims.email_verified !== true) return [];
  return [member(claims, name) ?? name.split('.').reduce<unknown>(member, claims)].flat();
}

function member(value: unknown, name: string): unknown {
  return typeof value === 'object' && value && Object.hasOwn(value, name) ? Reflect.get(value, name) : undefined;
}
