import ipaddr from 'ipaddr.js';
import { LruMap } from 'toad-cache';

const MINUTE_MS = 60_000;
/** As long as the token that a code gives. */
const KNOWN_MS = 24 * 60 * MINUTE_MS;
/** Of each table. Past this, the entry that was used longest ago is forgotten. */
const MAX_ENTRIES = 50_000;

/**
 * Limits how many different codes a network may try. A class tries one code many times, and a guesser many codes
 * once. Past the limit a right code is refused like a wrong one, or the refusal would tell them apart.
 */
export class GuessLimit {
  readonly #costMs: number;
  /** When each network's allowance would be whole again. */
  readonly #paidAt = new LruMap<number>(MAX_ENTRIES);
  /** Until when a network may repeat a code for nothing. Right ones are kept apart, where guesses cannot evict them. */
  readonly #tried = new LruMap<number>(MAX_ENTRIES);
  readonly #known = new LruMap<number>(MAX_ENTRIES);

  constructor(perMinute: number) {
    this.#costMs = Math.floor(MINUTE_MS / perMinute);
  }

  /** Counts a try, and returns 0. Past the limit it counts nothing, and returns how long to wait. */
  waitMs(now: number, address: string, code: string): number {
    const key = keyOf(address, code);
    if (now < (this.#known.get(key) ?? 0) || now < (this.#tried.get(key) ?? 0)) return 0;
    const network = networkOf(address);
    const paidAt = Math.max(now, this.#paidAt.get(network) ?? 0) + this.#costMs;
    if (paidAt > now + MINUTE_MS) return paidAt - now - MINUTE_MS;
    this.#paidAt.set(network, paidAt);
    this.#tried.set(key, now + MINUTE_MS);
    return 0;
  }

  /** Somebody at this address has the code, so everybody there may use it, whatever else is tried from there. */
  know(now: number, address: string, code: string): void {
    this.#known.set(keyOf(address, code), now + KNOWN_MS);
  }
}

/** Spellings that joining takes for one code are one code here. What is cut off is too long to be any. */
function keyOf(address: string, code: string): string {
  const plain = code
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[^A-Z0-9]/g, '');
  return `${networkOf(address)} ${plain.slice(0, 12)}`;
}

/** With IPv6 one machine can use any address of its /64. */
function networkOf(address: string): string {
  // Some proxies add the client's port.
  const bare = address.replace(/^\[(.*)](?::\d+)?$|^([\d.]+):\d+$/, '$1$2');
  if (!ipaddr.isValid(bare)) return 'unknown';
  const parsed = ipaddr.process(bare);
  return parsed instanceof ipaddr.IPv6 ? parsed.parts.slice(0, 4).join(':') : parsed.toString();
}
