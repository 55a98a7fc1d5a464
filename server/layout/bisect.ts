/**
 * The largest value between two positive ones that passes a test, to within a few percent, else the lower.
 * The test must fail for all values above one that fails.
 */
export function largestWhere(passes: (value: number) => boolean, least: number, most: number): number {
  let [low, high] = [least, most];
  while (high > 1.02 * low) {
    const middle = Math.sqrt(low) * Math.sqrt(high);
    if (passes(middle)) low = middle;
    else high = middle;
  }
  return low;
}
