import { missingQuote, type ScannedToken } from "./scan.ts";

export interface Ink {
  /** A design token. */
  readonly colour: `--${string}`;
  readonly style?: "bold" | "italic";
}

/** How code looks, in the editor and outside it. */
export const inks = {
  plain: { colour: "--text" },
  comment: { colour: "--text-muted", style: "italic" },
  string: { colour: "--good" },
  constant: { colour: "--warning" },
  global: { colour: "--accent" },
  keyword: { colour: "--text", style: "bold" },
  delimiter: { colour: "--text-muted" },
  invalid: { colour: "--danger" },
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
