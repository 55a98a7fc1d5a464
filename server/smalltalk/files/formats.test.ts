import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { codeIdOf } from "../../../shared/syntax/definitions.ts";
import { parseMethod } from "../../../shared/syntax/parser.ts";
import { fuzzing } from "../../../test/support/fuzzing.ts";
import { formatOf, isEntry, readCodeFiles } from "./code-file.ts";
import { FileOut } from "./file-out.ts";

const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
const awkward = fc.string({ unit: fc.constantFrom(..."[]{}!!'\"$\\#:>| \t\n\r*/.aЖ😀"), maxLength: 8 });
const comment = awkward.map((text) => `"${text.replaceAll('"', "")}"`);
const gap = fc
  .array(fc.oneof(fc.constantFrom(" ", "\t", "\n", "\r\n"), comment), { maxLength: 3 })
  .map((all) => all.join(""));
const space = gap.map((text) => text || " ");
const pattern = fc.oneof(
  fc.constantFrom("level", "größe", "initialize"),
  joined(fc.constantFrom("!", "!=", ">>", "|", "+"), gap, fc.constant("a")),
  joined(fc.constant("at:"), gap, fc.constant("a"), space, fc.constant("put:"), gap, fc.constant("b")),
);
const operand = fc.oneof(
  awkward.map((text) => `'${text.replaceAll("'", "''")}'`),
  fc.constantFrom("$]", "$[", "$!", '$"', "$'", "$ ", "$\n", "$$", "#[1 2]", "#($] !)", "[ [ 1 ] ]", "1 ! 2"),
);
const source = joined(
  gap,
  pattern,
  gap,
  fc.oneof(fc.constant(""), joined(fc.constant("^"), gap, operand, gap)),
);
const names = (...all) => fc.subarray(all);
const code = fc
  .tuple(
    fc.record({
      kind: fc.constant("class"),
      name: fc.constant("Tank"),
      superclass: fc.constantFrom("Object", "Étuve"),
      slots: names("level", "größe"),
      classVariables: names("All"),
      classSlots: names("count", "last"),
      package: awkward,
      comment: awkward,
    }),
    fc.array(
      fc.record({
        kind: fc.constant("method"),
        className: fc.constantFrom("Tank", "String"),
        side: fc.constantFrom("instance", "class"),
        protocol: awkward,
        source,
      }),
    ),
  )
  .map(([tank, methods]) =>
    byId([tank, ...methods.map((each) => ({ ...each, selector: parseMethod(each.source).selector }))]),
  );

const byId = (definitions) => Object.fromEntries(definitions.map((each) => [codeIdOf(each), { ...each }]));
const stepsIn = (files) => readCodeFiles(files).flatMap(({ steps }) => steps);
const definitionsIn = (files) =>
  stepsIn(files)
    .filter(isEntry)
    .map(({ definition }) => definition);
const read = (text) => definitionsIn([{ path: "t.st", text }]);
const fileOut = (definitions) =>
  new FileOut(definitions, [], [...new Set(definitions.map((each) => each.className ?? each.name))]);

describe("what is filed out", () => {
  it.each([
    ["Tonel", (out) => out.tonel()],
    ["chunks", (out) => [{ path: "t.st", text: out.chunks() }]],
  ])(
    "files in again identically as %s, and is the same in whatever order it was defined",
    (_, write) => {
      fc.assert(
        fc.property(code, (original) => {
          const files = write(fileOut(Object.values(original)));
          expect(byId(definitionsIn(files))).toEqual(original);
          expect(write(fileOut(Object.values(original).reverse()))).toEqual(files);
        }),
        fuzzing.parameters,
      );
    },
    fuzzing.timeoutMs,
  );

  it("stays in one folder for each package, whatever its name", () => {
    const [tank] = read("Class { #name : #Tank, #package : '../../etc' }");
    expect(new FileOut([tank], ["../../etc"]).tonel().map(({ path }) => path)).toEqual([
      ".properties",
      "%2E.%2F..%2Fetc/Tank.class.st",
      "%2E.%2F..%2Fetc/package.st",
    ]);
  });
});

describe("the chunk reader", () => {
  const file = `\uFEFF'From Pharo9 on 1 May'!
Object subclass: #Tank
	instanceVariableNames: 'level'
	classVariableNames: 'All'
	poolDictionaries: ''
	category: 'Plant'!
!Tank commentStamp: 'ab 1/5/2020' prior: 0!
It's full!!!

!Tank methodsFor: 'accessing' stamp: 'ab 1/5/2020'!
level
	^ 'full!!'! !!Tank methodsFor: 'two'!
a ^ 1!

b ^ $!!! !
\f
"-- -- "!
!classDefinition: 'Tank class' category: 'Plant'!
Tank class
	instanceVariableNames: 'count'!
Tank << #Vat slots: { #lid . #tap }; sharedVariables: {}; tag: 'Big'; package: 'Plant'!
Tank class << Vat class slots: { #last }!
Tank initialize!`;

  it.each(["\n", "\r", "\r\n"])(
    "reads both kinds of definition, comments and methods with the line ending %j",
    (end) => {
      const text = file.replaceAll("\n", end);
      expect(read(text)).toMatchObject([
        {
          name: "Tank",
          slots: ["level"],
          classVariables: ["All"],
          classSlots: ["count"],
          comment: "It's full!",
        },
        { selector: "level", protocol: "accessing", source: "level\n\t^ 'full!'" },
        { source: "a ^ 1" },
        { source: "b ^ $!", protocol: "two" },
        { name: "Vat", superclass: "Tank", slots: ["lid", "tap"], classSlots: ["last"], package: "Plant" },
      ]);
      expect(stepsIn([{ path: "t.st", text }]).at(-1)).toMatchObject({ text: "Tank initialize" });
    },
  );

  it("takes a script with bangs in its strings for a script", () => {
    expect(formatOf("'Done!\n' size. \"Mind!\n\" $!\n")).toBe("script");
  });
});

it.each([
  ["!A methodsFor: 'a'!\nb\n\t'!!!!' + )! !", "t.st:3:11: "],
  ["!A methodsFor: 'a'!\nb\n\t^ 1", "t.st:2:1: Expected a ! that ends this method"],
  [
    "1!\nObject subclass: #A uses: T instanceVariableNames: '' classVariableNames: '' package: 'P'!",
    "t.st:2:27: Traits",
  ],
  ["\n", "t.st:1:1: The file is empty"],
  ["Class {\n#name : #A,\n#superclass #B }", "t.st:3:1: Expected a property"],
])("the mistake in %j is named with its place", (text, words) => {
  expect(() => read(text)).toThrow(words);
});
