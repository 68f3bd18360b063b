// What this browser remembers of each exam, so that a student who comes back is the same Sentinel.
import type { Terms } from '@invigil/protocol';
import type { Seat } from './join-api.ts';

export interface Memory {
  /** The key for the next student to join here. It is kept before it is used, in case the answer is lost. */
  spareKey: string;
  last?: { key: string; seat: Seat; terms: Terms };
}

/** All there is in a browser that refuses storage: joining works, and a reload is a new student. */
const unsaved = new Map<string, Memory>();

export function recall(code: string): Memory {
  try {
    const text = localStorage.getItem(`invigil.seat.${code}`);
    if (text) return JSON.parse(text);
  } catch (error) {
    console.warn('The seat in this exam could not be read.', error);
  }
  return unsaved.get(code) ?? { spareKey: newKey() };
}

export function remember(code: string, memory: Memory): void {
  unsaved.set(code, memory);
  try {
    localStorage.setItem(`invigil.seat.${code}`, JSON.stringify(memory));
  } catch (error) {
    console.warn('The seat in this exam could not be saved.', error);
  }
}

export function newKey(): string {
  return crypto.randomUUID();
}
