import { codeIdOf, type MethodName } from "../../../shared/syntax/definitions.ts";
import type { Home } from "../state/code-index.ts";

/** A text that can be edited and accepted. An empty selector or class name stands for one that is being made. */
export type Subject =
  | ({ readonly kind: "method" } & MethodName)
  | ({ readonly kind: "definition" } & Home)
  | { readonly kind: "comment"; readonly className: string };

export function methodSubject({ className, side, selector }: MethodName): Subject {
  return { kind: "method", className, side, selector };
}

export function homeName({ className, side }: Home): string {
  return side === "class" ? `${className} class` : className;
}

/** No two subjects have the same. */
export function titleOf(subject: Subject): string {
  if (subject.kind === "comment") return `Comment of ${subject.className}`;
  if (subject.kind === "method")
    return subject.selector ? codeIdOf(subject) : `New method of ${homeName(subject)}`;
  return subject.className ? `Definition of ${homeName(subject)}` : "New class";
}
