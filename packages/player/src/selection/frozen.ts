/** Freezes a value and everything in it, so that a listener cannot change a collection for the others. */
export function frozen<T extends object>(value: T): T {
  for (const part of Object.values(value)) if (part && typeof part === 'object') frozen(part);
  return Object.freeze(value);
}
