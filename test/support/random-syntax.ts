import fc from "fast-check";

const record = (shape) => fc.record(shape, { noNullPrototype: true });
const node = (kind, shape) => record({ kind: fc.constant(kind), ...shape });
const few = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 3 });
const typed = (type, value) => record({ type: fc.constant(type), value });

const text = fc.oneof(
  fc.string({ unit: "grapheme", maxLength: 5 }),
  fc.constantFrom("'", '"', "a:b", "at:put:", "-"),
);
const variable = node("variable", {
  name: fc.constantFrom("a", "each", "Object", "constructor", "__proto__", "ж2"),
});
const powerOf = (radix) => fc.nat(4).map((places) => BigInt(radix) ** BigInt(places));
const exact = (shape) =>
  record({ type: fc.constant("exact"), numerator: fc.bigInt(-(10n ** 25n), 10n ** 25n), ...shape });

/** Syntax trees without positions, over every kind of node and literal. */
export const { script, method } = fc.letrec((tie) => {
  const send = (selectors, count) =>
    record({
      selector: fc.constantFrom(...selectors),
      arguments: fc.tuple(...Array(count).fill(tie("expression"))),
    });
  const message = fc.oneof(
    send(["size", "valueOf", "e"], 0),
    send(["+", "-", "|", "<", "->", ",", "\\\\", "@"], 1),
    send(["at:", "ifTrue:", "do:", "on:"], 1),
    send(["at:put:", "to:do:"], 2),
  );
  const statement = fc.oneof(
    { weight: 5, arbitrary: tie("expression") },
    node("return", { value: tie("expression") }),
  );
  const body = record({ temporaries: few(variable), statements: few(statement) });
  const pragma = record({ selector: fc.constant("mark:"), arguments: fc.tuple(tie("literal")) });
  const heading = fc.constantFrom(["size", 0], ["|", 1], ["<", 1], ["at:put:", 2]);
  return {
    literal: node("literal", {
      literal: fc.oneof(
        { depthSize: "small" },
        exact({ denominator: fc.constantFrom(2, 10, 12).chain(powerOf) }),
        exact({ denominator: powerOf(10), scale: fc.nat(5) }),
        typed("float", fc.double({ noNaN: true })),
        typed("constant", fc.constantFrom(null, true, false)),
        typed("string", text),
        typed("symbol", text),
        typed(
          "character",
          fc.oneof(fc.string({ unit: "binary", minLength: 1, maxLength: 1 }), fc.constantFrom(..." '\"$")),
        ),
        typed("bytes", few(fc.nat(255))),
        record({ type: fc.constant("array"), elements: few(tie("literal")) }),
      ),
    }),
    expression: fc.oneof(
      { maxDepth: 4 },
      variable,
      tie("literal"),
      { weight: 3, arbitrary: node("send", { receiver: tie("expression"), message }) },
      node("assignment", { variable, value: tie("expression") }),
      node("cascade", { receiver: tie("expression"), messages: few(message, 2) }),
      node("block", { parameters: few(variable), body }),
      node("brace", { elements: few(tie("expression")) }),
    ),
    script: node("script", { body }),
    method: heading.chain(([selector, count]) =>
      node("method", {
        selector: fc.constant(selector),
        parameters: fc.tuple(...Array(count).fill(variable)),
        pragmas: few(pragma),
        body,
      }),
    ),
  };
});

const placeKeys = new Set(["start", "end", "selectorParts", "comments"]);

export function withoutPositions(tree) {
  if (Array.isArray(tree)) return tree.map(withoutPositions);
  if (typeof tree !== "object" || tree === null) return tree;
  const entries = Object.entries(tree).filter(([key]) => !placeKeys.has(key));
  return Object.fromEntries(entries.map(([key, value]) => [key, withoutPositions(value)]));
}
