export function sum(values) {
  return values.reduce((total, value) => total + value, 0);
}

export function percentile(values, share) {
  return Float64Array.from(values).sort()[Math.ceil(values.length * share) - 1];
}
