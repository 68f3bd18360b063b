// A student enters an exam with a code and a name, with a seat that this browser has saved, or with a token.
import type { Terms } from '@invigil/protocol';
import { decodeJwt } from 'jose/jwt/decode';
import { hasCode, type Seat, takeSeat, termsOfCode, termsOfToken } from './join-api.ts';
import { loadSeat, saveSeat } from './seat-storage.ts';

export interface SeatedStep {
  kind: 'seated';
  terms: Terms;
  seat: Seat;
  code?: string;
}

export interface NameStep {
  kind: 'name';
  code: string;
  terms: Terms;
  /** The previous student's seat, if somebody has pressed "Not you?". */
  before?: SeatedStep;
}

export type Step = { kind: 'code'; code?: string; problem?: string } | NameStep | SeatedStep;

export function plainCode(typed: string): string {
  return typed.replace(/[\s-]/g, '').toUpperCase();
}

export async function enterByToken(token: string): Promise<SeatedStep> {
  const terms = await termsOfToken(token).catch((error: unknown): Terms => {
    if (!hasCode(error, 'room_closed')) throw error;
    // The exam is over, but there may be a backlog to deliver. Empty terms will do, because nothing more is captured.
    return { room: '', title: 'Exam', streams: [], notice: '', hasRoster: false };
  });
  const { name, sub } = decodeJwt<{ name?: string }>(token);
  return { kind: 'seated', terms, seat: { token, name: name ?? sub ?? '' } };
}

export async function enterByCode(code: string): Promise<Step> {
  const saved = loadSeat(code);
  const { last } = saved;
  if (!last) return { kind: 'name', code, terms: await termsOfCode(code) };
  try {
    const [terms, seat] = await Promise.all([termsOfCode(code), takeSeat(code, last.seat.name, last.key)]);
    saveSeat(code, { ...saved, last: { ...last, seat, terms } });
    return { kind: 'seated', code, terms, seat };
  } catch (error) {
    // The old token still delivers what was captured, after the exam or once the server is back.
    if (hasCode(error, 'room_closed', 'unavailable', 'rate_limited')) return { kind: 'seated', code, ...last };
    // The seat was released, or the roster has changed, so the student is asked for a name. If the cause was something
    // else, this request fails too and reports it.
    return { kind: 'name', code, terms: await termsOfCode(code) };
  }
}

export async function enterByName({ code, terms }: NameStep, name: string): Promise<SeatedStep> {
  const saved = loadSeat(code);
  saveSeat(code, saved);
  const seat = await takeSeat(code, name, saved.spareKey);
  saveSeat(code, { spareKey: crypto.randomUUID(), last: { key: saved.spareKey, seat, terms } });
  return { kind: 'seated', code, terms, seat };
}
