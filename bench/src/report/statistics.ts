export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** Returns the least value that is at or above this share of the values, or NaN if there are none. */
export function percentile(values: number[], share: number): number {
  return Float64Array.from(values).sort()[Math.ceil(values.length * share) - 1] ?? Number.NaN;
}

export function median(values: number[]): number {
  return percentile(values, 0.5);
}
