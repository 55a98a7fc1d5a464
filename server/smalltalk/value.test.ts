import { beforeEach, describe, expect, it } from "vitest";
import type { Definition } from "./smalltalk.ts";
import { TestScripts } from "./test-scripts.ts";

const define = (name: string, slots: string, superclass = "Value") =>
  `${superclass} subclass: #${name} instanceVariableNames: '${slots}' classVariableNames: '' package: 'Tests'.`;

let scripts: TestScripts;

beforeEach(() => {
  scripts = new TestScripts();
  scripts.print(`${define("Limit", "value unit")} Limit class compile: 'defaults ^ { #unit -> #bar }'`);
});

describe("a subclass of Value", () => {
  it("has a constructor and accessors", () => {
    expect(scripts.print("a := Limit value: 3 unit: #psi. { a value. a unit }")).toBe("#(3 #psi)");
    expect(scripts.print("{ Limit respondsTo: #value:unit:. a respondsTo: #unit }")).toBe("#(true true)");
  });

  it("prints to an end when it holds itself", () => {
    const source = "parts := OrderedCollection new. parts add: (Limit value: parts)";
    expect(scripts.print(source)).toBe("(Limit value: an OrderedCollection((...)))");
  });

  it("compares and hashes by its class and slots", () => {
    scripts.print(define("Alarm", "", "Limit"));
    const all = "{ Limit value: 'a'. Limit value: 'a' unit: #bar. Limit value: 'b'. Alarm value: 'a' }";
    expect(scripts.print(`${all} asSet size`)).toBe("3");
  });

  it("prints and stores as its constructor, without the slots that hold their default", () => {
    expect(scripts.print("Limit value: (Limit value: 1 @ 2 unit: nil) unit: #bar")).toBe(
      "(Limit value: (Limit value: (1@2) unit: nil))",
    );
    expect(scripts.print("(Limit value: 3) storeString")).toBe("'(Limit value: 3)'");
  });

  it("prints even what it cannot store", () => {
    expect(scripts.print("Limit value: Error new")).toMatch(/^\(Limit value: .*Error.*\)$/);
  });

  it("insists on a slot that has no default, and knows no other keywords", () => {
    expect(scripts.failure("Limit unit: #psi").message).toBe("Limit needs its value, which has no default.");
    expect(scripts.failure("Limit value: 1 colour: 2").class).toBe("MessageNotUnderstood");
  });

  it("takes defaults from the pragmas of the Values package, also its superclass's", () => {
    scripts.print(`${define("Band", "low tags notes", "Limit")} Band class compile: 'localSpecification
      <constant: #value class: #Number> <optional: #low class: #Number default: ''1 + 1''>
      <sequence: #tags> <map: #notes>'`);
    expect(scripts.print("a := Band tags: #(x) value: 5. { a low. a unit. a notes size }")).toBe(
      "#(2 #bar 0)",
    );
    expect(scripts.print("a")).toBe("(Band value: 5 tags: #(#x))");
  });

  it("never stores as a message that means something else to a class", () => {
    scripts.print(`${define("Note", "by comment")} Note class compile: 'defaults ^ { #by -> 0 }'`);
    expect(scripts.print("Note by: 0 comment: 1")).toBe("(Note by: 0 comment: 1)");
  });

  it.each([
    "a instVarNamed: #value put: 9",
    "a instVarAt: 1 put: 9",
    "Limit compile: 'raise value := 9'. a raise",
    "Limit compile: 'raise [ value := 9 ] value'. a copy raise",
    "(STON fromString: 'Limit{#value:3}') instVarNamed: #value put: 9",
    "Limit new instVarNamed: #value put: 9",
  ])("refuses the change in: %s", (change) => {
    expect(scripts.failure(`a := Limit value: 3. ${change}`).class).toBe("ModificationForbidden");
    expect(scripts.print("a value")).toBe("3");
  });

  it("can be built by hand, and copied with changes", () => {
    scripts.print(
      "Limit compile: 'setValue: n value := n. self beImmutable'. a := Limit basicNew setValue: 1",
    );
    expect(scripts.print("a copyWith: #unit -> #psi")).toBe("(Limit value: 1 unit: #psi)");
    expect(scripts.failure("a setValue: 2").class).toBe("ModificationForbidden");
  });

  it("shares no part with its deep copy", () => {
    const source = "a := Limit value: { 1 }. b := a deepCopy. { b = a. b value == a value. b isImmutable }";
    expect(scripts.print(source)).toBe("#(true false true)");
  });

  it("follows a change of its slots, and the rollback of one", () => {
    scripts.print(`${define("Alarm", "level", "Limit")} Alarm value: 1 unit: 2 level: 3`);
    scripts.failure(`${define("Limit", "unit")} Alarm unit: 1 level: 2. 1 / 0`);
    expect(scripts.print("(Alarm value: 1 unit: 2 level: 3) value")).toBe("1");
    expect(scripts.print(`${define("Limit", "top unit")} (Alarm top: 7 unit: 2 level: 3) top`)).toBe("7");
    expect(scripts.failure("Alarm value: 1 unit: 2 level: 3").class).toBe("MessageNotUnderstood");
  });

  it("has its constructor after a restart, though only its class was stored", () => {
    const evaluation = scripts.evaluate(define("Span", "low high"));
    const definitions = (evaluation.ok ? evaluation.codeChanges : []) as Definition[];
    expect(definitions).toHaveLength(1);
    expect(new TestScripts({ definitions }).print("(Span low: 1 high: 2) high")).toBe("2");
  });
});
