// The browser saves its seat in each exam, so that a student who comes back is the same Sentinel.
import type { Terms } from '@invigil/protocol';
import type { Seat } from './join-api.ts';

export interface SavedSeat {
  /**
   * The key for the next student who joins here. It is saved before use, so that a retry after a lost answer gets the
   * same seat.
   */
  spareKey: string;
  last?: { key: string; seat: Seat; terms: Terms };
}

/**
 * This is the fallback for a browser that refuses storage. Joining still works, but a reload counts as a new student.
 */
const unsaved = new Map<string, SavedSeat>();

export function loadSeat(code: string): SavedSeat {
  try {
    const text = localStorage.getItem(`invigil.seat.${code}`);
    if (text) return JSON.parse(text);
  } catch (error) {
    console.warn('The seat in this exam could not be read.', error);
  }
  return unsaved.get(code) ?? { spareKey: crypto.randomUUID() };
}

export function saveSeat(code: string, saved: SavedSeat): void {
  unsaved.set(code, saved);
  try {
    localStorage.setItem(`invigil.seat.${code}`, JSON.stringify(saved));
  } catch (error) {
    console.warn('The seat in this exam could not be saved.', error);
  }
}
