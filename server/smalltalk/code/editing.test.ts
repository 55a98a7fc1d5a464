import { beforeEach, describe, expect, it } from "vitest";
import type { Definition } from "../smalltalk.ts";
import { TestScripts } from "../test-scripts.ts";

const tankWith = (slots: string) =>
  `Object subclass: #Tank instanceVariableNames: '${slots}' classVariableNames: 'Made' package: 'Plant'`;

let scripts: TestScripts;

function changesOf(source: string) {
  const evaluation = scripts.evaluate(source);
  return evaluation.ok ? evaluation.codeChanges : [];
}

beforeEach(() => {
  scripts = new TestScripts();
  scripts.print(`
    ${tankWith("level")}.
    Tank compile: 'level ^ level'; compile: 'initialize level := 5'.
    tank := (Tank subclass: #SmallTank) new.
    tank level`);
});

describe("changing code", () => {
  it("reaches live instances and callers that have run before", () => {
    scripts.print("ask := [ tank level ]. ask value. Tank compile: 'level ^ level * 2'");
    expect(scripts.print("ask value")).toBe("10");
    expect(scripts.print("SmallTank compile: 'level ^ 0'. ask value")).toBe("0");
    expect(scripts.print("SmallTank removeSelector: #level. ask value")).toBe("10");
  });

  it("gives live instances a new slot and keeps their others", () => {
    const source = `${tankWith("name level")}. Tank compile: 'both ^ { name. level }'. tank both`;
    expect(scripts.print(source)).toBe("#(nil 5)");
  });

  it("forgets a removed slot's value, and says which method needed it", () => {
    scripts.print(tankWith(""));
    expect(scripts.failure("1. tank level")).toMatchObject({
      column: 9,
      message: expect.stringContaining("Tank no longer has the slot level"),
      stack: expect.arrayContaining(["Tank>>level"]),
    });
    expect(scripts.print(`${tankWith("level")}. tank level`)).toBe("nil");
  });

  it("shares a class variable, but gives each class its own class slots", () => {
    const source = `
      Tank class instanceVariableNames: 'own'.
      Tank class compile: 'count Made := (Made ifNil: [ 0 ]) + 1. own := (own ifNil: [ 0 ]) + 1. ^ { Made. own }'.
      Tank count; count. SmallTank count`;
    expect(scripts.print(source)).toBe("#(3 1)");
  });

  it("extends library classes, and restores a library method when its override is removed", () => {
    expect(scripts.print("3 isPrime. Integer compile: 'isPrime ^ #maybe'. 3 isPrime")).toBe("#maybe");
    expect(scripts.print("Integer removeSelector: #isPrime. 3 isPrime")).toBe("true");
    expect(scripts.print("Float compile: 'half ^ self / 2'. 1.0 half + 1.5 half")).toBe("1.25");
    expect(scripts.failure("1 half").class).toBe("MessageNotUnderstood");
  });

  it("says where a send to super looked for its method", () => {
    scripts.print("SmallTank compile: 'drain ^ super drain'; compile: 'full ^ super levl'");
    expect(scripts.failure("tank drain").message).toBe(
      "#drain was sent to super, but Tank does not understand it.",
    );
    expect(scripts.failure("tank full").message).toContain("Did you mean #level?");
  });

  it("answers its changes as data", () => {
    const method = { className: "SmallTank", side: "class", selector: "zero" };
    expect(
      changesOf("SmallTank class compile: 'zero ^ 0' classified: 'limits'. SmallTank comment: 'Tiny'"),
    ).toEqual([
      { kind: "method", ...method, protocol: "limits", source: "zero ^ 0" },
      expect.objectContaining({ kind: "class", name: "SmallTank", superclass: "Tank", comment: "Tiny" }),
    ]);
    expect(changesOf("SmallTank removeFromSystem")).toEqual([
      { kind: "methodRemoval", ...method },
      { kind: "classRemoval", name: "SmallTank" },
    ]);
  });

  const upheaval = `
    Object subclass: #Pump. Tank compile: 'level ^ 0'. tank level. ${tankWith("")}.
    SmallTank removeFromSystem. Tank removeFromSystem`;

  it.each([
    ["an error", () => scripts.failure(`${upheaval}. 1 / 0`)],
    ["a time-out", () => scripts.failure(`${upheaval}. [ ] repeat`, 200)],
    ["a failed commit", () => scripts.print(upheaval) && scripts.smalltalk.rollBackCodeChanges()],
  ])("is rolled back after %s, slot values included", (_, fail) => {
    fail();
    expect(scripts.print("{ tank level. tank class == SmallTank. Smalltalk includesKey: #Pump }")).toBe(
      "#(5 true false)",
    );
  });

  it.each([
    ["Tank compile: 'level ^ (1'", "line 1, column 9"],
    ["Tank compile: 'level ^ levl'", "Did you mean level?"],
    ["Tank compile: 'level <primitive: ''Array.size''>'", "not available"],
    ["Object subclass: #Point", "belongs to the library"],
    ["Point removeSelector: #x", "belongs to the library"],
    ["Object subclass: #tank", "capital"],
    ["Array subclass: #Row", "cannot have subclasses"],
    ["SmallTank subclass: #Tank", "inherit from itself"],
    ["Tank removeFromSystem", "has the subclass SmallTank"],
    [tankWith("a a"), "already has a slot named a"],
    ["Smalltalk at: #Tank put: 1", "cannot be replaced"],
  ])("refuses %s with an error that can be handled", (source, words) => {
    expect(scripts.print(`[ ${source} ] on: Error do: #messageText`)).toContain(words);
    expect(scripts.print("tank level")).toBe("5");
  });
});

describe("stored code", () => {
  function stored(source: string): Definition[] {
    return JSON.parse(JSON.stringify(changesOf(source)));
  }

  it("loads in any order", () => {
    const definitions = stored("(Object subclass: #Pump) compile: 'flow ^ 7'; subclass: #BigPump").reverse();
    expect(new TestScripts({ definitions }).print("BigPump new flow")).toBe("7");
  });

  it("reports what no longer loads, and loads the rest", () => {
    const definitions = stored("(Tank subclass: #Vat) compile: 'a ^ 1'. Point compile: 'sum ^ x + y'");
    const rebooted = new TestScripts({ definitions });
    expect(rebooted.smalltalk.problems.map(({ definition }) => definition)).toEqual(definitions.slice(0, 2));
    expect(rebooted.print("(1 @ 2) sum")).toBe("3");
  });

  it("keeps a method whose slot was removed, which works again when the slot returns", () => {
    const methods = stored("Tank compile: 'fill: wanted wanted ifTrue: [ level := 9 ]. ^ wanted'");
    const rebooted = new TestScripts({ definitions: [...methods, ...stored(tankWith(""))] });
    expect(rebooted.print("Tank new fill: false")).toBe("false");
    expect(rebooted.failure("Tank new fill: true").class).toBe("UndeclaredVariable");
    expect(rebooted.print(`${tankWith("level")}. Tank new fill: true`)).toBe("true");
  });

  it("leaves out overrides of the library in safe mode, but not additions", () => {
    const definitions = stored("Point compile: 'x ^ 0'; compile: 'isNil ^ true'; compile: 'sum ^ x + y'");
    const source = "1 @ 2 in: [ :point | { point x. point isNil. point sum } ]";
    expect(new TestScripts({ definitions }).print(source)).toBe("#(0 true 3)");
    expect(new TestScripts({ definitions, safeMode: true }).print(source)).toBe("#(1 false 3)");
  });
});
