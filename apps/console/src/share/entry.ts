// The ways in: a code, a name, a seat that this browser remembers, or a token.
import type { Terms } from '@invigil/protocol';
import { decodeJwt } from 'jose/jwt/decode';
import { hasCode, type Seat, takeSeat, termsOfCode, termsOfToken } from './join-api.ts';
import { newKey, recall, remember } from './seat-storage.ts';

export interface Seated {
  kind: 'seated';
  terms: Terms;
  seat: Seat;
  code?: string;
}

export interface Naming {
  kind: 'name';
  code: string;
  terms: Terms;
  /** The student who was here before "Not you?". */
  before?: Seated;
}

export type Step = { kind: 'code'; code?: string; problem?: string } | Naming | Seated;

const TOKEN_KEY = 'invigil.share.token';

export function plainCode(typed: string): string {
  return typed.replace(/[\s-]/g, '').toUpperCase();
}

/** Moves a token from the address bar, where others could read it, to this tab's storage. Returns the tab's token. */
export function takeToken(): string | undefined {
  const linked = new URLSearchParams(location.hash.slice(1)).get('token');
  if (linked) {
    history.replaceState(null, '', location.pathname);
    sessionStorage.setItem(TOKEN_KEY, linked);
  }
  return sessionStorage.getItem(TOKEN_KEY) ?? undefined;
}

export async function enterByToken(token: string): Promise<Seated> {
  const terms = await termsOfToken(token).catch((error: unknown): Terms => {
    if (!hasCode(error, 'room_closed')) throw error;
    // There may be a backlog to deliver, and nothing more will be captured.
    return { room: '', title: 'Exam', streams: [], notice: '', hasRoster: false };
  });
  const { name, sub } = decodeJwt<{ name?: string }>(token);
  return { kind: 'seated', terms, seat: { token, name: name ?? sub ?? '' } };
}

export async function enterByCode(code: string): Promise<Step> {
  const memory = recall(code);
  const { last } = memory;
  if (!last) return { kind: 'name', code, terms: await termsOfCode(code) };
  try {
    const [terms, seat] = await Promise.all([termsOfCode(code), takeSeat(code, last.seat.name, last.key)]);
    remember(code, { ...memory, last: { ...last, seat, terms } });
    return { kind: 'seated', code, terms, seat };
  } catch (error) {
    // The old token still delivers what was captured, after the exam or once the server is back.
    if (hasCode(error, 'room_closed', 'unavailable', 'rate_limited')) return { kind: 'seated', code, ...last };
    // The seat was given up, or the roster has changed. Any other cause shows again here.
    return { kind: 'name', code, terms: await termsOfCode(code) };
  }
}

export async function enterByName({ code, terms }: Naming, name: string): Promise<Seated> {
  const memory = recall(code);
  remember(code, memory);
  const seat = await takeSeat(code, name, memory.spareKey);
  remember(code, { spareKey: newKey(), last: { key: memory.spareKey, seat, terms } });
  return { kind: 'seated', code, terms, seat };
}
