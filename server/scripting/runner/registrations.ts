import type { Change } from "../../../shared/model/changes.ts";
import type { Model } from "../../../shared/model/model.ts";
import type { SessionHandlerRecord } from "../../../shared/model/tool-records.ts";
import type { CodeChange } from "../../../shared/syntax/definitions.ts";
import { findClass } from "../../smalltalk/runtime/globals.ts";

/** What became of the names that a script took from their classes. */
class Fates {
  readonly #removals: Extract<CodeChange, { kind: "classRemoval" }>[] = [];
  readonly #vacant = new Set<string>();

  constructor(codeChanges: readonly CodeChange[]) {
    for (const change of codeChanges) {
      if (change.kind === "class") this.#vacant.delete(change.name);
      if (change.kind !== "classRemoval") continue;
      this.#removals.push(change);
      this.#vacant.add(change.name);
    }
  }

  isVacant(name: string): boolean {
    return this.#vacant.has(name);
  }

  /** Undefined if the class is gone, and no other has taken its name. */
  presentName(name: string): string | undefined {
    let present: string | undefined = name;
    for (const removal of this.#removals) if (removal.name === present) present = removal.renamedTo;
    return present ?? (this.isVacant(name) ? undefined : name);
  }
}

function speaksForClass(handlerClassName: string): boolean {
  const lineage = findClass(handlerClassName)?.lineage() ?? [];
  return lineage.some((each) => each.instanceSide.name === "ClassSessionHandler");
}

function followed(
  handler: SessionHandlerRecord,
  presentName: (name: string) => string | undefined,
): SessionHandlerRecord | undefined {
  const className = presentName(handler.className);
  if (!className) return undefined;
  const isNamedAfterClass = handler.id === handler.className || speaksForClass(className);
  const id = isNamedAfterClass ? presentName(handler.id) : handler.id;
  if (!id) return undefined;
  return id === handler.id && className === handler.className ? handler : { ...handler, id, className };
}

/** A class that is renamed or removed takes its registration with the session along. */
export function registrationChangesFor(
  codeChanges: readonly CodeChange[],
  committed: Model,
  draft: Model,
): Change[] {
  if (!codeChanges.some(({ kind }) => kind === "classRemoval")) return [];
  const fates = new Fates(codeChanges);
  const taken = new Set<string>();
  const removals: Change[] = [];
  const moved: SessionHandlerRecord[] = [];
  for (const handler of draft.all("sessionHandler")) {
    // What the script itself registered means the class that has the name now, if there is one.
    const isNew = committed.get("sessionHandler", handler.id)?.rank !== handler.rank;
    const after = followed(handler, (name) =>
      isNew && !fates.isVacant(name) ? name : fates.presentName(name),
    );
    if (after === handler) {
      taken.add(handler.id);
      continue;
    }
    removals.push({ op: "remove", kind: "sessionHandler", id: handler.id });
    if (after) moved.push(after);
  }
  const additions = [...new Map(moved.map((record) => [record.id, record])).values()]
    .filter(({ id }) => !taken.has(id))
    .map((record): Change => ({ op: "add", kind: "sessionHandler", record }));
  return [...removals, ...additions];
}
