/** One target. Where it is a ratio, `ours` and `baseline` were measured side by side in this run. */
export interface Row {
  readonly what: string;
  readonly unit: string;
  readonly ours: number;
  readonly baseline?: number;
  /** The most that the ratio may be, or the figure itself where there is no baseline. */
  readonly most?: number;
}

export function median(samples: readonly number[]): number {
  const sorted = samples.toSorted((one, other) => one - other);
  return sorted[Math.floor(sorted.length / 2)] ?? Number.NaN;
}

/** Answers whether the target holds. */
export function report({ what, unit, ours, baseline, most }: Row): boolean {
  const figure = (value: number): string => `${Number(value.toPrecision(3))} ${unit}`;
  const holds = most === undefined || ours / (baseline ?? 1) <= most;
  const finding =
    baseline === undefined
      ? figure(ours)
      : `${figure(ours)} against ${figure(baseline)}, ${(ours / baseline).toFixed(2)}×`;
  const target =
    most === undefined ? "no target" : `at most ${baseline === undefined ? figure(most) : `${most}×`}`;
  const verdict = most === undefined ? "" : holds ? "ok" : "MISSED";
  console.log(`${verdict.padEnd(6)} ${what}: ${finding}; ${target}`);
  return holds;
}
