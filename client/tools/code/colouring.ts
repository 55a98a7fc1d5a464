import { missingQuote, type ScannedToken } from "./scan.ts";

export interface Ink {
  /** A CSS colour made from the design tokens. */
  readonly colour: string;
  readonly style?: "bold" | "italic";
}

/** The tokens suit a plain surface; code must also be legible on a selection or a marked line. */
const deepened = (token: string): string => `color-mix(in srgb, var(${token}) 78%, var(--text))`;

/** How code looks, in the editor and outside it. */
export const inks = {
  plain: { colour: "var(--text)" },
  comment: { colour: deepened("--text-muted"), style: "italic" },
  string: { colour: deepened("--good") },
  constant: { colour: deepened("--warning") },
  global: { colour: deepened("--accent") },
  keyword: { colour: "var(--text)", style: "bold" },
  delimiter: { colour: deepened("--text-muted") },
  invalid: { colour: deepened("--danger") },
} as const satisfies Record<string, Ink>;

export type InkName = keyof typeof inks;

const reservedWords = new Set(["self", "super", "true", "false", "nil", "thisContext"]);

const unfinishedInks: Readonly<Record<string, InkName>> = { "'": "string", '"': "comment" };

export function inkOf(token: ScannedToken): InkName {
  switch (token.kind) {
    case "comment":
    case "keyword":
      return token.kind;
    case "literal":
      return /^['$#]/.test(token.text) ? "string" : "constant";
    case "identifier":
      if (reservedWords.has(token.text)) return "constant";
      return /^\p{Lu}/u.test(token.text) ? "global" : "plain";
    case "punctuation":
      return token.text === "^" ? "keyword" : "delimiter";
    case "unreadable":
      return unfinishedInks[missingQuote(token)] ?? "invalid";
    default:
      return "plain";
  }
}
