import { isCapitalized } from "../../../shared/syntax/selectors.ts";
import type { Literal } from "../../../shared/syntax/tree.ts";
import type { CodeIndex, Home } from "../state/code-index.ts";
import type { ScannedToken } from "./scan.ts";
import type { Scope } from "./scope.ts";

/** Where a message would be looked up, if the text alone shows that. */
export type Receiver = (Home & { readonly isSuper?: boolean }) | "unknown";

export const instanceOf = (className: string): Home => ({ className, side: "instance" });

const literalClasses: Readonly<Partial<Record<Literal["type"], string>>> = {
  float: "Float",
  exact: "SmallInteger",
  string: "String",
  symbol: "Symbol",
  character: "Character",
};

const wellKnown = new Map([
  ["nil", "UndefinedObject"],
  ["true", "True"],
  ["false", "False"],
  ["Transcript", "TranscriptStream"],
  ["Smalltalk", "SmalltalkImage"],
]);

const makesInstance = /^(new|new:|named:|on:|withAll:|(with:)+)$/;

export function receiverOf(token: ScannedToken, scope: Scope): Receiver {
  const { text } = token;
  const className = token.kind === "literal" ? literalClasses[token.literal.type] : wellKnown.get(text);
  if (className) return instanceOf(className);
  if (scope.kind === "method" && (text === "self" || text === "super"))
    return { className: scope.className, side: scope.side, isSuper: text === "super" };
  return isCapitalized(text) ? { className: text, side: "class" } : "unknown";
}

/** What a message answers, where convention tells. */
export function answerOf({ selector, receiver }: { selector: string; receiver: Receiver }): Receiver {
  if (receiver === "unknown") return receiver;
  const { className, side } = receiver;
  if (side === "class") return makesInstance.test(selector) ? instanceOf(className) : "unknown";
  return selector === "class" ? { className, side: "class" } : "unknown";
}

/** Where the receiver's methods are, nearest first. Empty if it is unknown. */
export function lookupPathOf(receiver: Receiver, index: CodeIndex): Home[] {
  if (receiver === "unknown" || !index.classes.has(receiver.className)) return [];
  return index.lookupPathOf(receiver).slice(receiver.isSuper ? 1 : 0);
}
