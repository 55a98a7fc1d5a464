import { limits } from "../limits.ts";

/** The wanted name, or else the first free one of its series: `web-3` leads to `web-4`, `Paris` to `Paris 2`. */
export function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  if (!isTaken(wanted)) return wanted;
  const digits = /\d{1,9}$/.exec(wanted)?.[0];
  const stem = [...(digits ? wanted.slice(0, -digits.length) : `${wanted} `)];
  for (let number = digits ? Number(digits) + 1 : 2; ; number++) {
    const suffix = String(number).padStart(digits?.length ?? 1, "0");
    const name = stem.slice(0, limits.nameCharacters - suffix.length).join("") + suffix;
    if (!isTaken(name)) return name;
  }
}
