import { describe, expect, it } from "vitest";
import { definitionsIn, homeOf } from "./code/library-loader.ts";
import { examplesIn, Smalltalk } from "./smalltalk.ts";
import { standardLibrary } from "./standard-library.ts";

const library = standardLibrary(() => {});
const definitions = definitionsIn(library);
const smalltalk = Smalltalk.boot();
const evaluate = (source: string) => smalltalk.evaluate(source, { workspace: "examples", timeoutMs: 5000 });

describe("the standard library", () => {
  it.each(examplesIn(library))("keeps the promise of $method: $expression", ({ expression, expected }) => {
    const promised = evaluate(expected);
    expect(promised.ok).toBe(true);
    expect(evaluate(expression)).toEqual(promised);
  });

  it("has only methods that compile", () => {
    for (const method of definitions.filter((each) => each.kind === "method")) {
      expect(homeOf(method).methodAt(method.selector)?.newFunction()).toBeTypeOf("function");
    }
  });

  it("defines nothing twice", () => {
    const names = definitions.map((each) =>
      each.kind === "class" ? each.name : `${homeOf(each).name}>>${each.selector}`,
    );
    expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
  });

  it("has a comment on every class", () => {
    expect(definitions.filter((each) => each.kind === "class" && each.comment === "")).toEqual([]);
  });

  it("uses every primitive", () => {
    const text = Object.values(library.sources).join("");
    const names = Object.keys(library.primitives ?? {});
    expect(names.filter((name) => !text.includes(`<primitive: '${name}'>`))).toEqual([]);
  });
});
