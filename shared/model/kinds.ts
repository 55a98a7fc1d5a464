import type { Kind } from "./records.ts";

interface Traits {
  readonly seenBy: "everyone" | "admins";
  /** Undo is for the map: taking a class back could break code that was built on it. */
  readonly isUndone: boolean;
  /** Such a record has the id of an element or a link, and is removed with it. */
  readonly isAttached?: true;
}

const onTheMap: Traits = { seenBy: "everyone", isUndone: true };
const inTheTools: Traits = { seenBy: "admins", isUndone: false };

export const traitsOf: Readonly<Record<Kind, Traits>> = {
  element: onTheMap,
  link: onTheMap,
  caster: onTheMap,
  code: inTheTools,
  codeChange: inTheTools,
  workspace: inTheTools,
  setting: inTheTools,
  sessionCategory: inTheTools,
  sessionHandler: inTheTools,
  save: inTheTools,
  binding: { seenBy: "admins", isUndone: true, isAttached: true },
  health: { seenBy: "everyone", isUndone: false, isAttached: true },
  credential: inTheTools,
  action: inTheTools,
  run: { seenBy: "everyone", isUndone: false },
  runPlan: inTheTools,
};

export const kinds = Object.keys(traitsOf) as readonly Kind[];
