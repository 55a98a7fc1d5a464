/** Pattern sources for the names of the language, shared by whatever reads or prints them. */
export const identifierPattern = String.raw`[\p{L}_][\p{L}\p{M}\d_]*`;
export const binaryCharacterPattern = String.raw`[-+*/\\<>=~@%|&?!,]`;

const identifier = new RegExp(`^${identifierPattern}$`, "u");
const binarySelector = new RegExp(`^${binaryCharacterPattern}+$`, "u");
const keywordSelector = new RegExp(`^(?:${identifierPattern}:)+$`, "u");

export const reservedNames: ReadonlySet<string> = new Set([
  "self",
  "super",
  "thisContext",
  "nil",
  "true",
  "false",
]);

export function isVariableName(text: string): boolean {
  return identifier.test(text) && !reservedNames.has(text);
}

/** Classes, globals and class variables start with a capital. */
export function isCapitalized(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}

/** How many arguments a selector takes, or undefined for text that is no selector. */
export function argumentCountOf(selector: string): number | undefined {
  if (identifier.test(selector)) return 0;
  if (binarySelector.test(selector)) return 1;
  return keywordSelector.test(selector) ? selector.split(":").length - 1 : undefined;
}
