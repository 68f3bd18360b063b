import { webcrypto } from 'node:crypto';
import type { Clock } from '@invigil/primitives';
import { InvigilError, ids } from '@invigil/protocol';
import { errors, type JWTPayload, jwtVerify, SignJWT } from 'jose';
import { z } from 'zod';

export const MIN_SECRET_BYTES = 32;
export const MAX_NAME_LENGTH = 512;

const { id } = ids;
const person = { sub: id, name: z.string().max(MAX_NAME_LENGTH).optional() };
const claimsSchema = z.discriminatedUnion('role', [
  z.object({ role: z.literal('sentinel'), ...person, room: id }),
  z.object({ role: z.literal('proctor'), ...person, room: z.union([id, z.array(id)], 'must name a room or a list') }),
  z.object({ role: z.literal('admin'), ...person }),
]);

export type Claims = z.infer<typeof claimsSchema>;
export type Role = Claims['role'];

/** Someone whose token has been checked. */
export type Principal = Claims & { expiresAt: number };

export class Tokens {
  readonly #key: Promise<webcrypto.CryptoKey>;
  readonly #secondKey: Promise<webcrypto.CryptoKey> | undefined;
  readonly #clock: Clock;

  /** Tokens that were signed with `secondSecret` are accepted too, which lets an operator rotate the secret. */
  constructor(secret: string, clock: Clock, secondSecret?: string) {
    this.#key = importKey(secret);
    this.#secondKey = secondSecret ? importKey(secondSecret) : undefined;
    this.#clock = clock;
  }

  async sign(claims: Claims, ttlMs: number): Promise<string> {
    return new SignJWT(claims)
      .setProtectedHeader({ alg: 'HS256', typ: 'JWT' })
      .setExpirationTime(Math.ceil((this.#clock.now() + ttlMs) / 1000))
      .sign(await this.#key);
  }

  async verify(token: string | undefined): Promise<Principal> {
    if (!token) throw unauthorized('No token was given');
    const payload = await this.#open(token).catch((error: unknown) => {
      if (error instanceof errors.JWTExpired) throw tokenExpired();
      if (error instanceof errors.JWSSignatureVerificationFailed) throw unauthorized('The token is for another secret');
      throw error instanceof errors.JOSEError ? unauthorized(`The token is not valid (${error.message})`) : error;
    });
    const { data, error } = claimsSchema.safeParse(payload);
    if (error) throw unauthorized(`The token is not valid (${ids.explain(error)})`);
    return { ...data, expiresAt: (payload.exp ?? 0) * 1000 };
  }

  async #open(token: string): Promise<JWTPayload> {
    const options = { algorithms: ['HS256'], requiredClaims: ['exp'], currentDate: new Date(this.#clock.now()) };
    try {
      return (await jwtVerify(token, await this.#key, options)).payload;
    } catch (error) {
      if (!this.#secondKey || !(error instanceof errors.JWSSignatureVerificationFailed)) throw error;
      return (await jwtVerify(token, await this.#secondKey, options)).payload;
    }
  }
}

function importKey(secret: string): Promise<webcrypto.CryptoKey> {
  const algorithm = { name: 'HMAC', hash: 'SHA-256' };
  return webcrypto.subtle.importKey('raw', Buffer.from(secret), algorithm, false, ['sign', 'verify']);
}

export function tokenExpired(): InvigilError {
  return unauthorized('The token has expired');
}

function unauthorized(cause: string): InvigilError {
  return new InvigilError('unauthorized', `${cause}. Get one from whoever runs the exam, or with "invigil token".`);
}

/** The rooms that a token opens. It returns `undefined` for an admin's token, which opens every room. */
export function roomsOf(claims: Claims): string[] | undefined {
  return claims.role === 'admin' ? undefined : [claims.room].flat();
}

export function mayEnter(claims: Claims, room: string): boolean {
  return roomsOf(claims)?.includes(room) ?? true;
}

export function requireRoom(claims: Claims, room: string): void {
  if (!mayEnter(claims, room)) throw new InvigilError('forbidden', 'The token is for another room. Get one for this.');
}

export function requireRole(claims: Claims, roles: readonly Role[]): void {
  if (roles.includes(claims.role)) return;
  throw new InvigilError('forbidden', `The token's role is ${claims.role}. Use one for ${roles.join(' or ')}.`);
}
