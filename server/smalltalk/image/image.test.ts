import { readFileSync } from "node:fs";
import { beforeEach, describe, expect, it } from "vitest";
import { readImage, writeImage } from "./image.ts";
import { TestImage, valves } from "./test-image.ts";

const classNamed = (name, slots = "", classVariables = "") =>
  `(Object subclass: #${name} instanceVariableNames: '${slots}' classVariableNames: '${classVariables}' package: 'Plant')`;
const none = { saving: [], reading: [] };

let image: TestImage;
beforeEach(() => {
  image = new TestImage();
});

describe("an image", () => {
  it("keeps every kind of value, with its class", () => {
    const values = `nil. true. 0. -7. SmallInteger maxVal. SmallInteger minVal. 30 factorial. 30 factorial negated.
      2.5. 2.0. -0.0. 1e300. -1e-300. Float nan. Float infinity. Float infinity negated. -1/3. 1.50s2. 2s0.
      'it''s 🙂'. ''. #at:put:. #'two words'. $a. $🙂. Character cr. #(1 #(2)). #[1 255]. 1 to: 9 by: 2. 3@4. #a -> 1.
      #(3 1) asOrderedCollection. #(3 1) asSortedCollection. #(1 1 2) asBag. #(1 2.0 'a') asSet.
      { #b -> 1. 'a' -> 2 } asOrderedDictionary. (IdentitySet new add: 2.0; yourself).
      DateAndTime now. Date today. 3 seconds. Point. Point class. Point >> #x. Point class >> #x:y:. Smalltalk`;
    const report = "values collect: [ :each | each class -> each printString ]";
    const before = image.print(`values := { ${values} }. ${report}`);
    expect(image.restart()).toEqual(none);
    expect(image.print(report)).toBe(before);
  });

  it.each([
    ["sharing", "a := 'on' copy. b := { a. a }", "a at: 1 put: $i. b", "#('in' 'in')"],
    ["a cycle", "a := OrderedCollection new. a add: a. 1", "a first == a", "true"],
    ["a write stream", "a := WriteStream on: String new. a << 'é🙂'", "a << '!'; contents", "'é🙂!'"],
    ["a read stream", "a := #(1 2 3) readStream. a next", "a upToEnd", "#(2 3)"],
    ["a Random", "a := Random seed: 7. b := a copy next", "a next = b", "true"],
    ["a matcher", "a := 'a(b+)' asRegex. a matches: 'abb'", "a subexpression: 2", "'bb'"],
    [
      "an exception",
      "a := [ 1 / 0 ] on: Error do: [ :e | e ]",
      "[ a signal ] on: ZeroDivide do: #dividend",
      "1",
    ],
    [
      "fixed globals",
      "a := { Smalltalk. Transcript }",
      "a first == Smalltalk and: [ a last == Transcript ]",
      "true",
    ],
    ["a global", "Smalltalk at: #Spot put: Point", "Spot == Point", "true"],
    [
      "keys by identity",
      "a := 'k' copy. b := IdentityDictionary new. b at: a put: 1; at: 'k' put: 2",
      "b at: a",
      "1",
    ],
    ["keys by identity hash", "a := { Object new }. b := Set with: a", "b includes: a copy", "true"],
    ["keys that became equal", "a := 'x' copy. b := Set with: a with: 'y'. a at: 1 put: $y", "b size", "2"],
    ["the order of hashed keys", "a := { 2@1. #b. 1@2 } asSet", "a add: 1@2; asArray", "{(2@1). #b. (1@2)}"],
  ])("keeps %s", (_, before, after, printed) => {
    image.print(before);
    expect(image.restart()).toEqual(none);
    expect(image.print(after)).toBe(printed);
  });

  it("keeps each user's variables, class variables and class-instance variables apart", () => {
    image.print(`${classNamed("Pump", "", "Count")} class instanceVariableNames: 'spare'. Pump subclass: #Jet.
      Pump class compile: 'set: n Count := n. spare := n'; compile: 'both ^ { Count. spare }'.
      Pump set: 1. Jet set: 2. x := 3`);
    image.print("x := 4", "bob");
    image.restart();
    expect(image.print("{ Pump both. Jet both. x }")).toBe("#(#(2 1) #(2 2) 3)");
    expect(image.print("x", "bob")).toBe("4");
  });

  it("keeps a Value immutable", () => {
    image.print(`Value subclass: #Span instanceVariableNames: 'low' classVariableNames: '' package: 'Plant'.
      Span compile: 'spoil low := 0'. a := Span low: 3`);
    image.restart();
    expect(image.print("a = (Span low: 3)")).toBe("true");
    expect(() => image.print("a spoil")).toThrow("cannot change");
  });

  it("keeps a chain of 200,000, and shortens the path to its end", () => {
    image.print("a := [ ^ 1 ]. 200000 timesRepeat: [ a := 1 -> a ]. 1");
    expect(image.restart().saving[0]).toMatch(
      /^ada's variable a(, slot value){3}, …(, slot value){4}: a block/,
    );
    expect(image.print("n := 0. [ a notNil ] whileTrue: [ a := a value. n := n + 1 ]. n")).toBe("200000");
  }, 30_000);

  it("hashes keys only when a script looks one up, so a broken hash costs nothing else", () => {
    image.print(`${classNamed("Tag", "name set")} compile: 'name ^ name'; compile: 'hash ^ name hash';
        compile: '= other ^ name = other name'; compile: 'name: n in: s name := n. set := s. s add: self'.
      tags := Set new. #(a b) do: [ :each | Tag new name: each in: tags ]. 1`);
    expect(image.restart("Tag compile: 'hash [ ] repeat'")).toEqual(none);
    image.print("Tag compile: 'hash ^ 1 / 0'");
    expect(() => image.print("tags includes: Tag new")).toThrow("zero");
    image.print("Tag compile: 'hash ^ name hash'");
    expect(image.print("Tag new name: #a in: tags; name: #c in: tags. tags size")).toBe("3");
  });

  it("asks for outsiders by name, and warns of one that is gone", () => {
    image.print("a := #(3 11) collect: [ :id | Valve new instVarNamed: #id put: id; yourself ]");
    expect(image.restart().reading).toEqual(["ada's variable a, element 2: the valve 11 is gone."]);
    expect(image.print("{ a first instVarNamed: #id. a last }")).toBe("#(3 nil)");
  });
});

describe("what cannot be kept", () => {
  it("is named by its path, and the rest is saved", () => {
    image.print(`plan := { #steps -> (OrderedCollection with: 1 with: 2 -> [ ^ 3 ]) } asDictionary.
      old := ${classNamed("Old")} new. Old removeFromSystem. 1`);
    expect(image.restart().saving).toEqual([
      "ada's variable old: an instance of the class Old, which is gone.",
      expect.stringMatching(/^ada's variable plan, at #steps, element 2, slot value: a block with \^ /),
    ]);
    expect(image.print("{ old. (plan at: #steps) asArray }")).toBe("{nil. {1. 2->nil}}");
  });

  it("is counted beyond twenty warnings", () => {
    image.print("a := (1 to: 25) collect: [ :each | [ ^ each ] ]");
    expect(image.restart().saving.slice(20)).toEqual(["… and 5 more."]);
  });

  it("includes what classes lost after the save", () => {
    image.print(`${classNamed("Pump", "seal speed", "Count")} compile: 'set seal := Seal new. speed := 5. Count := 1'.
      ${classNamed("Seal")}. pump := Pump new set. seals := Set with: Seal new with: 7`);
    const { reading } = image.restart(`${classNamed("Pump", "rate speed")}. Seal removeFromSystem`);
    expect(reading).toEqual([
      "Pump's class variable Count: the classes have changed, and it has no place any more.",
      "ada's variable seals, key 1: an instance of the class Seal, which is gone.",
    ]);
    expect(image.print("{ pump instVarNamed: #rate. pump instVarNamed: #speed. seals asArray }")).toBe(
      "#(nil 5 #(7))",
    );
  });
});

describe("the text", () => {
  const fixture = readFileSync(
    new URL("../../../test/fixtures/image-format-1.json", import.meta.url),
    "utf8",
  );

  it("of format 1 is read", () => {
    expect(readImage(fixture, valves).warnings).toEqual([]);
    expect(
      image.print("{ numbers. ring first == ring. Sites at: 1@2. log contents. up value. count value }"),
    ).toBe(
      "{{-3. 2.5. 2.0. (1/3). 1.50s2. 100000000000000000000. $a. #b. Point}. true. 'north'. 'on'. 6. 6}",
    );
  });

  it("does not depend on the order in which variables were made", () => {
    image.print("a := 1. b := 'x'");
    const { text } = writeImage(valves);
    new TestImage().print("b := 'x'. a := 1");
    expect(writeImage(valves).text).toBe(text);
  });

  it.each([
    ["cut short", fixture.slice(0, 200), "DamagedImage"],
    ["something else", "null", "DamagedImage"],
    ["newer", '{"format":2}', "NewerImage"],
    ["missing objects", JSON.stringify({ ...JSON.parse(fixture), objects: ["one"] }), "DamagedImage"],
  ])("is refused when it is %s, and no variable changes", (_, text, errorClass) => {
    const before = writeImage(valves).text;
    expect(() => readImage(text, valves)).toThrow(
      expect.objectContaining({ report: expect.objectContaining({ class: errorClass }) }),
    );
    expect(writeImage(valves).text).toBe(before);
  });
});
