import type { MethodDefinition } from "../../../shared/syntax/definitions.ts";
import { parseMethod } from "../../../shared/syntax/parser.ts";
import type { Span, VariableNode } from "../../../shared/syntax/tree.ts";
import type { Behavior, SmalltalkClass } from "../runtime/behavior.ts";
import { allBehaviors, globals, subclassesOf } from "../runtime/globals.ts";
import { shapeRestorer } from "./class-builder.ts";
import { checkIsFree, checkIsUsers, checkSharedName } from "./class-rules.ts";
import { checkIsCurrent, defineClass, installMethod, removeMethod } from "./editing.ts";
import { journal } from "./journal.ts";

/** The class stays the same object, so its instances follow. Its records are filed under its name, and move. */
export function renameClass(renamed: SmalltalkClass, newName: string): void {
  const oldName = renamed.name;
  checkIsCurrent(renamed);
  checkIsUsers(renamed);
  if (newName === oldName) return;
  checkSharedName(newName);
  checkIsFree(newName);

  const subclasses = subclassesOf(renamed).map((each) => each.instanceSide.definition);
  const methods = [renamed, renamed.metaclass].flatMap(userMethodsOf);
  for (const { home, definition } of methods) removeMethod(home, definition.selector);
  rebind(renamed, newName);
  for (const subclass of subclasses) defineClass({ ...subclass, superclass: newName });
  for (const { home, definition } of methods) installMethod(home, definition);
  rewriteReferences(oldName, newName);
}

function userMethodsOf(home: Behavior): { home: Behavior; definition: MethodDefinition }[] {
  return Array.from(home.userMethods.values(), ({ definition }) => ({ home, definition }));
}

function rebind(renamed: SmalltalkClass, newName: string): void {
  const [oldBinding, newBinding] = [globals.declare(renamed.name), globals.declare(newName)];
  const definition = { ...renamed.definition, name: newName };
  journal.record({ kind: "classRemoval", name: renamed.name, renamedTo: newName }, shapeRestorer(renamed));
  journal.record(definition, () => {
    oldBinding.value = renamed;
    newBinding.value = undefined;
  });
  renamed.definition = definition;
  newBinding.value = renamed;
  oldBinding.value = undefined;
}

function rewriteReferences(oldName: string, newName: string): void {
  const seesGlobal = ({ layout, instanceSide }: Behavior): boolean =>
    !layout.has(oldName) &&
    !instanceSide.lineage().some((each) => each.instanceSide.classVariables.has(oldName));
  for (const { home, definition } of allBehaviors().filter(seesGlobal).flatMap(userMethodsOf)) {
    if (!definition.source.includes(oldName)) continue;
    const source = usesOf(oldName, definition.source).reduceRight(
      (text, { start, end }) => text.slice(0, start) + newName + text.slice(end),
      definition.source,
    );
    if (source !== definition.source) installMethod(home, { ...definition, source });
  }
}

/** Where a method uses a variable, in the order of its source. Strings, symbols and comments do not count. */
function usesOf(name: string, source: string): Span[] {
  const uses: Span[] = [];
  const nodes: object[] = [parseMethod(source)];
  for (const node of nodes) {
    if (isVariable(node) && node.name === name) uses.push(node);
    for (const part of Object.values(node)) if (part && typeof part === "object") nodes.push(part);
  }
  return uses.sort((first, second) => first.start - second.start);
}

function isVariable(node: object): node is VariableNode {
  return "kind" in node && node.kind === "variable";
}
