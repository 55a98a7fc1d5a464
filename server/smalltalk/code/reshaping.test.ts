import { beforeEach, describe, expect, it } from "vitest";
import { TestScripts } from "../test-scripts.ts";

let scripts: TestScripts;

beforeEach(() => {
  scripts = new TestScripts();
  scripts.print(`
    Object << #Tank slots: { #level }; sharedVariables: { #Made }; package: 'Plant'; install.
    Tank compile: 'level ^ level'; compile: 'initialize level := 5. Made := 1'.
    Tank class compile: 'standard "A Tank" ^ { Tank new. #Tank }'.
    (Object subclass: #Machine instanceVariableNames: 'hours') compile: 'hours ^ hours'.
    tank := (Tank subclass: #SmallTank instanceVariableNames: 'lid') new.
    tank level. Tank standard`);
});

describe("a live class", () => {
  it.each([
    "Object subclass: #Vat instanceVariableNames: 'a b' classVariableNames: 'C' category: 'P'",
    "Object subclass: #Vat instanceVariableNames: 'a b' classVariableNames: 'C' poolDictionaries: '' category: 'P'",
    "Object << #Vat slots: { #a. #b }; sharedVariables: { #C }; tag: 'Model'; package: 'P'; install",
    "Object subclass: #Vat slots: { #a. #b } classVariables: { #C } package: 'P'",
  ])("is defined by %s", (definition) => {
    expect(scripts.print(`(${definition}) definitionString`)).toBe(
      "'Object << #Vat\n\tslots: { #a . #b };\n\tsharedVariables: { #C };\n\tpackage: ''P'''",
    );
  });

  it("is defined without install, as Pharo's browser shows it", () => {
    scripts.print("Object << #Counter slots: { #count }; tag: 'Model'; package: 'P'");
    scripts.print("Object class << Counter class slots: { #made }");
    expect(scripts.print("{ Counter slotNames. Counter class slotNames. Counter packageName }")).toBe(
      "#(#(#count) #(#made) #P)",
    );
  });

  it("keeps its values while a definition names the package first, and what is not mentioned until install", () => {
    const facts = "{ tank level. Tank slotNames. Tank classVarNames }";
    const definition = "Object << #Tank package: 'P'; slots: { #name. #level }";
    expect(scripts.print(`${definition}. ${facts}`)).toBe("#(5 #(#name #level) #(#Made))");
    expect(scripts.print(`${definition}; install. ${facts}`)).toBe("#(5 #(#name #level) #())");
  });

  it("loses a slot and gets it back as nil", () => {
    expect(scripts.failure("Tank removeInstVarNamed: 'level'. tank level").stack).toContain("Tank>>level");
    expect(scripts.print("tank level")).toBe("5");
    expect(scripts.print("Tank removeInstVarNamed: 'level'; addInstVarNamed: 'level'. tank level")).toBe(
      "nil",
    );
  });

  it.each([
    ["removeInstVarNamed: #level", "addInstVarNamed: #level", "level", "the slot level"],
    [
      "removeInstVarNamed: #level",
      "addInstVarNamed: #level",
      "[ level := 2 * 3 + 1 ] value",
      "the slot level",
    ],
    ["removeInstVarNamed: #level", "addInstVarNamed: #level", "level := 1. level * 2 + 1", "the slot level"],
    ["removeClassVarNamed: #Made", "addClassVarNamed: #Made", "Made := 2", "the class variable Made"],
    ["removeClassVarNamed: #Made", "addClassVarNamed: #Made", "Made", "Made is not defined"],
  ])("after %s and until %s, fails only where a method reaches %s", (removal, addition, use, words) => {
    scripts.print(`Tank compile: 'use: wanted wanted ifTrue: [ ${use} ]. ^ 7'; ${removal}`);
    expect(scripts.print("tank use: false")).toBe("7");
    expect(scripts.failure("tank use: true")).toMatchObject({
      class: "UndeclaredVariable",
      message: expect.stringContaining(words),
      stack: expect.arrayContaining(["Tank>>use:"]),
    });
    expect(scripts.print(`Tank ${addition}. tank use: true`)).toBe("7");
  });

  it("gets class-side slots either way", () => {
    const source =
      "Object class << Tank class slots: { #a }; install. Tank class addInstVarNamed: #b; instVarNames";
    expect(scripts.print(source)).toBe("#(#a #b)");
  });

  it("keeps a class variable's value until that one is removed", () => {
    expect(scripts.print("Tank addClassVarNamed: 'Lost'. Tank classPool values")).toBe("#(1 nil)");
    expect(
      scripts.print(
        "Tank removeClassVarNamed: #Made; addClassVarNamed: #Made; readClassVariableNamed: #Made",
      ),
    ).toBe("nil");
  });

  it("moves under another superclass with its instances", () => {
    expect(
      scripts.print("Tank superclass: Machine. { tank level. tank hours. tank isKindOf: Machine }"),
    ).toBe("#(5 nil true)");
    expect(scripts.failure("Tank superclass: Object. tank hours").class).toBe("MessageNotUnderstood");
  });

  it("is renamed for its instances, subclasses and the methods that name it", () => {
    scripts.print("Tank rename: #Vessel");
    expect(scripts.print("{ tank level. SmallTank superclass. Vessel standard first }")).toBe(
      "an Array(5 Vessel a Vessel)",
    );
    expect(scripts.print("Vessel class sourceCodeAt: #standard")).toBe(
      `'standard "A Tank" ^ { Vessel new. #Tank }'`,
    );
    expect(scripts.failure("Tank").class).toBe("UndeclaredVariable");
  });

  it.each(["1 / 0", "[ ] repeat"])("takes back a move and a new name after %s", (failure) => {
    scripts.failure(
      `Tank superclass: Machine; rename: #Vessel. Vessel standard. Object subclass: #Tank. ${failure}`,
      300,
    );
    const facts =
      "{ tank level. Tank superclass. SmallTank superclass. Tank standard first. Smalltalk includesKey: #Vessel }";
    expect(scripts.print(facts)).toBe("an Array(5 Object Tank a Tank false)");
  });

  it.each([
    ["Tank rename: #Machine", "already a global"],
    ["Tank rename: 'two words'", "cannot name a class"],
    ["Point rename: #Spot", "belongs to the library"],
    ["Point addInstVarNamed: 'z'", "belongs to the library"],
    ["Tank addInstVarNamed: 'lid'", "SmallTank already has a slot named lid"],
    ["Tank addInstVarNamed: 'a b'", "cannot name a slot"],
    ["SmallTank removeInstVarNamed: 'level'", "does not itself define"],
    ["Tank superclass: nil", "Expected a class"],
    ["Tank superclass: SmallTank", "inherit from itself"],
    ["Machine addInstVarNamed: 'lid'. Tank superclass: Machine", "Machine already has a slot named lid"],
    ["Tank << #Vat sharedVariables: #(A A); install", "twice"],
    ["gone := Machine. Machine removeFromSystem. gone subclass: #Lathe", "was removed"],
  ])("refuses %s", (source, words) => {
    expect(scripts.failure(source).message).toContain(words);
  });
});
