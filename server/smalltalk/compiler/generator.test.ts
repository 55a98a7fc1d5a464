import { describe, expect, it } from "vitest";
import { TestScripts } from "../test-scripts.ts";

const scripts = new TestScripts();

describe("compiled code", () => {
  it.each([
    ["answers nil when there are no statements", '| unused | "nothing"', "nil"],
    ["answers a script's return", "^ 1. 2", "1"],
    ["sends a cascade to the first message's receiver", "3 + 4; * 10", "30"],
    ["evaluates operands from left to right", "| a | a := 1. { a + (a := 10). a }", "#(11 10)"],
    ["keeps a cascade's receiver when its variable changes", "| a | a := 1. a + (a := 5); yourself", "1"],
    [
      "shares variables between closures",
      "| n up | n := 0. up := [ n := n + 1 ]. up value. up value. n",
      "2",
    ],
    [
      "gives each activation its own temporaries",
      "| f | f := [ | t | t ifNil: [ t := 1 ] ifNotNil: [ 2 ] ]. f value. f value",
      "1",
    ],
    ["lets an inner name hide an outer one", "| a | a := 1. (a + 1 ifNotNil: [ :a | a * 10 ]) + a", "21"],
    [
      "returns from a block through the library",
      "#(1 2 3) do: [ :each | each = 2 ifTrue: [ ^ each ] ]. 0",
      "2",
    ],
    ["answers nil from an empty block", "[ :a | ] value: 1", "nil"],
    [
      "builds every kind of literal",
      "#(1 $a foo (2 3) nil #[1] 1.5s2 -2.0 'it''s')",
      "#(1 $a #foo #(2 3) nil #[1] 1.50s2 -2.0 'it''s')",
    ],
    ["takes names in any script", "| длина | длина := 2. длина * длина", "4"],
  ])("%s", (_, source, printed) => {
    expect(scripts.print(source)).toBe(printed);
  });

  it("starts a super send's lookup above the method's class", () => {
    scripts.print(`
      Object subclass: #Top. Top subclass: #Middle. Middle subclass: #Bottom.
      Top compile: 'trail ^ #(top)'; compile: 'other ^ 1'.
      Middle compile: 'trail ^ [ super trail , #(middle) ] value'; compile: 'other ^ 2'.
      Middle compile: 'both ^ { super trail; other. super yourself other }'`);
    expect(scripts.print("Bottom new trail , Bottom new both")).toBe("#(#top #middle 1 2)");
  });

  it("hands an unknown message to doesNotUnderstand:", () => {
    scripts.print("(Object subclass: #Echo) compile: 'doesNotUnderstand: m ^ { m selector } , m arguments'");
    expect(scripts.print("Echo new at: 1 put: 2")).toBe("#(#at:put: 1 2)");
  });

  it.each(["constructor", "__proto__", "process", "toString", "nil0", "result", "send", "t0", "arguments"])(
    "treats %s as a name like any other",
    (name) => {
      expect(scripts.failure(`[ ] ${name}`).class).toBe("MessageNotUnderstood");
      expect(scripts.failure(name).class).toBe("UndeclaredVariable");
      const source = `
        Object subclass: #Named instanceVariableNames: '${name}' classVariableNames: '' package: 'Test'.
        Named compile: '${name} ^ ${name} := 1'.
        ${name} := Dictionary new.
        ${name} at: #${name} put: ([ :${name} | ${name} ${name} ] value: Named new); yourself`;
      expect(scripts.print(source)).toBe(`a Dictionary(#${name}->1 )`);
    },
  );

  it("keeps text that looks like JavaScript as text", () => {
    const text = "'\"); throw 1; //\n\u2028`\\'";
    expect(scripts.print(`[ ${text} ] value`)).toBe(text);
  });

  it("compiles very long chains, cascades and lists", () => {
    expect(scripts.print(`0${" + 1 abs".repeat(20_000)}`)).toBe("20000");
    expect(scripts.print(`OrderedCollection new${" add: 1;".repeat(20_000)} size`)).toBe("20000");
    expect(scripts.print(`{ ${"'a'. ".repeat(20_000)} } size`)).toBe("20000");
  });

  it.each([
    ["(", ")"],
    ["[", "] value"],
    ["true ifTrue: [", "]"],
    ["{", "} first"],
  ])("compiles %s nested 200 deep", (opening, closing) => {
    expect(scripts.print(`${opening.repeat(200)}7${closing.repeat(200)}`)).toBe("7");
  });

  it.each([
    ["[ :a | a := 1 ]", "is an argument"],
    ["| a a |", "declared twice"],
    ["Point := 3", "cannot be assigned"],
    ["super printString", "Only a method"],
    ["[ :a | a ] value", "takes 1 argument, but was given fewer"],
    ["#(1) do: [ ]", "takes no arguments, but was given more"],
    ["3 perform: #+", "takes 1 argument, but was given 0"],
    ["#(3) collect: #+", "takes 1 argument, but was given 0"],
  ])("refuses %s", (source, words) => {
    expect(scripts.failure(source).message).toContain(words);
  });

  it("refuses a return from a block whose script has ended", () => {
    scripts.print("escape := [ ^ 1 ]");
    expect(scripts.failure("escape value").class).toBe("BlockCannotReturn");
  });
});
