const units = [
  ["d", 86_400],
  ["h", 3600],
  ["min", 60],
  ["s", 1],
] as const;

/** Such as `250 ms`, `2.5 s` or `1 h 30 min`: at most two units. */
export function timeSpan(milliseconds: number): string {
  if (milliseconds > 0 && milliseconds < 1000) return `${milliseconds} ms`;
  if (milliseconds < 60_000) return `${Math.round(milliseconds / 100) / 10} s`;
  let rest = milliseconds / 1000;
  const parts = units.flatMap(([unit, seconds]) => {
    const count = Math.floor(rest / seconds);
    rest %= seconds;
    return count > 0 ? `${count} ${unit}` : [];
  });
  return parts.slice(0, 2).join(" ");
}
