const fullUpTo = 2500;
const least = 0.3;

/** The part of its usual rounds that a layout of so many nodes gets, so that it fits in a script's time. */
export function effortFor(nodes: number): number {
  return Math.max(least, Math.min(1, fullUpTo / nodes));
}
