/** Writes Tonel in the layout of Pharo 12: the class side first, and each side by selector. */
import { classNameOf, fileNameFor, sortedGroups } from "../../../shared/code/packages.ts";
import type { SourceFile } from "../../../shared/code/source-file.ts";
import type { ClassDefinition, Definition, MethodDefinition } from "../../../shared/syntax/definitions.ts";
import {
  argumentCountOf,
  binaryCharacterPattern,
  identifierPattern,
} from "../../../shared/syntax/selectors.ts";

export const propertiesFile: SourceFile = { path: ".properties", text: "{\n\t#format : #tonel\n}\n" };

const patternToken = new RegExp(
  String.raw`(?:\s|"[^"]*")*(?:${identifierPattern}:?|${binaryCharacterPattern}+)`,
  "uy",
);

function quote(text: string): string {
  const escaped = text
    .replace(/['\\]/g, "\\$&")
    .replace(/\p{Cc}/gu, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return `'${escaped}'`;
}

function classText(definition: ClassDefinition): string {
  const list = (key: string, names: readonly string[]): string[] =>
    names.length === 0 ? [] : [`#${key} : [\n${names.map((name) => `\t\t${quote(name)}`).join(",\n")}\n\t]`];
  const properties = [
    `#name : ${quote(definition.name)}`,
    `#superclass : ${quote(definition.superclass ?? "nil")}`,
    ...list("instVars", definition.slots),
    ...list("classVars", definition.classVariables),
    ...list("classInstVars", definition.classSlots),
    `#category : ${quote(definition.package)}`,
    `#package : ${quote(definition.package)}`,
  ];
  const comment = definition.comment && `"\n${definition.comment.replaceAll('"', '""')}\n"\n`;
  return `${comment}Class {\n\t${properties.join(",\n\t")}\n}\n`;
}

function patternLength({ selector, source }: MethodDefinition): number {
  patternToken.lastIndex = 0;
  const tokens = Math.max(1, 2 * (argumentCountOf(selector) ?? 0));
  for (let count = 0; count < tokens; count++) patternToken.test(source);
  return patternToken.lastIndex;
}

function methodText(method: MethodDefinition): string {
  const { className, side, protocol, source } = method;
  const cut = patternLength(method);
  const home = side === "class" ? `${className} class` : className;
  return `\n{ #category : ${quote(protocol)} }\n${home} >> ${source.slice(0, cut)} [${source.slice(cut)}\n]\n`;
}

/** The file of one class, or of methods that extend it. */
export function tonelFile(className: string, definitions: readonly Definition[]): SourceFile {
  const definition = definitions.find((each) => each.kind === "class");
  const methods = sortedGroups(
    definitions.filter((each) => each.kind === "method"),
    ({ side, selector }) => `${side} ${selector}`,
  ).flatMap(([, group]) => group.map(methodText));
  const heading = definition ? classText(definition) : `Extension { #name : ${quote(className)} }\n`;
  return { path: `${className}.${definition ? "class" : "extension"}.st`, text: heading + methods.join("") };
}

/** Only a whole package gets its `package.st`, since loading such a folder removes what it lacks. */
export function tonelFolder(
  name: string,
  definitions: readonly Definition[],
  isWhole: boolean,
): SourceFile[] {
  const files = sortedGroups(definitions, classNameOf).map(([className, own]) => tonelFile(className, own));
  if (isWhole) files.push({ path: "package.st", text: `Package { #name : ${quote(name)} }\n` });
  return files.map(({ path, text }) => ({ path: `${fileNameFor(name)}/${path}`, text }));
}
