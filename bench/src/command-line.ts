// Checks a benchmark's flags, and ends it with a message when it cannot go on.

export function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

export function failAfter(minutes: number): void {
  setTimeout(() => fail(`The benchmark did not end within ${minutes} minutes.`), minutes * 60_000).unref();
}

/** Reads the value of a flag that is a whole number. */
export function count(flag: string, text: string, most: number): number {
  const value = Number(text);
  return Number.isInteger(value) && value >= 1 && value <= most ? value : fail(`--${flag} must be 1 to ${most}.`);
}

/** Reads the value of a flag that lists some keys of `choices`, with commas between them. */
export function choose<Name extends string>(flag: string, text: string, choices: Record<Name, unknown>): Name[] {
  const names = [...new Set(text.split(','))];
  const isKnown = (name: string): name is Name => Object.hasOwn(choices, name);
  return names.every(isKnown) ? names : fail(`--${flag} takes some of ${Object.keys(choices)}.`);
}
