import { limits } from "../../shared/limits.ts";
import type { Warnings } from "./warnings.ts";

/** Counts characters, as the model does, so that none is cut in half. */
export function firstCharacters(text: string, count: number): string {
  return text.length <= count ? text : [...text.slice(0, 2 * count)].slice(0, count).join("");
}

/** Makes text fit to be a name or a label: one line, of a length that the model takes. It may come out empty. */
export function mendName(text: string, warnings: Warnings): string {
  const trimmed = text.trim();
  const oneLine = trimmed.replace(/\p{Cc}[\p{Cc} ]*/gu, " ").trim();
  if (oneLine !== trimmed)
    warnings.add("Names whose line breaks or control characters became spaces", oneLine);
  const name = firstCharacters(oneLine, limits.nameCharacters).trimEnd();
  if (name !== oneLine) warnings.add(`Names cut to ${limits.nameCharacters} characters`, name);
  return name;
}
