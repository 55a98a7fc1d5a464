/** The scripts that change code. `expected` is what the user saw: the server refuses if it has anything else. */

import type { Shape } from "../../../shared/syntax/class-shape.ts";
import type { ClassDefinition, MethodDefinition } from "../../../shared/syntax/definitions.ts";
import { Source, smalltalk, statements } from "../../../shared/syntax/literals.ts";
import { isVariableName } from "../../../shared/syntax/selectors.ts";
import type { Home } from "../state/code-index.ts";

export function classNamed(name: string): Source {
  return isVariableName(name) ? new Source(name) : smalltalk`(Smalltalk at: ${name} asSymbol)`;
}

function behaviorOf({ className, side }: Home): Source {
  return side === "class" ? smalltalk`${classNamed(className)} class` : classNamed(className);
}

export function compiling(
  method: Home & Pick<MethodDefinition, "source" | "protocol">,
  expected: string | null,
): Source {
  return smalltalk`${behaviorOf(method)} compile: ${method.source} classified: ${method.protocol} ifSourceIs: ${expected}`;
}

export function removingMethod(method: MethodDefinition): Source {
  return smalltalk`${behaviorOf(method)} removeSelector: ${method.selector} ifSourceIs: ${method.source}`;
}

function partsOf(shape: Shape): [superclass: string, slots: string, variables: string, packageName: string] {
  return [shape.superclass ?? "nil", shape.slots.join(" "), shape.classVariables.join(" "), shape.package];
}

export function defining(shape: Shape, expected: Shape | null): Source {
  const [superclass, slots, variables, packageName] = partsOf(shape);
  return smalltalk`${classNamed(superclass)} subclass: ${shape.name} instanceVariableNames: ${slots} classVariableNames: ${variables} package: ${packageName} ifDefinitionIs: ${expected && partsOf(expected)}`;
}

export function definingClassSide(
  className: string,
  slots: readonly string[],
  expected: readonly string[],
): Source {
  return smalltalk`${classNamed(className)} class instanceVariableNames: ${slots.join(" ")} ifNamesAre: ${expected.join(" ")}`;
}

export function commenting(className: string, comment: string, expected: string): Source {
  return smalltalk`${classNamed(className)} comment: ${comment} ifCommentIs: ${expected}`;
}

export function renaming(className: string, newName: string): Source {
  return smalltalk`${classNamed(className)} rename: ${newName}`;
}

export function removingClass(className: string): Source {
  return smalltalk`${classNamed(className)} removeFromSystem`;
}

/** Brings back a class that was removed. A script cannot name a class that it is yet to define. */
export function restoring(definition: ClassDefinition, methods: readonly MethodDefinition[]): Source {
  return statements([
    smalltalk`| class | class := ${defining(definition, null)}`,
    smalltalk`class comment: ${definition.comment}`,
    smalltalk`class class slots: ${definition.classSlots}`,
    ...methods.map(({ side, source, protocol }) => {
      const home = side === "class" ? smalltalk`class class` : smalltalk`class`;
      return smalltalk`${home} compile: ${source} classified: ${protocol}`;
    }),
  ]);
}
