import { argumentCountOf } from "./selectors.ts";
import type { Expression, Message } from "./tree.ts";

/** From what needs parentheses nowhere to what needs them in any operand. */
export const levels = { primary: 0, unary: 1, binary: 2, keyword: 3, whole: 4 } as const;

function levelOfMessage({ selector }: Message): number {
  if (selector.endsWith(":")) return levels.keyword;
  return argumentCountOf(selector) === 0 ? levels.unary : levels.binary;
}

export function levelOf(node: Expression): number {
  if (node.kind === "send") return levelOfMessage(node.message);
  return node.kind === "assignment" || node.kind === "cascade" ? levels.whole : levels.primary;
}

/** The highest level that needs no parentheses there. Unary and binary sends chain to the left; keyword sends do not. */
export const roomForReceiver = (message: Message): number => Math.min(levelOfMessage(message), levels.binary);

export const roomForArgument = (message: Message): number => levelOfMessage(message) - 1;
