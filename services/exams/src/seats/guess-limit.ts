import ipaddr from 'ipaddr.js';
import { LruMap } from 'toad-cache';
import { normalizeCode } from './join-code.ts';

const MINUTE_MS = 60_000;
/** A right code is remembered for as long as the token that it gives lasts. */
const KNOWN_MS = 24 * 60 * MINUTE_MS;
/** The size of each table. When a table is full, it forgets the entry that was used longest ago. */
const MAX_ENTRIES = 50_000;

/**
 * Limits how many different join codes a network may try. A class tries one code many times, whereas a guesser tries
 * many codes once. Past the limit a right code is refused too, because the answer would otherwise reveal it.
 */
export class GuessLimit {
  readonly #costMs: number;
  /** The time at which each network has its full allowance again. Each new code moves it later by `#costMs`. */
  readonly #refilledAt = new LruMap<number>(MAX_ENTRIES);
  /** The time until which a network may repeat a code without using up its allowance. */
  readonly #tried = new LruMap<number>(MAX_ENTRIES);
  /** The same for codes that proved right. They have their own table, so that wrong guesses cannot evict them. */
  readonly #known = new LruMap<number>(MAX_ENTRIES);

  constructor(perMinute: number) {
    this.#costMs = Math.floor(MINUTE_MS / perMinute);
  }

  /** Counts a try and returns 0. Past the limit, it returns how long to wait and does not count the try. */
  waitMs(now: number, address: string, code: string): number {
    const key = keyOf(address, code);
    if (now < (this.#known.get(key) ?? 0) || now < (this.#tried.get(key) ?? 0)) return 0;
    const network = networkOf(address);
    const refilledAt = Math.max(now, this.#refilledAt.get(network) ?? 0) + this.#costMs;
    if (refilledAt > now + MINUTE_MS) return refilledAt - now - MINUTE_MS;
    this.#refilledAt.set(network, refilledAt);
    this.#tried.set(key, now + MINUTE_MS);
    return 0;
  }

  /** Records that somebody at this address has a right code. That code is then exempt from the limit there. */
  know(now: number, address: string, code: string): void {
    this.#known.set(keyOf(address, code), now + KNOWN_MS);
  }
}

/** All spellings of a code share one key. The key is cut to a length above that of any code, to bound its memory. */
function keyOf(address: string, code: string): string {
  return `${networkOf(address)} ${normalizeCode(code).slice(0, 13)}`;
}

/** An IPv6 machine can use any address of its /64, so the whole /64 counts as one network. */
function networkOf(address: string): string {
  // Some proxies add the client's port.
  const bare = address.replace(/^\[(.*)](?::\d+)?$|^([\d.]+):\d+$/, '$1$2');
  if (!ipaddr.isValid(bare)) return 'unknown';
  const parsed = ipaddr.process(bare);
  return parsed instanceof ipaddr.IPv6 ? parsed.parts.slice(0, 4).join(':') : parsed.toString();
}
