/** Searches from `from` up to `to` for the number at which `isBefore` turns from true to false. */
export function partitionPoint(from: number, to: number, isBefore: (number: number) => boolean): number {
  let [low, high] = [from, to];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isBefore(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
