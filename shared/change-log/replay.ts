import type { Model } from "../model/model.ts";
import type { CodeChangeRecord } from "../model/tool-records.ts";
import { Refusal } from "../refusal.ts";
import { codeIdOf, type Definition } from "../syntax/definitions.ts";
import {
  changedFields,
  changesAnything,
  classNameOf,
  differences,
  type Edit,
  refiled,
  renameIn,
  subjectOf,
} from "./edits.ts";

export type Direction = "revert" | "reapply";

/** What reverting or reapplying some entries comes to. The server performs it; a page warns by it. */
export class Replay {
  /** In order. A rename is a round of its own; the edits of any other round are to different targets. */
  readonly rounds: Edit[][] = [];
  /** The classes and methods that would lose a change other than the chosen ones. */
  readonly overwritten = new Set<string>();
  readonly #round = new Map<string, Edit>();
  #code: Map<string, Definition>;

  /**
   * `code` is the users' code as it is now, by id.
   * @throws Refusal if an entry has left the log, or its class has been renamed since.
   */
  constructor(
    direction: Direction,
    ids: Iterable<number>,
    log: Model,
    code: ReadonlyMap<string, Definition>,
  ) {
    this.#code = new Map(code);
    const chosen = Array.from(new Set(ids), (id) => entryNumbered(id, log));
    if (direction === "reapply") {
      for (const entry of chosen.sort((a, b) => a.id - b.id)) this.#play(entry);
    } else {
      const renames = [...log.all("codeChange")].filter(renameIn);
      for (const entry of withLostMethods(chosen, log).sort((a, b) => b.id - a.id)) {
        this.#refuseIfRenamed(entry, renames);
        this.#play({ before: entry.after, after: entry.before });
      }
    }
    this.#endRound();
  }

  #refuseIfRenamed(entry: CodeChangeRecord, renames: readonly CodeChangeRecord[]): void {
    const className = classNameOf(subjectOf(entry));
    if (this.#code.has(className)) return;
    const rename = renames.find((each) => each.id > entry.id && renameIn(each)?.from === className);
    if (rename && this.#code.has(rename.target))
      throw new Refusal(
        "Error",
        `${className} has since been renamed to ${rename.target}. Revert that first.`,
      );
  }

  #play(edit: Edit): void {
    const rename = renameIn(edit);
    if (!rename) this.#change(edit);
    else if (this.#code.has(rename.from) || !this.#code.has(rename.to)) {
      this.#endRound();
      this.rounds.push([edit]);
      this.#code = refiled(this.#code.values(), new Map([[rename.from, rename.to]]));
    }
  }

  /** Only the fields that the edit changed are set, so reverting a comment keeps a slot that came later. */
  #change(edit: Edit): void {
    const { before, after } = edit;
    const id = codeIdOf(subjectOf(edit));
    const present = this.#code.get(id) ?? null;
    const wanted = before && after && present ? { ...present, ...differences(before, after) } : after;
    const actual = { before: present, after: wanted };
    if (losesOtherWork(actual, before)) this.overwritten.add(id);
    this.#round.set(id, { ...(this.#round.get(id) ?? actual), after: wanted });
    if (wanted) this.#code.set(id, wanted);
    else this.#code.delete(id);
  }

  #endRound(): void {
    const edits = [...this.#round.values()].filter(changesAnything);
    this.#round.clear();
    if (edits.length > 0) this.rounds.push(edits);
    const removed = new Set(edits.filter(({ after }) => !after).map((edit) => codeIdOf(subjectOf(edit))));
    for (const [id, definition] of this.#code) {
      if (!removed.has(classNameOf(definition))) continue;
      this.overwritten.add(id);
      this.#code.delete(id);
    }
  }
}

export function entryNumbered(id: number, log: Model): CodeChangeRecord {
  const entry = log.get("codeChange", id);
  if (entry) return entry;
  throw new Refusal("NotFound", `The change log has no entry ${id}. It keeps only the latest changes.`);
}

/** Whether an edit replaces something other than what its entry expects to find. */
function losesOtherWork(actual: Edit, expected: Definition | null): boolean {
  if (!actual.before || !changesAnything(actual)) return false;
  if (!expected) return true;
  const changedSince = changedFields({ before: expected, after: actual.before });
  const replaced = actual.after ? changedFields(actual) : changedSince;
  return changedSince.some((field) => replaced.includes(field));
}

/** A removed class comes back with the methods that went with it. */
function withLostMethods(chosen: readonly CodeChangeRecord[], log: Model): CodeChangeRecord[] {
  const removals = new Set(
    chosen.filter(({ after }) => !after).map(({ batch, target }) => `${batch} ${target}`),
  );
  const lost = [...log.all("codeChange")].filter(
    (entry) => !entry.after && removals.has(`${entry.batch} ${classNameOf(subjectOf(entry))}`),
  );
  return [...new Set([...chosen, ...lost])];
}

export function overwriteWarning(direction: Direction, targets: ReadonlySet<string>): string {
  const named = [...targets].slice(0, 3).join(", ");
  const more = targets.size > 3 ? ` and ${(targets.size - 3).toLocaleString("en")} more` : "";
  return `This ${direction} overwrites later changes to ${named}${more}. They stay in the change log.`;
}
