import { printClassSide, printShape } from "../../../shared/syntax/class-shape.ts";
import type { MethodName } from "../../../shared/syntax/definitions.ts";
import type { Source } from "../../../shared/syntax/literals.ts";
import { parseMethod } from "../../../shared/syntax/parser.ts";
import { argumentCountOf } from "../../../shared/syntax/selectors.ts";
import type { Scope } from "../code/scope.ts";
import type { CodeIndex, Home } from "../state/code-index.ts";
import { readClassSlots, readShape } from "./class-text.ts";
import { commenting, compiling, defining, definingClassSide } from "./code-scripts.ts";
import { methodSubject, type Subject } from "./subject.ts";

/** What accepting a text would change. It is another subject if the text has another selector or class name. */
export interface Proposal {
  readonly subject: Subject;
  readonly script: (expected: string | null) => Source;
}

/** How one subject is shown and accepted. */
export interface Editable {
  readonly scope: Scope;
  /** The running system's text, or null if it has none. */
  readonly stored: string | null;
  readonly template: string;
  /** @throws SourceError for a text that cannot be read. */
  readonly propose: (text: string) => Proposal;
}

/** Where new code goes. */
export interface Filing {
  readonly packageName?: string | undefined;
  readonly protocol?: string | undefined;
}

export const unclassified = "as yet unclassified";

function patternOf(selector: string): string {
  const count = argumentCountOf(selector);
  if (count === undefined) return "messageSelector";
  if (count === 0) return selector;
  if (count === 1) return `${selector} anObject`;
  return selector
    .split(":", count)
    .map((keyword, index) => `${keyword}: argument${index + 1}`)
    .join(" ");
}

function method(index: CodeIndex, name: MethodName, filing: Filing): Editable {
  const { className, side } = name;
  const current = index.method(name);
  return {
    scope: { kind: "method", className, side },
    stored: current?.source ?? null,
    template: `${patternOf(name.selector)}\n\t"Say what it does, or what it answers."\n\n\t^ self`,
    propose(source) {
      const target = { className, side, selector: parseMethod(source).selector };
      const protocol = (index.method(target) ?? current ?? filing).protocol ?? unclassified;
      return {
        subject: methodSubject(target),
        script: (expected) => compiling({ ...target, source, protocol }, expected),
      };
    },
  };
}

function definition(index: CodeIndex, { className }: Home, { packageName = "MyPackage" }: Filing): Editable {
  const current = index.classes.get(className);
  const superclass = /-Tests?$/.test(packageName) ? "TestCase" : "Object";
  const name = className || "MyClass";
  return {
    scope: { kind: "script" },
    stored: current ? printShape(current) : null,
    template: printShape({ name, superclass, slots: [], classVariables: [], package: packageName }),
    propose(text) {
      const shape = readShape(text);
      return {
        subject: { kind: "definition", className: shape.name, side: "instance" },
        script: (expected) => defining(shape, expected === null ? null : readShape(expected)),
      };
    },
  };
}

function classSide(index: CodeIndex, { className }: Home): Editable {
  const current = index.classes.get(className);
  return {
    scope: { kind: "script" },
    stored: current ? printClassSide(current) : null,
    template: "",
    propose(text) {
      const slots = readClassSlots(text);
      return {
        subject: { kind: "definition", className, side: "class" },
        script: (expected) => definingClassSide(className, slots, expected ? readClassSlots(expected) : []),
      };
    },
  };
}

function comment(index: CodeIndex, className: string): Editable {
  return {
    scope: { kind: "text" },
    stored: index.classes.get(className)?.comment ?? null,
    template: "",
    propose: (text) => ({
      subject: { kind: "comment", className },
      script: (expected) => commenting(className, text, expected ?? ""),
    }),
  };
}

export function editableOf(index: CodeIndex, subject: Subject, filing: Filing = {}): Editable {
  if (subject.kind === "method") return method(index, subject, filing);
  if (subject.kind === "comment") return comment(index, subject.className);
  return subject.side === "class" ? classSide(index, subject) : definition(index, subject, filing);
}

/** The library's classes take methods, but keep their shape and comment. */
export function isLocked(index: CodeIndex, { kind, className }: Subject): boolean {
  return kind !== "method" && index.libraryDefinition(className) !== undefined;
}
