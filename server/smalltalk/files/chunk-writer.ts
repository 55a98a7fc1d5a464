/** Writes chunk format. It has no dates, so that the same code gives the same file. */
import { classNameOf, sortedGroups } from "../../../shared/code/packages.ts";
import type { ClassDefinition, Definition, MethodDefinition } from "../../../shared/syntax/definitions.ts";
import { quote } from "../../../shared/syntax/literals.ts";
import { superclassesFirst } from "../code/library-loader.ts";

const sideDivider = `"${"-- ".repeat(19)}"`;

const chunk = (text: string): string => `${text.replaceAll("!", "!!")}!`;
const names = (list: readonly string[]): string => quote(list.join(" "));

function classChunks(definition: ClassDefinition): string {
  const { name, superclass, slots, classVariables, comment } = definition;
  const lines = [
    `${superclass} subclass: #${name}`,
    `instanceVariableNames: ${names(slots)}`,
    `classVariableNames: ${names(classVariables)}`,
    `package: ${quote(definition.package)}`,
  ];
  const commentChunks = comment && `\n!${name} commentStamp: '' prior: 0!\n${chunk(comment)}`;
  return chunk(lines.join("\n\t")) + commentChunks;
}

function methodChunks({ className, side, protocol, source }: MethodDefinition): string {
  const home = side === "class" ? `${className} class` : className;
  return `!${chunk(`${home} methodsFor: ${quote(protocol)} stamp: ''`)}\n${chunk(source)} !`;
}

function sectionsOf(definitions: readonly Definition[]): string[] {
  const definition = definitions.find((each) => each.kind === "class");
  const methodsOf = (side: MethodDefinition["side"]): string[] =>
    sortedGroups(
      definitions.filter((each) => each.kind === "method").filter((each) => each.side === side),
      ({ protocol, selector }) => `${protocol}\0${selector}`,
    ).flatMap(([, group]) => group.map(methodChunks));
  const classMethods = methodsOf("class");
  if (!definition) return [...methodsOf("instance"), ...classMethods];
  const { name, classSlots } = definition;
  const classSide =
    classMethods.length + classSlots.length > 0
      ? [chunk(sideDivider), chunk(`${name} class\n\tinstanceVariableNames: ${names(classSlots)}`)]
      : [];
  return [classChunks(definition), ...methodsOf("instance"), ...classSide, ...classMethods];
}

export function writeChunks(definitions: readonly Definition[]): string {
  const byClass = new Map(sortedGroups(definitions, classNameOf));
  const defined = superclassesFirst([...byClass.values()].flat()).map(({ name }) => name);
  const classNames = [...new Set([...defined, ...byClass.keys()])];
  const hasInitialize = (name: string): boolean | undefined =>
    byClass
      .get(name)
      ?.some((each) => each.kind === "method" && each.side === "class" && each.selector === "initialize");
  const sections = [
    chunk("'From WebHMI'"),
    ...classNames.flatMap((name) => sectionsOf(byClass.get(name) ?? [])),
    ...classNames.filter(hasInitialize).map((name) => chunk(`${name} initialize`)),
  ];
  return `${sections.join("\n\n")}\n`;
}
