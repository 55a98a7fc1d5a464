import { beforeEach, describe, expect, it } from "vitest";
import { compileScript } from "../compiler/compile.ts";
import { send } from "../runtime/dispatch.ts";
import type { Block } from "../runtime/values.ts";
import { workspaceOf } from "../runtime/workspaces.ts";
import { reviveBlock, storeBlock } from "./stored-block.ts";
import { TestImage, valves } from "./test-image.ts";

const pump = `(Object subclass: #Pump instanceVariableNames: 'speed' classVariableNames: 'Starts' package: 'Plant')
  compile: 'starter speed := Starts := 0. ^ [ :by | speed := speed + by. Starts := Starts + 1 ]';
  compile: 'state ^ { speed. Starts }'; compile: 'printString ^ ''mine'''; compile: 'namer ^ [ super printString ]'`;

let image: TestImage;
beforeEach(() => {
  image = new TestImage();
});

describe("a block in an image", () => {
  it.each([
    ["sorts", "a := #(1 3) asSortedCollection: [ :x :y | x > y ]", "a add: 2; asArray", "#(3 2 1)"],
    ["may be the library's", "a := #abs ascending reversed", "#(1 -3 2) sorted: a", "#(-3 2 1)"],
    ["keeps its arguments", "a := (1 to: 3) collect: [ :n | [ n ] ]", "a collect: #value", "#(1 2 3)"],
    ["reads and writes the workspace", "n := 1. a := [ n := n * 2 ]", "n := 5. a value. n", "10"],
    [
      "sees self, slots and class variables",
      `${pump}. p := Pump new. a := p starter`,
      "a value: 5. p state",
      "#(5 1)",
    ],
    ["sends to super", `${pump}. a := Pump new namer`, "a value", "'a Pump'"],
    [
      "calls itself",
      "| f | a := f := [ :n | n < 2 ifTrue: [ 1 ] ifFalse: [ n * (f value: n - 1) ] ]",
      "a value: 5",
      "120",
    ],
    ["shares a temporary", "| n | n := 0. a := [ n := n + 1 ]. b := [ n ]. a value", "a value. b value", "2"],
    [
      "shares a float",
      "| x | x := 1.5. a := [ x := x * 2.0 + 1.0 ]. b := [ x ]. a value",
      "a value. b value",
      "9.0",
    ],
    [
      "shares nothing with another run of its source",
      "a := (1 to: 2) collect: [ :i | | n | n := 0. [ n := n + 1 ] ]",
      "a first value. a collect: #value",
      "#(2 1)",
    ],
    [
      "has its own temporary for each turn of a loop",
      "a := OrderedCollection new. 1 to: 2 do: [ :i | | n | n := i. a add: [ n ] ]",
      "a asArray collect: #value",
      "#(1 2)",
    ],
    [
      "makes blocks that share with it",
      "| n | n := 0. a := [ [ n := n + 1 ] ]",
      "a value value. a value value",
      "2",
    ],
    [
      "may come from evaluated text",
      "a := Compiler evaluate: 'k := 4. [ k := k + 1 ]'",
      "a value. a value",
      "6",
    ],
  ])("%s, also after a second restart", (_, before, after, printed) => {
    image.print(before);
    expect([image.restart(), image.restart()]).toEqual(new Array(2).fill({ saving: [], reading: [] }));
    expect(image.print(after)).toBe(printed);
  });

  it("may end a long chain of blocks", () => {
    image.print("a := (1 to: 30000) inject: [ 0 ] into: [ :inner :each | [ inner ] ]");
    image.restart();
    expect(image.print("30000 timesRepeat: [ a := a value ]. a value")).toBe("0");
  });

  it("may come from an inspector, and see both slots and the workspace", () => {
    image.print("n := 2");
    compileScript("a := [ x * n ]", workspaceOf("ada"), 0, send(3, "@", 4))();
    image.restart();
    expect(image.print("n := 5. a value")).toBe("15");
  });

  it("fails like any other block, when it uses a slot that was removed", () => {
    image.print(`${pump}. a := Pump new starter`);
    image.restart("Pump removeInstVarNamed: #speed");
    expect(() => image.print("a value: 1")).toThrow("Pump no longer has the slot speed");
  });

  it("is nil once its class is gone", () => {
    image.print(`${pump}. a := Pump new starter`);
    const { reading } = image.restart("Pump removeFromSystem");
    expect(reading).toContain("ada's variable a: a block of the class Pump, which is gone.");
    expect(image.print("a")).toBe("nil");
  });
});

describe("a stored block", () => {
  function stored(script: string) {
    image.print(`rule := ${script}`);
    return storeBlock(workspaceOf("ada").at("rule") as Block, valves);
  }

  it("is its source and a copy of what it captured", () => {
    image.print("limits := { 80 }");
    const record = JSON.parse(JSON.stringify(stored("[ :load | load > limits first ]")));
    image.print("limits at: 1 put: 0. limits := nil");
    expect(record.source).toBe("[ :load | load > limits first ]");
    expect([79, 81].map((load) => reviveBlock(record, valves)(load))).toEqual([false, true]);
  });

  it("can call itself through a workspace variable", () => {
    const record = stored("[ :n | n = 0 ifTrue: [ 0 ] ifFalse: [ n + (rule value: n - 1) ] ]");
    image = new TestImage();
    expect(reviveBlock(record, valves)(4)).toBe(10);
  });

  it("is refused with the name of what cannot be stored", () => {
    image.print("plan := 1 -> [ ^ 2 ]. big := String new: 70000. 1");
    expect(() => stored("[ ^ 1 ]")).toThrow("This block cannot be stored: a block with ^");
    expect(() => stored("[ plan ]")).toThrow("stored: the block's variable plan, slot value: a block with ^");
    expect(() => stored("[ big ]")).toThrow(/captures \(big\), and the limit is 64 kB/);
  });

  it("refuses to run without something that it captured", () => {
    image.print(`${pump}. p := Pump new`);
    const record = stored("[ p state ]");
    image.print("Pump removeFromSystem");
    expect(() => reviveBlock(record, valves)).toThrow(
      "variable p: an instance of the class Pump, which is gone",
    );
  });
});
