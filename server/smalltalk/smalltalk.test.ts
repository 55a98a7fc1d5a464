import { describe, expect, it } from "vitest";
import { limits } from "../../shared/limits.ts";
import { Refusal } from "../../shared/refusal.ts";
import {
  describeBlock,
  fromNumber,
  instantiate,
  type PrimitiveTable,
  type Slots,
  signal,
  toBlock,
  toNumber,
} from "./smalltalk.ts";
import { TestScripts } from "./test-scripts.ts";

const gauge = `
  Class { #name : 'Gauge', #superclass : 'Object', #instVars : [ 'reading' ] }
  Gauge class >> at: reading [ <primitive: 'at'> ]
  Gauge >> doubled [ <primitive: 'doubled'> ]
  Gauge >> refuse [ <primitive: 'refuse'> ]
  Gauge >> crash [ <primitive: 'crash'> ]`;
const blockExtension = `Extension { #name : 'BlockClosure' }
  BlockClosure >> captures [ <primitive: 'captures'> ]`;

const primitives: PrimitiveTable = {
  at: (_, reading) => {
    if (toNumber(reading) < 0) signal("DomainError", "A reading cannot be negative.");
    return Object.assign(instantiate("Gauge"), { _reading: reading });
  },
  doubled: (self: Slots<"reading">) => fromNumber(toNumber(self._reading) * 2),
  refuse: () => {
    throw new Refusal("Forbidden", "Not now.");
  },
  crash: () => {
    throw new TypeError("secret is not a function");
  },
  captures: (self) => [...describeBlock(toBlock(self)).captured].flat(),
};

let transcript = "";
const bugs: unknown[] = [];
const scripts = new TestScripts({
  packages: [{ sources: { "Gauge.st": gauge, "BlockClosure.st": blockExtension }, primitives }],
  onTranscript: (text) => {
    transcript += text;
  },
  onInternalError: (bug) => bugs.push(bug),
});

describe("evaluating a script", () => {
  it("keeps each workspace's variables apart", () => {
    scripts.print("mine := 1");
    expect(scripts.print("mine")).toBe("1");
    expect(scripts.smalltalk.evaluate("mine", { workspace: "other", timeoutMs: 1000 }).ok).toBe(false);
  });

  it("runs nothing of a script that reads an unknown variable", () => {
    scripts.print("step := 0");
    scripts.failure("step := 1. false ifTrue: [ nowhere ]");
    expect(scripts.print("step")).toBe("0");
  });

  it.each([
    "[ ] repeat",
    "[ [ ] repeat ] on: Exception do: [ 1 ]",
    "[ [ ] repeat ] ensure: [ [ ] repeat ]",
    "[ 1 / 0 ] on: Error do: #retry",
    "(Object subclass: #Shy) compile: 'printOn: stream [ ] repeat'; new",
  ])("stops %s at the time limit, and goes on unharmed", (source) => {
    expect(scripts.failure(`kept := 7. ${source}`, 100).class).toBe("TimeLimitExceeded");
    expect(scripts.print("kept")).toBe("7");
    expect(scripts.failure("1 / 0").class).toBe("ZeroDivide");
  });

  it("cuts a huge result without printing the rest", () => {
    scripts.print("(Object subclass: #Unprintable) compile: 'printOn: stream 1 / 0'");
    const printed = scripts.print("(1 to: 50000) asOrderedCollection add: Unprintable new; yourself");
    expect(printed.slice(limits.printedCharacters)).toBe("… (cut at 100,000 characters)");
  });

  it("writes the Transcript to its callback", () => {
    scripts.print(
      "Transcript show: 'a'; tab; print: 'b'; display: #c; cr; showCr: 1; crShow: 2. Transcript << 3 << $!",
    );
    expect(transcript).toBe("a\t'b'c\n1\n\n23!");
  });

  it("adds nothing enumerable to JavaScript's own values", () => {
    scripts.print("#(1) size + 1.5 abs + #a size + [ ] numArgs + true asBit");
    const prototypes = [Array, Number, String, Function, Boolean].map(({ prototype }) => prototype);
    expect(prototypes.flatMap(Object.keys)).toEqual([]);
  });
});

describe("a package's primitives", () => {
  it("make instances, read slots and convert numbers", () => {
    expect(scripts.print("{ 1 / 2. 1.25 } collect: [ :each | (Gauge at: each) doubled ]")).toBe("#(1 2.5)");
  });

  it("signal exceptions that a script can handle", () => {
    expect(scripts.print("[ Gauge at: -1 ] on: DomainError do: #messageText")).toBe(
      "'A reading cannot be negative.'",
    );
    expect(scripts.failure("Gauge at: 'x'").message).toBe("Expected a number, but got 'x'.");
  });

  it("end the script with a Refusal", () => {
    const error = scripts.failure("[ Gauge new refuse ] on: Error do: [ 1 ]");
    expect(error).toMatchObject({ class: "Forbidden", message: "Not now.", line: 1, column: 13 });
  });

  it("keep their bugs from the script's author", () => {
    expect(JSON.stringify(scripts.failure("Gauge new crash"))).not.toContain("secret");
    expect(bugs).toEqual([new TypeError("secret is not a function")]);
  });

  it("can see what a block captured", () => {
    const source = "| a unused | a := 1. shared := 2. [ :x | | y | [ a + x + y + shared + Point ] ] captures";
    expect(scripts.print(source)).toBe("#(#a 1 #shared 2)");
  });
});
