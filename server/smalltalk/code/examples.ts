import { parseMethod } from "../../../shared/syntax/parser.ts";
import { definitionsIn, type Package } from "./library-loader.ts";

/** A comment such as "3 + 4 >>> 7". It holds if both sides evaluate to the same printString. */
export interface Example {
  readonly method: string;
  readonly expression: string;
  readonly expected: string;
}

export function examplesIn(contents: Pick<Package, "sources">): Example[] {
  return definitionsIn(contents).flatMap((definition) => {
    if (definition.kind !== "method") return [];
    const { className, side, selector, source } = definition;
    const method = `${className}${side === "class" ? " class" : ""}>>${selector}`;
    return parseMethod(source).comments.flatMap(({ text }) => {
      const [expression = "", expected] = text.split(">>>").map((part) => part.trim());
      return expected === undefined ? [] : [{ method, expression, expected }];
    });
  });
}
