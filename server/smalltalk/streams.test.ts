import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { TestScripts } from "./test-scripts.ts";

let transcript = "";
const scripts = new TestScripts({
  onTranscript: (text) => {
    transcript += text;
  },
});

const streamsOn = (empty: string) => [
  `WriteStream on: ${empty}`,
  `ReadWriteStream on: ${empty}`,
  `(LimitedWriteStream on: ${empty}) limit: 100 whenFull: [ ]`,
];

/** A selector, its argument, and what they write as text and as other elements. */
const meanings = [
  ["nextPut:", "$😀", "😀", "{ $😀 }"],
  ["nextPutAll:", "'a😀'", "a😀", "#($a $😀)"],
  ["nextPutAll:", "#on", "on", "#($o $n)"],
  ["nextPutAll:", "#($o $n) asOrderedCollection", "on", "#($o $n)"],
  ["print:", "#Foo", "#Foo", "'#Foo' asArray"],
  ["print:", "'on'", "'on'", "#($' $o $n $')"],
  ["print:", "1 @ 2", "(1@2)", "'(1@2)' asArray"],
  ["print:", "#(1 $a)", "#(1 $a)", "'#(1 $a)' asArray"],
  ...["<<", "write:"].flatMap((selector) => [
    [selector, "'on'", "on", "#($o $n)"],
    [selector, "#Foo", "Foo", "#($F $o $o)"],
    [selector, "$a", "a", "#($a)"],
    [selector, "42", "42", "#(42)"],
    [selector, "nil", "nil", "#(nil)"],
    [selector, "#(1 'a' (2 b))", "1a2b", "#(1 $a 2 $b)"],
    [selector, "1 to: 3", "123", "#(1 2 3)"],
    [selector, "#[4 5]", "45", "#(4 5)"],
    [selector, "Set with: 7", "a Set(7)", "{ Set with: 7 }"],
  ]),
];

describe.each(meanings)("%s %s", (selector, argument, text, elements) => {
  const answered = selector.startsWith("nextPut") ? "argument" : "stream";
  const answersRightly = (stream: string) =>
    scripts.print(
      `stream := ${stream}. argument := ${argument}. (stream ${selector} argument) == ${answered}`,
    );

  it.each(streamsOn("String new"))(`writes text and answers the ${answered} on %s`, (stream) => {
    expect(answersRightly(stream)).toBe("true");
    expect(scripts.print("stream contents")).toBe(`'${text.replaceAll("'", "''")}'`);
  });

  it.each([...streamsOn("Array new"), "OrderedCollection new writeStream"])(
    `writes elements and answers the ${answered} on %s`,
    (stream) => {
      expect(answersRightly(stream)).toBe("true");
      expect(scripts.print("stream contents asArray")).toBe(scripts.print(elements));
    },
  );

  it(`writes text and answers the ${answered} on the Transcript`, () => {
    transcript = "";
    expect(answersRightly("Transcript")).toBe("true");
    expect(transcript).toBe(text);
  });
});

describe("a stream", () => {
  it("writes with << whatever a class's putOn: writes", () => {
    scripts.print(`Object subclass: #Valve instanceVariableNames: '' classVariableNames: '' package: 'Plant'.
      Valve compile: 'putOn: stream stream << ''V'' << 1. ^ nil'`);
    expect(scripts.print("(String new writeStream << Valve new << { Valve new }) contents")).toBe("'V1V1'");
  });

  it.each([
    ["#[] writeStream", "#[1 2]"],
    ["OrderedCollection new writeStream", "an OrderedCollection(1 2)"],
  ])("keeps the kind of its collection in %s", (stream, contents) => {
    expect(scripts.print(`${stream} nextPut: 1; nextPut: 2; contents`)).toBe(contents);
  });

  it("shares nothing with the contents that it has answered", () => {
    const script =
      "s := WriteStream with: 'ab'. c := s contents. c at: 1 put: $x. s nextPut: $c. { c. s contents }";
    expect(scripts.print(script)).toBe("#('xb' 'abc')");
  });

  it.each(["String", "Array"])("overwrites and grows as an array does, on a new %s", (kind) => {
    const step = fc.tuple(fc.nat(), fc.array(fc.constantFrom("a", "é", "😀"), { maxLength: 4 }));
    const property = fc.property(fc.array(step), (steps) => {
      const model: string[] = [];
      const statements = steps.map(([seed, written]) => {
        const position = seed % 2 === 0 ? model.length : seed % (model.length + 1);
        model.splice(position, written.length, ...written);
        return `s position: ${position}; nextPutAll: '${written.join("")}'.`;
      });
      const script = `s := ReadWriteStream on: ${kind} new. ${statements.join(" ")} '' join: s reset upToEnd`;
      expect(scripts.print(script)).toBe(`'${model.join("")}'`);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it.each([
    ["String new writeStream nextPut: 'ab'", "Error", "Expected a Character, but got 'ab'."],
    ["Transcript nextPut: 7", "Error", "Expected a Character, but got 7."],
    ["String new writeStream nextPutAll: 7", "Error", "Use print: or <<."],
    ["Transcript nextPutAll: 7", "Error", "Use print: or <<."],
    ["'ab' readStream position: 3", "Error", "from 0 to 2, not 3"],
    ["'ab' readStream skip: -1", "Error", "from 0 to 2, not -1"],
    ["'ab' readStream << 'c'", "ShouldNotImplement", "cannot be written"],
    ["(WriteStream with: 'ab') reset; next", "ShouldNotImplement", "cannot be read"],
    ["ReadStream on: Set new", "Error", "another sequence"],
    ["WriteStream new", "Error", "WriteStream on:"],
  ])("refuses %s", (source, errorClass, words) => {
    expect(scripts.failure(source)).toMatchObject({
      class: errorClass,
      message: expect.stringContaining(words),
    });
  });
});
