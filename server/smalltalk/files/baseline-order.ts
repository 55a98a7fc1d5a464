import { nearestName } from "../../../shared/text/nearest-name.ts";

/** What a baseline says about one package or group. The project itself has the empty name. */
export interface BaselinePart {
  readonly name: string;
  readonly isGroup: boolean;
  /** For a group, its members. */
  readonly requires: readonly string[];
  /** These load whenever it does, in no particular order. */
  readonly includes: readonly string[];
  readonly preLoadDoIt: string | null;
  readonly postLoadDoIt: string | null;
}

/**
 * The packages to load, each after those that it requires.
 * @param targets groups or packages. Without any, the group `default` loads, or else everything.
 * @param present the packages that have a folder
 */
export function loadOrder(
  parts: readonly BaselinePart[],
  targets: readonly string[],
  present: readonly string[],
  refuse: (problem: string) => never,
): string[] {
  const byName = new Map(parts.map((part) => [part.name, part]));
  const everything = parts.filter(({ name, isGroup }) => name && !isGroup).map(({ name }) => name);
  const wanted = (targets.length > 0 ? targets : ["default"]).flatMap((name) =>
    name === "ALL" || (name === "default" && !byName.has(name)) ? everything : [name],
  );
  const done = new Set<string>();

  const refuseMissing = (name: string, needer: string | undefined): never => {
    const near = nearestName(name, [
      ...present,
      ...parts.filter(({ isGroup }) => isGroup).map((each) => each.name),
    ]);
    const advice = near ? `Did you mean '${near}'?` : "Add its folder, or take it out of the baseline.";
    return refuse(`The package '${name}' is missing${needer ? `, and '${needer}' needs it` : ""}. ${advice}`);
  };
  const visit = (name: string, trail: readonly string[]): void => {
    if (done.has(name)) return;
    if (trail.includes(name)) {
      const cycle = [...trail.slice(trail.indexOf(name)), name].join(" → ");
      refuse(`The packages require each other in a cycle: ${cycle}. Remove one of these requirements.`);
    }
    const part = byName.get(name);
    if (!part?.isGroup && !present.includes(name)) refuseMissing(name, trail.at(-1));
    for (const required of part?.requires ?? []) visit(required, [...trail, name]);
    done.add(name);
    wanted.push(...(part?.includes ?? []));
  };
  for (const name of wanted) visit(name, []);
  return [...done].filter((name) => !byName.get(name)?.isGroup);
}
