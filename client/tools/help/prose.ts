/** Comments as paragraphs, lists and examples. The marks are a few of Markdown's; all else is plain text. */
import { parseScript } from "../../../shared/syntax/parser.ts";
import { SourceError } from "../../../shared/syntax/source-error.ts";

export interface Example {
  readonly kind: "example";
  readonly code: string;
  /** What follows `>>>`. */
  readonly expected: string | undefined;
  /** The word after the opening fence, if any. */
  readonly label: string;
}

export type Passage =
  | { readonly kind: "paragraph" | "heading" | "listing"; readonly text: string }
  | { readonly kind: "list"; readonly items: readonly string[] }
  | Example;

export interface Phrase {
  readonly text: string;
  readonly isCode: boolean;
  readonly isClass: boolean;
}

function isScript(code: string): boolean {
  try {
    return parseScript(code).body.statements.length > 0;
  } catch (thrown) {
    if (thrown instanceof SourceError) return false;
    throw thrown;
  }
}

/** What cannot be run, such as a method or a shell command, is only shown. */
export function codePassages(text: string, label = ""): Passage[] {
  const lines = text.split("\n").filter((line) => line.trim());
  if (lines.length > 1 && lines.every((line) => line.includes(">>>")))
    return lines.flatMap((line) => codePassages(line, label));
  const [code = "", expected] = text.split(">>>").map((part) => part.trim());
  const canRun = label !== "text" && isScript(code);
  return [canRun ? { kind: "example", code, expected, label } : { kind: "listing", text }];
}

const unindented = (text: string): string => text.replace(/^(?:\t| {4})/gm, "").trimEnd();
const unwrapped = (text: string): string => text.trim().replace(/\s*\n\s*/g, " ");

/** Tried in order at the start of a line. The last takes anything. */
const forms: readonly (readonly [RegExp, (parts: readonly string[]) => Passage[]])[] = [
  [
    /```(\w*).*\n([\s\S]*?)(?:^```.*$|$(?![\s\S]))/my,
    ([, label, code = ""]) => codePassages(code.trimEnd(), label),
  ],
  [/(?:(?:\t| {4}).*\n?)+/y, ([code = ""]) => codePassages(unindented(code))],
  [/#+ (.*)/y, ([, text = ""]) => [{ kind: "heading", text }]],
  [
    /(?:- .*\n?(?: +\S.*\n?)*)+/y,
    ([all = ""]) => [{ kind: "list", items: all.split(/^- /m).slice(1).map(unwrapped) }],
  ],
  [
    /.*>>>.*/y,
    ([line = ""]) => (line.includes("`") ? [{ kind: "paragraph", text: line }] : codePassages(line)),
  ],
  [
    /[^\n]+(?:\n(?!\s|```|- |.*>>>)[^\n]+)*/y,
    ([text = ""]) => [{ kind: "paragraph", text: unwrapped(text) }],
  ],
];

export function passagesOf(comment: string): Passage[] {
  const text = comment.replace(/\r\n?/g, "\n").replace(/^[ \t]+$/gm, "");
  const passages: Passage[] = [];
  for (let offset = 0; offset < text.length; ) {
    if (text[offset] === "\n") {
      offset++;
      continue;
    }
    for (const [pattern, read] of forms) {
      pattern.lastIndex = offset;
      const parts = pattern.exec(text);
      if (!parts) continue;
      passages.push(...read(parts));
      offset = pattern.lastIndex;
      break;
    }
  }
  return passages;
}

/** Splits at backquotes and class names. "Set" or "Time" at the start of a sentence is just a word. */
export function phrasesOf(text: string, isClassName: (name: string) => boolean): Phrase[] {
  return text.split(/`([^`]+)`/).flatMap((stretch, place) => {
    const isCode = place % 2 === 1;
    const parts = stretch.split(/(?<![\p{L}\d#'])(\p{Lu}[\p{L}\d]*)/u);
    return parts.flatMap((part, index): Phrase[] => {
      const before = parts[index - 1] ?? "";
      const startsSentence = /[.?!] $/.test(before) || (place === 0 && index === 1 && before === "");
      const isPlainWord = !isCode && startsSentence && !/.\p{Lu}/u.test(part);
      return part
        ? [{ text: part, isCode, isClass: index % 2 === 1 && !isPlainWord && isClassName(part) }]
        : [];
    });
  });
}
