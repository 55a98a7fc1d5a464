import { expect, test } from "vitest";
import { passagesOf, phrasesOf } from "./prose.ts";

test("a comment falls into paragraphs, lists, examples and listings", () => {
  const comment =
    "One\r\nline.\n\n\t1 +\n\t\t2 >>> 3\n- a\n  b\n- c\n\n# Title\n4 >>> 4\n```text\nx y\n```\n    not ] code\n```\n5";
  expect(passagesOf(comment)).toEqual([
    { kind: "paragraph", text: "One line." },
    { kind: "example", code: "1 +\n\t2", expected: "3", label: "" },
    { kind: "list", items: ["a b", "c"] },
    { kind: "heading", text: "Title" },
    { kind: "example", code: "4", expected: "4", label: "" },
    { kind: "listing", text: "x y" },
    { kind: "listing", text: "not ] code" },
    { kind: "example", code: "5", expected: undefined, label: "" },
  ]);
});

test("class names become links, but not a word that merely starts a sentence", () => {
  const phrases = phrasesOf("Set a Set. WebHMI has `Set new` and #Set.", (name) =>
    ["Set", "WebHMI"].includes(name),
  );
  const marked = phrases.map(({ text, isClass, isCode }) =>
    isClass ? `[${text}]` : isCode ? `{${text}}` : text,
  );
  expect(marked.join("")).toBe("Set a [Set]. [WebHMI] has [Set]{ new} and #Set.");
});
