import { describe, expect, it, vi } from "vitest";
import type { Inspection } from "../../../shared/protocol/inspection.ts";
import type { ScriptOptions } from "../../../shared/protocol/tool-messages.ts";
import { kept, References } from "../runtime/references.ts";
import { TestScripts } from "../test-scripts.ts";

const scripts = new TestScripts();
scripts.print(`Object subclass: #Tank instanceVariableNames: 'level' classVariableNames: 'Most' package: 'Plant'.
  Tank compile: 'share: parts ^ parts collect: [ :part | level / part ]';
    compile: 'level: litres level := litres';
    compile: 'find #(1) do: [ :each | ^ each leak ]'.
  (Object subclass: #Broken) compile: 'printOn: out 1 / 0'.
  (Object subclass: #Endless) compile: 'printOn: out [ ] repeat'.
  (Object subclass: #Chatty) compile: 'printOn: out [ out nextPut: $a ] repeat'`);

const run = (source: string, options: ScriptOptions = {}) =>
  scripts.smalltalk.evaluate(source, { workspace: "test", timeoutMs: 10_000, ...options });

function answer(source: string, options: ScriptOptions = {}) {
  const evaluation = run(source, options);
  if (!evaluation.ok) throw new Error(evaluation.error.message);
  return evaluation;
}

const hold = (source: string) => answer(source, { answer: "reference" }).reference;
const printed = (receiver?: string, source = "self") => answer(source, { receiver }).printed;
const inspection = (source: string, skipped = 0) =>
  answer(`Inspection of: self skipping: ${skipped}`, { receiver: hold(source), answer: "data" })
    .data as Inspection;
const lines = (rows: Inspection["items"]) => rows.map(({ label, text }) => `${label}: ${text}`);

describe("a script with a receiver", () => {
  it("reads and writes its slots and class variables beside workspace variables", () => {
    const tank = hold("tank := Tank new");
    expect(printed(tank, "Most := 9. level := 4. spare := [ Most - level ]. self == tank")).toBe("true");
    expect(scripts.print("{ tank instVarNamed: #level. spare value }")).toBe("#(4 5)");
    expect(run("levle", { receiver: tank })).toMatchObject({
      error: { message: expect.stringContaining("level?") },
    });
  });

  it.each(["false", "0", "nil", "#a", "Tank"])("can have %s as self", (source) => {
    expect(printed(hold(source))).toBe(source);
  });

  it("cannot change a Value", () => {
    scripts.print(
      "Value subclass: #Litres instanceVariableNames: 'amount' classVariableNames: '' package: 'Plant'",
    );
    expect(run("amount := 1", { receiver: hold("Litres amount: 3") })).toMatchObject({
      error: { class: "ModificationForbidden" },
    });
  });
});

describe("references", () => {
  it("come only from scripts that ask for one, or that send inspect", () => {
    expect(printed(answer("(3 @ 4) inspect. 5").reference)).toBe("(3@4)");
    expect(answer("5").reference).toBeUndefined();
  });

  it("expire in order of last use, and failures do not crowd them out", () => {
    const [used, unused] = [hold("1"), hold("2")];
    for (let count = 0; count < kept.groups; count++) {
      hold("3");
      run("Tank new leak");
      expect(printed(used)).toBe("1");
    }
    expect(run("self", { receiver: unused })).toMatchObject({ error: { class: "ReferenceExpired" } });
  });

  it("expire when idle, and mean nothing to another runner", () => {
    const [first, second] = [new References(), new References()];
    const reference = first.newGroup()(1);
    second.newGroup()(2);
    expect(() => second.resolve(reference)).toThrow("restarted");
    vi.setSystemTime(Date.now() + kept.idleMs);
    first.dropExpired();
    vi.useRealTimers();
    expect(() => first.resolve(reference)).toThrow("not used for a while");
  });
});

describe("an inspection", () => {
  it("lists slots and entries, each of which can be followed", () => {
    expect(lines(inspection("3 @ 4").fields)).toEqual(["x: 3", "y: 4"]);
    const { fields, items } = inspection("{ #a -> 1. 'b' -> (1 @ 2) } asDictionary");
    expect(lines([...fields, ...items])).toEqual(["#a: 1", "'b': (1@2)"]);
    expect(printed(items[1]?.reference, "y")).toBe("2");
  });

  it("pages through a huge collection, and stops at its last page", () => {
    const { items, skipped, size } = inspection("1 to: 1000000000050", 2e12);
    expect([skipped, size, items.length, items.at(-1)?.text]).toEqual([1e12, 1e12 + 50, 50, "1000000000050"]);
  });

  it("loses only the rows that do not print", () => {
    const { items } = inspection(
      "{ Broken new. Chatty new } , ((1 to: 50) collect: [ :i | Endless new ]) , { 1 @ 2 }",
    );
    expect(items[0]).toMatchObject({ isPrinted: false, text: expect.stringContaining("zero") });
    expect(items[1]?.text).toMatch(/^a+…$/);
    expect(items[51]).toMatchObject({ className: "Endless", text: expect.stringContaining("too long") });
    expect(items[52]?.text).toBe("(1@2)");
  });

  it("shows the fields that a class chooses, or the slots if choosing fails", () => {
    scripts.print("Tank compile: 'inspectorFields ^ { ''half'' -> (level / 2) }'");
    expect(lines(inspection("Tank new level: 8").fields)).toEqual(["half: 4"]);
    const { fields, problems } = inspection("Tank new");
    expect([lines(fields), problems]).toEqual([
      ["level: nil"],
      [expect.stringContaining("#inspectorFields failed")],
    ]);
  });
});

describe("the frames of a failure", () => {
  it("have their sends, receivers and arguments", () => {
    const { frames = [] } = scripts.failure("#(6) do: [ :n | (Tank new level: n) share: #(2 0) ]");
    const [, block, , method, inScript] = frames;
    expect(block).toMatchObject({ method: "Tank>>share:", offset: 46 });
    expect([printed(block?.receiver, "level"), printed(block?.arguments?.part)]).toEqual(["6", "0"]);
    expect([printed(method?.arguments?.parts), printed(inScript?.arguments?.n)]).toEqual(["#(2 0)", "6"]);
  });

  it("take the receiver of a block with a ^ from its method", () => {
    const { frames = [] } = scripts.failure("Tank new find");
    expect(frames.slice(0, 2).map(({ receiver }) => printed(receiver))).toEqual(["1", "a Tank"]);
  });

  it("name the method that is missing", () => {
    expect(scripts.failure("Tank fill: 3").missing).toEqual({
      className: "Tank",
      side: "class",
      selector: "fill:",
    });
  });
});
