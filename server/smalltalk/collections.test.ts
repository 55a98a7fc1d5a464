import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { TestScripts } from "./test-scripts.ts";

const scripts = new TestScripts();
const literal = (numbers) => `#(${numbers.join(" ")})`;
const subclass = (name, superclass, slots = "") =>
  `${superclass} subclass: #${name} instanceVariableNames: '${slots}' classVariableNames: '' package: 'Test'.`;

describe("every kind of sequence", () => {
  const kinds = [
    ["'aceg' copy", "String", "String"],
    ["#aceg", "String", "String"],
    ["(1 to: 7 by: 2)", "Array", "Array"],
    ["#[1 3 5 7]", "ByteArray", "ByteArray"],
    ["#(1 3 5 7) asOrderedCollection", "OrderedCollection", "OrderedCollection"],
    ["#(7 1 5 3) asSortedCollection", "SortedCollection", "OrderedCollection"],
  ];
  const parts = [
    "it select: [ :each | each > it first ]",
    "it withIndexSelect: [ :each :index | index odd ]",
    "it allButFirst",
    "it last: 2",
    "it copyUpTo: it third",
    "it copyWith: it last",
    "it copyWithoutIndex: 2",
    "it copyReplaceAll: (it first: 2) with: (it first: 1)",
    "it union: it",
    "it intersection: (it last: 2)",
    "it difference: (it last: 2)",
    "it reversed",
    "(it splitOn: it second) last",
    "(it groupByRuns: [ :each | each > it second ]) last",
    "(it groupedBy: [ :each | each > it second ]) at: true",
    "it copyEmpty",
  ];
  const mappings = [
    "it collect: [ :each | it last ]",
    "it flatCollect: [ :each | { it last. each } ]",
    "it atAll: #(4 1)",
    "it overlappingPairsCollect: [ :first :second | second ]",
  ];
  const queries = [
    "{ it indexOf: it third. it lastIndexOf: it second. it indexOfAnyOf: (it last: 2) }",
    "{ it after: it first. it before: it last. it atWrap: 0. it atPin: 9. it middle }",
    "{ it isSorted. it max. it min. it reduceRight: [ :first :second | first ] }",
    "(it sorted: #yourself descending) asArray",
    "it combinations",
    "Array streamContents: [ :out | it permutationsDo: [ :each | out nextPut: each asNewArray ] ]",
  ];
  const on = (receiver, expression) => scripts.print(`it := ${receiver}. ${expression}`);

  it.each(kinds)("answers as an Array does, and in its own species, for %s", (kind, ofParts, ofMappings) => {
    const expectSpecies = (expression, species) => {
      expect(on(kind, `(${expression}) class`), expression).toBe(species);
      expect(on(kind, `(${expression}) asArray`), expression).toBe(on(`${kind} asArray`, expression));
    };
    for (const expression of parts) expectSpecies(expression, ofParts);
    for (const expression of mappings) expectSpecies(expression, ofMappings);
    for (const query of queries) expect(on(kind, query), query).toBe(on(`${kind} asArray`, query));
  });
});

describe("collections", () => {
  // Long enough to pass the size at which searching gives way to hashing.
  const numbers = fc.array(fc.integer({ min: 0, max: 30 }), { maxLength: 40, size: "max" });
  const check = (property) => fc.assert(property, { seed: 3, numRuns: 60 });

  it("agree with JavaScript on unions, intersections, differences and removal", () => {
    check(
      fc.property(numbers, numbers, (these, those) => {
        const distinct = [...new Set(these)];
        const left = [...these];
        for (const each of those) if (left.includes(each)) left.splice(left.indexOf(each), 1);
        const expected = [
          [...new Set([...these, ...those])],
          distinct.filter((each) => those.includes(each)),
          distinct.filter((each) => !those.includes(each)),
          left,
          left.toSorted((first, second) => first - second),
          [those.every((each) => these.includes(each)), left.length],
        ];
        const printed = scripts.print(`a := ${literal(these)}. b := ${literal(those)}.
          bag := a asBag removeAllFoundIn: b; yourself.
          { a | b. a & b. a \\ b. (a asOrderedCollection removeAllFoundIn: b; asArray). bag sorted.
            { a includesAll: b. bag size } }`);
        expect(printed).toBe(literal(expected.map(literal)));
      }),
    );
  });

  it("sort stably, whether all at once or one element at a time", () => {
    check(
      fc.property(numbers, (these) => {
        const expected = literal(these.toSorted((a, b) => (a % 2) - (b % 2) || (b % 5) - (a % 5)));
        scripts.print(`a := ${literal(these)}. order := #odd ascending , [ :each | each \\\\ 5 ] descending`);
        expect(scripts.print("a sorted: order")).toBe(expected);
        const added = "sorted := SortedCollection sortBlock: order. a do: [ :each | sorted add: each ]";
        expect(scripts.print(`${added}. sorted asArray`)).toBe(expected);
      }),
    );
  });

  it("join what they split back into the original", () => {
    const bits = (minLength, maxLength) => fc.array(fc.integer({ min: 0, max: 1 }), { minLength, maxLength });
    check(
      fc.property(bits(0, 12), bits(1, 3), (whole, run) => {
        const source = `${literal(run)} join: (${literal(whole)} splitOn: ${literal(run)})`;
        expect(scripts.print(source)).toBe(literal(whole));
      }),
    );
  });

  it.each([
    ["#() first", "SubscriptOutOfBounds"],
    ["#() atWrap: 1", "SubscriptOutOfBounds"],
    ["#(1 2) asOrderedCollection first: 1e9", "SubscriptOutOfBounds"],
    ["#(1 2) asOrderedCollection removeFirst: 3", "SubscriptOutOfBounds"],
    ["#(1 2) copyWithoutIndex: 3", "SubscriptOutOfBounds"],
    ["#(1 2) runningMax: 3", "SubscriptOutOfBounds"],
    ["Dictionary new removeKey: #a", "KeyNotFound"],
    ["{ #a -> Dictionary new } asDictionary at: #a at: #b", "KeyNotFound"],
    ["#(1 2) after: 2", "NotFound"],
    ["#(1 2) before: 1", "NotFound"],
    ["#(1 3) detectIndex: #even", "NotFound"],
    ["#(1 3) findBinary: [ :each | 2 - each ]", "NotFound"],
    ["(1 to: 30) asOrderedCollection removeAll: (2 to: 31)", "NotFound"],
    ["#() sum", "CollectionIsEmpty"],
    ["Bag new anyOne", "CollectionIsEmpty"],
    ["#() reduceRight: #+", "CollectionIsEmpty"],
    ["#() median", "CollectionIsEmpty"],
    ["#(1 2) + #(1)", "SizeMismatch"],
    ["Dictionary newFromKeys: #(a) andValues: #()", "SizeMismatch"],
    ["(1 to: 3) at: 1 put: 0", "ShouldNotImplement"],
    ["#(1 2) reject: [ :each | each ]", "NonBooleanReceiver"],
  ])("refuse %s with %s", (source, errorClass) => {
    expect(scripts.print(`[ ${source} ] on: Error do: #class`)).toBe(errorClass);
  });

  it.each([
    ["#(1 2) , 3", "3 is not one"],
    ["#(1 2) asSet + #(1 2)", "must be sequences"],
    ["#(1 2) groupsOf: 0", "positive integer, not 0"],
    ["#(1 2 3 4) reduce: [ :a :b :c | a ]", "3 arguments cannot use up 4 elements"],
    ["#(1 2 4) as: Interval", "not evenly spaced"],
    ["ByteArray readHexFrom: '0g'", "hexadecimal digits"],
    ["Bag new add: 1 withOccurrences: -1", "0 or more"],
    ["(1 to: 1e12) asArray", "at most"],
  ])("say what is wrong with %s", (source, cause) => {
    expect(scripts.failure(source).message).toContain(cause);
  });
});

describe("printing a collection", () => {
  it.each([
    ["a := { 1. nil }. a at: 2 put: #b -> a. a", "an Array(1 #b->an Array(...))"],
    [
      "a := OrderedCollection new. a add: { a }. a",
      "an OrderedCollection(an Array(an OrderedCollection(...)))",
    ],
    ["a := Dictionary new. a at: 1 put: a. a", "a Dictionary(1->a Dictionary(...) )"],
    ["a := Set with: 1. { a. a }", "an Array(a Set(1) a Set(1))"],
  ])("cuts cycles, and only cycles, in %s", (source, printed) => {
    expect(scripts.print(source)).toBe(printed);
  });

  it.each([
    ["Bag new add: 7 withOccurrences: 1e15; yourself", "a Bag(7 7 ...etc..."],
    ["(1 to: 80) inject: #() into: [ :half :each | { half. half } ]", "#(#(#(#(#(...etc..."],
  ])("stops early for %s", (source, printed) => {
    expect(scripts.print(`(${source}) printStringLimitedTo: 10`)).toBe(`'${printed}'`);
  });

  it("shows a dictionary whose key has changed", () => {
    const source = "key := { 1 }. a := Dictionary with: key -> 2. key at: 1 put: 9. a";
    expect(scripts.print(source)).toBe("a Dictionary(#(9)->2 )");
  });

  it("lets an element use all of the real stream", () => {
    scripts.print(`${subclass("Trimmed", "Object")}
      Trimmed compile: 'printOn: out out << 12; skip: -1; << 3; print: out position'`);
    expect(scripts.print("Set with: Trimmed new")).toBe("a Set(138)");
  });
});

describe("a user's subclass", () => {
  it("of OrderedCollection is initialized, keeps its species, and may build add: on addLast:", () => {
    scripts.print(`${subclass("Log", "OrderedCollection", "limit")}
      Log compile: 'initialize super initialize. limit := 2'.
      Log compile: 'add: line self size = limit ifTrue: [ self removeFirst ]. ^ self addLast: line'`);
    expect(scripts.print("(Log withAll: #(1 2 3)) collect: #squared")).toBe("a Log(4 9)");
  });

  it("of Dictionary keeps its species and its own at:put:", () => {
    scripts.print(`${subclass("Headers", "Dictionary")}
      Headers compile: 'at: key put: value ^ super at: key asLowercase put: value'`);
    expect(scripts.print("({ 'Age' -> 4. 'TTL' -> 5 } as: Headers) select: #odd")).toBe(
      "a Headers('ttl'->5 )",
    );
  });

  it("of Set keeps its species and its own add:", () => {
    scripts.print(`${subclass("Sizes", "Set")} Sizes compile: 'add: number ^ super add: number abs'`);
    expect(scripts.print("(Sizes withAll: #(-4 4)) union: #(-5)")).toBe("a Sizes(4 5)");
  });

  it("of Collection needs only do: to be searched, summed, sorted and printed", () => {
    scripts.print(`${subclass("Ports", "Collection")} Ports compile: 'do: block #(80 22 443) do: block'`);
    const source = "a := Ports new. { a. a size. a sum. a median. a sorted. a detect: #odd. a includes: 22 }";
    expect(scripts.print(source)).toBe("an Array(a Ports(80 22 443) 3 545 80 #(22 80 443) 443 true)");
  });

  it("of Collection can be searched even if it never ends", () => {
    scripts.print(`${subclass("Naturals", "Collection")}
      Naturals compile: 'do: block | next | next := 0. [ block value: (next := next + 1) ] repeat'`);
    expect(scripts.print("Naturals new detect: [ :each | each squared > 50 ]")).toBe("8");
  });
});
