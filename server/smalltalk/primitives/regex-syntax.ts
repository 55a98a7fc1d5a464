/**
 * Pharo's regular expressions, rewritten for JavaScript's engine with the flag `u`. Nothing is passed on as
 * it was written: each token is looked up in a table or written as the number of its code point.
 */
import { signal } from "../runtime/signals.ts";

/** Compiling is one native call, which the time limit cannot stop. Unicode's categories are its slow part. */
const longestPattern = 1000;
const mostCategories = 250;

const alphaNumeric = String.raw`\p{L}\p{Nd}`;
const space = String.raw`\t\n\f\r `;
const startOfWord = `(?<![${alphaNumeric}])(?=[${alphaNumeric}])`;
const endOfWord = `(?<=[${alphaNumeric}])(?![${alphaNumeric}])`;

/** Each value is what goes between the brackets of a set. */
const escapedSets: ReadonlyMap<string, string> = new Map([
  ["\\d", String.raw`\p{Nd}`],
  ["\\D", String.raw`\P{Nd}`],
  ["\\s", space],
  ["\\S", String.raw`\0-\x08\v\x0e-\x1f!-\u{10ffff}`],
  ["\\w", String.raw`${alphaNumeric}\p{Pc}`],
  ["\\W", String.raw`\p{M}\p{Nl}\p{No}\p{Pd}\p{Ps}\p{Pe}\p{Pi}\p{Pf}\p{Po}\p{S}\p{Z}\p{C}`],
]);

const namedSets: ReadonlyMap<string, string> = new Map([
  ["alnum", alphaNumeric],
  ["alpha", String.raw`\p{L}`],
  ["cntrl", String.raw`\0-\x1f`],
  ["digit", String.raw`\p{Nd}`],
  ["graph", String.raw`!-\u{10ffff}`],
  ["lower", String.raw`\p{Ll}`],
  ["print", String.raw` -\u{10ffff}`],
  ["punct", String.raw`\p{P}`],
  ["space", space],
  ["upper", String.raw`\p{Lu}`],
  ["xdigit", "0-9A-Fa-f"],
  ["isAlphaNumeric", alphaNumeric],
  ["isDigit", String.raw`\p{Nd}`],
  ["isLetter", String.raw`\p{L}`],
  ["isLowercase", String.raw`\p{Ll}`],
  ["isSeparator", space],
  ["isUppercase", String.raw`\p{Lu}`],
  ["isVowel", "aeiouAEIOU"],
]);

const controlCharacters: ReadonlyMap<string, string> = new Map([
  ["\\e", "\x1b"],
  ["\\f", "\f"],
  ["\\n", "\n"],
  ["\\r", "\r"],
  ["\\t", "\t"],
]);

const operators: ReadonlyMap<string, string> = new Map([
  ...". ^ $ | * + ? ( ) (?: (?= (?! (?<= (?<!".split(" ").map((same): [string, string] => [same, same]),
  ["\\<", startOfWord],
  ["\\>", endOfWord],
  ["\\b", `(?:${startOfWord}|${endOfWord})`],
  ["\\B", `(?!${startOfWord}|${endOfWord})`],
]);

/** A set, a count, a predicate such as :isDigit:, the start of a special group, or one character. */
const tokens =
  /\[\^?(?:\[:\w+:\]|\\.|[^\\])(?:\[:\w+:\]|\\.|[^\\\]])*\]|\{\d*,?\d*\}|:\^?is\w+:|\(\?(?::|<?[=!])|\\?./gsu;
/** A named set, an escaped one, or a character with or without the end of a range. */
const setMembers = /\[:(\w+):\]|\\[dsw]|(\\?.)(?:-(\\?.))?/gisu;

export function refusePattern(cause: string): never {
  return signal("RegexSyntaxError", `The regular expression is not valid: ${cause}.`);
}

function literal(token: string): string {
  const character = controlCharacters.get(token) ?? token.replace(/^\\/, "");
  const codePoint = character.codePointAt(0) ?? refusePattern("it ends with a backslash");
  return `\\u{${codePoint.toString(16)}}`;
}

function namedSet(name: string): string {
  return namedSets.get(name) ?? refusePattern(`no set of characters is named :${name}:`);
}

function translateMember(member: string, name?: string, first?: string, last?: string): string {
  if (name !== undefined) return namedSet(name);
  if (first !== undefined && last !== undefined) return `${literal(first)}-${literal(last)}`;
  return escapedSets.get(member) ?? literal(member);
}

function translateToken(token: string): string {
  if (token === "[" || token === "{") refusePattern(`a ${token} is not closed, or needs a backslash`);
  if (token.startsWith("{")) return token.replace("{,", "{0,");
  if (token.length > 1 && (token.startsWith("[") || token.startsWith(":"))) {
    const negation = token[1] === "^" ? "^" : "";
    const inside = token.slice(1 + negation.length, -1);
    return `[${negation}${token.startsWith(":") ? namedSet(inside) : inside.replace(setMembers, translateMember)}]`;
  }
  const set = escapedSets.get(token);
  return set ? `[${set}]` : (operators.get(token) ?? literal(token));
}

export function translatePattern(pattern: string): string {
  if (pattern.length > longestPattern) refusePattern(`it has more than ${longestPattern} characters`);
  const translation = pattern.replace(tokens, translateToken);
  if ((translation.match(/\\p/gi)?.length ?? 0) > mostCategories)
    refusePattern(String.raw`it has too many of \w, \b and their kin`);
  return translation;
}
