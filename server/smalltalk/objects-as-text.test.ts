import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { quote } from "../../shared/syntax/literals.ts";
import { TestScripts } from "./test-scripts.ts";

let scripts: TestScripts;

beforeAll(() => {
  scripts = new TestScripts();
  scripts.print(`
    Object subclass: #Pipe instanceVariableNames: 'from to' classVariableNames: '' package: 'Tests'.
    Pipe compile: 'from: a to: b from := a. to := b'; compile: 'hash ^ from hash'.
    Pipe compile: '= other ^ self class == other class and: [ self dataParts = other dataParts ]'.
    Value subclass: #Reading instanceVariableNames: 'value unit' classVariableNames: '' package: 'Tests'.
    Reading class compile: 'defaults ^ { #unit -> 1 }'.
    Point subclass: #Pin instanceVariableNames: 'label' classVariableNames: '' package: 'Tests'.
    Error subclass: #Leak instanceVariableNames: '' classVariableNames: '' package: 'Tests'`);
});

const textOf = (source: string) => scripts.print(source).slice(1, -1).replaceAll("''", "'");

const text = fc.oneof(fc.string({ unit: "binary", maxLength: 5 }), fc.string({ maxLength: 5 })).map(quote);
const whole = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.bigInt());
const point = fc.tuple(fc.integer(), fc.integer()).map(([x, y]) => `(${x} @ ${y})`);
const leaf = fc.oneof(
  fc.constantFrom("nil", "true", "false", "Point", "Set class", "Float infinity", "Float infinity negated"),
  fc.constantFrom(
    "#+",
    "#-",
    "#|",
    "#at:put:",
    "#nil",
    "#Point",
    "(9 to: 1 by: -2)",
    "#(3 1) asSortedCollection",
  ),
  whole.map(String),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((each) => each.toExponential(17).replace("+", "")),
  fc.tuple(whole, fc.integer({ min: 1 })).map(([above, below]) => `(${above} / ${below})`),
  fc.tuple(whole, fc.integer({ min: 1, max: 8 })).map(([above, below]) => `(${above}s2 / ${below})`),
  text,
  text.map((each) => `${each} asSymbol`),
  fc
    .oneof(fc.nat(200), fc.integer({ min: 0xe000, max: 0x10ffff }))
    .map((code) => `(Character value: ${code})`),
  fc.uint8Array({ maxLength: 4 }).map((bytes) => `#[${bytes.join(" ")}]`),
  point,
  fc.tuple(point, point).map(([origin, corner]) => `(${origin} corner: ${corner})`),
  fc.bigInt(-(10n ** 19n), 10n ** 19n).chain((count) => {
    const moment = `((DateAndTime unixEpoch + ${count} nanoSeconds) offset: -90 minutes)`;
    return fc.constantFrom(`${count} nanoSeconds`, moment, `${moment} asDate`, `${moment} asTime`);
  }),
);

const { expression } = fc.letrec<{ expression: string }>((tie) => {
  const pair = fc.tuple(tie("expression"), tie("expression"));
  const association = pair.map(([key, value]) => `(${key} -> ${value})`);
  const collection = (element: fc.Arbitrary<string>, kinds: string[]) =>
    fc
      .tuple(fc.array(element, { maxLength: 3 }), fc.constantFrom(...kinds))
      .map(([elements, kind]) => `{ ${elements.join(". ")} } as${kind}`);
  return {
    expression: fc.oneof(
      { maxDepth: 3 },
      leaf,
      association,
      collection(tie("expression"), ["Array", "OrderedCollection", "Set", "Bag"]),
      collection(association, ["Dictionary", "OrderedDictionary"]),
      pair.map(([from, to]) => `(Pipe new from: ${from} to: ${to})`),
      pair.map(([value, unit]) => `(Reading value: ${value} unit: ${unit})`),
    ),
  };
});

describe("any plain object", () => {
  it.each<[string, () => string]>([
    ["STON", () => "STON fromString: (STON toString: original)"],
    ["pretty STON", () => "STON fromString: (STON toStringPretty: original)"],
    ["an object literal", () => "original asObjectLiteral printObjectLiteral parseAsObjectLiteral"],
    ["its storeString", () => textOf("original storeString")],
  ])("comes back from %s, equal and of the same classes", (_form, rebuilding) => {
    const comesBack = fc.property(expression, (source) => {
      const written = scripts.print(`original := ${source}. original asObjectLiteral`);
      expect(scripts.print(`rebuilt := ${rebuilding()}. rebuilt asObjectLiteral`)).toBe(written);
      expect(scripts.print("rebuilt = original")).toBe("true");
    });
    fc.assert(comesBack, { seed: 11, numRuns: 100 });
  });
});

describe("JSON", () => {
  it("is read and written as JavaScript does", () => {
    const agrees = fc.property(fc.json({ stringUnit: "binary" }), (json) => {
      const written = textOf(`STONJSON toStringPretty: (STONJSON fromString: ${quote(json)})`);
      expect(JSON.parse(written)).toEqual(JSON.parse(json));
    });
    fc.assert(agrees, { seed: 11, numRuns: 200 });
  });
});

describe("every reader", () => {
  const refused = ["BlockClosure", "CompiledMethod", "WriteStream", "Error", "Leak", "OrderedStorage"];
  it.each([...refused, "HashedStorage", "SmalltalkImage", "STONReference", "Message"])(
    "refuses %s",
    (name) => {
      for (const source of [
        `STON fromString: '${name}{}'`,
        `STON fromString: 'Class[#${name}]'`,
        `{} asObjectOf: ${name}`,
        `#(${name} ()) asObject`,
        `'#(${name})' parseAsObjectLiteral`,
      ]) {
        expect(scripts.failure(source).message).toContain(`${name} is not plain data`);
      }
    },
  );

  it.each([
    ["#(storage 3) asObjectOf: #Set", "Set has no slot named storage."],
    ["#() asObjectOf: #Dictionary", "Dictionary cannot be made from slots."],
    ["#(x 1) asObjectOf: #Point", "Point needs its y."],
    ["#(x 1 z 2) asObjectOf: #Point", "Point has no slot named z. It has x, y."],
    ["#(x 1 y) asObjectOf: #Point", "Expected a value after the name of each slot."],
    ["#(Point (x 'a' y 2)) asObject", "Expected a Number, but got 'a'."],
    ["#(Pipe (to (Piont (x 1)))) asObject", "No class is named Piont."],
    ["#(Smalltalk ()) asObject", "No class is named Smalltalk."],
    ["#(1 2) asObject", "Expected the name of a class and its slots"],
    ["'#(Point 1)' parseAsObjectLiteral", "Point takes 2 values, but got 1."],
    ["'#(Collection)' parseAsObjectLiteral", "Collection is abstract."],
    ["'#(Dictionary 1)' parseAsObjectLiteral", "takes a value after each key"],
    ["'#(Bag 1 -1)' parseAsObjectLiteral", "must be at least 1"],
    ["'#(Array) size' parseAsObjectLiteral", "At line 1, column 10 of the text: Expected the end"],
    ["'Smalltalk at: #Ran put: 1' parseAsObjectLiteral", "Expected a literal"],
    ["('#(Array ' repeat: 50000) parseAsObjectLiteral", "500"],
    ["((1 to: 501) inject: #() into: [ :inner :each | { #Pipe. { #to. inner } } ]) asObject", "500 levels"],
  ])("says what is wrong with %s", (source, message) => {
    expect(scripts.failure(source).message).toContain(message);
  });
});

describe("the forms without references", () => {
  it.each(["storeString", "asObjectLiteral", "printObjectLiteral"])("refuse a cycle in %s", (selector) => {
    for (const cycle of [
      "a := { #Array. 0 }. a at: 2 put: a",
      "a := Pipe new. a from: 1 to: (Set with: a)",
    ]) {
      expect(scripts.failure(`${cycle}. a ${selector}`).message).toContain("There is a cycle");
    }
  });

  it("write a shared object twice", () => {
    expect(scripts.print("a := 1 @ 2. { a. a } asObjectLiteral")).toBe(
      "#(#Array #(#Point 1 2) #(#Point 1 2))",
    );
  });

  it("keep the class and the slots of a subclass of a library class", () => {
    const stored = textOf("pin := #(x 1 y 2 label 'a') asObjectOf: #Pin. pin storeString");
    expect(scripts.print(`${stored} asObjectLiteral`)).toBe("#(#Pin 1 2 'a')");
    expect(textOf("STON toString: pin")).toBe("Pin{#x:1,#y:2,#label:'a'}");
  });

  it("store a sort block that stands alone", () => {
    const stored = textOf("(#(1 3) asSortedCollection: [ :a :b | a > b ]) storeString");
    expect(scripts.print(`(${stored} add: 2; yourself) asArray`)).toBe("#(3 2 1)");
  });

  it.each(["Transcript", "Leak new", "'' writeStream", "Point >> #x", "a := 1. [ a ]"])(
    "cannot store %s",
    (source) => {
      expect(scripts.failure(`[ ${source} ] value storeString`).message).toContain("No expression rebuilds");
    },
  );
});
