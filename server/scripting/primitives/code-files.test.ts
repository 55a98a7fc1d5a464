import { beforeEach, describe, expect, it } from "vitest";
import { filesLiteral } from "../../../shared/code/load-scripts.ts";
import { TestScripts } from "../../smalltalk/test-scripts.ts";
import { primitives } from "./code-file-primitives.ts";

const sources = import.meta.glob<string>("../library/files/*.st", {
  query: "?raw",
  import: "default",
  eager: true,
});
let scripts: TestScripts;
beforeEach(() => {
  scripts = new TestScripts({ packages: [{ sources, primitives: primitives() }] });
});

const literal = (files) => filesLiteral(Object.entries(files).map(([path, text]) => ({ path, text })));
const load = (files, more = "") => `CodeFiles load: ${literal(files)} ${more}`;
const fileIn = (files) => `CodeFiles fileIn: ${literal(files)}`;
const tonel = (name, superclass, slots, ...methods) =>
  [
    `Class { #name : #${name}, #superclass : #${superclass}, #instVars : [ ${slots} ], #category : #'P-Tag' }`,
    ...methods.map((each) => `${name} ${each}`),
  ].join("\n");
const folder = (name, ...texts) => ({
  [`${name}/package.st`]: `Package { #name : '${name}' }`,
  ...Object.fromEntries(texts.map((text, index) => [`${name}/${index}.st`, text])),
});
const baseline = (body, ...methods) =>
  folder(
    "BaselineOfP",
    tonel(
      "BaselineOfP",
      "BaselineOf",
      "",
      `>> baseline: spec [ <baseline> spec for: #common do: [ ${body} ] ]`,
      ...methods,
    ),
  );
const logging = (name) => tonel(name, "Object", "", "class >> initialize [ Log add: self name asSymbol ]");

describe("loading a folder", () => {
  it("replaces its package, keeps instances, and changes nothing the second time", () => {
    const extension = "Extension { #name : #String } String >> asTank [ ^ Tank new ]";
    scripts.print(
      load(
        folder(
          "P",
          tonel("Vessel", "Object", "'lid'"),
          tonel("Tank", "Vessel", "'level', 'tap'", ">> old [ ]"),
          extension,
        ),
      ),
    );
    scripts.print(
      "tank := '' asTank instVarNamed: #level put: 7; yourself. Tank compile: 'theirs' classified: '*Q'",
    );
    const next = load(
      folder(
        "P",
        tonel("Base", "Object", "'tap'"),
        tonel("Tank", "Base", "'level', 'lid'", ">> level [ ^ level ]"),
      ),
    );
    expect(scripts.print(next)).toBe(
      "Loaded P.\nAdded 1 class and 1 method.\nChanged 1 class.\nRemoved String>>asTank, Vessel, Tank>>old.",
    );
    expect(scripts.print("{ tank theirs level. Tank packageName }")).toBe("#(7 #P)");
    expect(scripts.evaluate(next)).toMatchObject({ ok: true, codeChanges: [] });
  });

  it("names an unchanged method whose slot has gone", () => {
    const withSlots = (slots) => load(folder("P", tonel("Tank", "Object", slots, ">> level [ ^ level ]")));
    scripts.print(withSlots("'level'"));
    expect(scripts.failure(withSlots("")).message).toMatch(/^P\/0.st:2:19: level is not defined/);
    expect(scripts.print("Tank instVarNames")).toBe("#(#level)");
  });

  it("refuses to remove a class that another package builds on", () => {
    scripts.print(`${load(folder("P", tonel("Tank", "Object", "")))}. (Smalltalk at: #Tank) subclass: #Vat`);
    expect(scripts.failure(load(folder("P"))).message).toContain("is the superclass of Vat");
  });

  it("follows the baseline's order and groups, with initialize and the do-its in their places", () => {
    const files = {
      ...baseline(
        `spec package: 'A' with: [ spec requires: 'B'; postLoadDoIt: #afterA ]; package: 'B'; package: 'C';
          group: 'default' with: #('A'); preLoadDoIt: #before; postLoadDoIt: #after:package:.
          spec for: #gemstone do: [ spec package: 'Stone' ]`,
        ">> before [ Smalltalk at: #Log put: OrderedCollection new ]",
        ">> afterA [ Log add: #afterA ]",
        ">> after: loader package: spec [ Log add: #after ]",
      ),
      ...folder("A", logging("A")),
      ...folder("B", logging("B")),
      ...folder("C", logging("C")),
      ...folder("Stone", "Trait { #name : #T }"),
    };
    expect(scripts.print(load(files))).toMatch(/^Loaded BaselineOfP, B, A\..*Left out C\/package.st/s);
    expect(scripts.print("Log asArray")).toBe("#(#B #A #afterA #after)");
    scripts.print(load(files, "groups: 'ALL'"));
    expect(scripts.print("Log asArray")).toBe("#(#afterA #C #after)");
  });

  it.each([
    [
      "spec package: 'A' with: [ spec requires: 'B' ]; package: 'B' with: [ spec requires: 'A' ]",
      "cycle: A → B → A",
    ],
    [
      "spec package: 'A' with: [ spec requires: #('Pipes') ]",
      "The package 'Pipes' is missing, and 'A' needs it",
    ],
    [
      "spec baseline: 'Seaside' with: [ spec repository: 'github://x' ]",
      "The external project 'Seaside' cannot be fetched",
    ],
    ["spec package: 'A'; postLoadDoIt: #halt", "BaselineOfP/0.st:2:16: Halt"],
  ])("loads nothing for the baseline %s", (body, words) => {
    const files = { ...baseline(body), ...folder("A", tonel("A", "Object", "")), ...folder("B") };
    expect(scripts.failure(load(files)).message).toContain(words);
    expect(scripts.print("#(A BaselineOfP) anySatisfy: [ :each | Smalltalk includesKey: each ]")).toBe(
      "false",
    );
  });
});

describe("filing in", () => {
  it("only adds, and keeps what a chunk file does not say about a class", () => {
    scripts.print("(Object subclass: #Tank) comment: 'Kept.'; compile: 'old ^ 1'");
    scripts.print(
      fileIn({
        "t.st": "Object subclass: #Tank instanceVariableNames: 'a' classVariableNames: '' package: 'P'!\n",
      }),
    );
    scripts.print(
      fileIn({ "t.st": "Tank class instanceVariableNames: 'count'!\n!Tank methodsFor: 'a'!\na ^ a! !" }),
    );
    expect(scripts.print("{ Tank comment. Tank new old. Tank new a. Tank class instVarNames }")).toBe(
      "#('Kept.' 1 nil #(#count))",
    );
  });

  it("ends the script at a failing do-it, though a handler waits", () => {
    const failing = fileIn({ "t.st": "Object subclass: #Tank!\n\n3 + 4.\n'!!' size / 0!" });
    expect(scripts.failure(`[ ${failing} ] on: Error do: [ 0 ]`).message).toMatch(/^t.st:4:11: ZeroDivide/);
    expect(scripts.print("Smalltalk includesKey: #Tank")).toBe("false");
  });

  it("takes what filing out answers", () => {
    scripts.print(
      "(Object subclass: #Tank) compile: 'a ^ $]'. files := CodeFiles tonelOf: Tank. text := CodeFiles chunksOf: 'Unpackaged'",
    );
    for (const filed of ["files", "text"]) {
      scripts.print(`Tank removeFromSystem. CodeFiles fileIn: ${filed}`);
      expect(scripts.print("Tank new a")).toBe("$]");
    }
    expect(scripts.failure("CodeFiles tonelOf: 'Tnak'").message).toContain("Did you mean 'Tank'?");
  });
});
