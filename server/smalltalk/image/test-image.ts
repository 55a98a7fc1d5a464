import { classOf } from "../runtime/globals.ts";
import { type Definition, instantiate, type Slots } from "../smalltalk.ts";
import { TestScripts } from "../test-scripts.ts";
import { type Outsiders, readImage, writeImage } from "./image.ts";

const packages = [
  { sources: { "Valve.st": "Class { #name : 'Valve', #superclass : 'Object', #instVars : [ 'id' ] }" } },
];

/** A Valve stands for something outside the graph. Only those with ids below 10 are still there after a boot. */
export const valves: Outsiders = {
  nameOf: (value) =>
    classOf(value).name === "Valve" ? ["valve", Number((value as Slots<"id">)._id)] : undefined,
  named: (_, id) => (Number(id) < 10 ? Object.assign(instantiate("Valve"), { _id: id }) : undefined),
};

/** A Smalltalk for tests that keeps its code across boots, as the server does. */
export class TestImage {
  scripts = new TestScripts({ packages });
  readonly #definitions: Definition[] = [];

  print(source: string, workspace = "ada"): string {
    const evaluation = this.scripts.smalltalk.evaluate(source, { workspace, timeoutMs: 20_000 });
    if (!evaluation.ok) throw new Error(`The script failed: ${evaluation.error.message}`);
    for (const change of evaluation.codeChanges) {
      if (change.kind === "class" || change.kind === "method") this.#definitions.push(change);
    }
    return evaluation.printed;
  }

  /** Saves, boots and reads. `changeCode` is a script that runs before the reading. */
  restart(changeCode = "nil"): { saving: string[]; reading: string[] } {
    const { text, warnings } = writeImage(valves);
    this.scripts = new TestScripts({ packages, definitions: this.#definitions });
    this.print(changeCode);
    return { saving: warnings, reading: readImage(text, valves).warnings };
  }
}
