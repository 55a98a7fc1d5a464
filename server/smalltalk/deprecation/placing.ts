/** Where an expression stands among its neighbours: its parentheses, and whether it needs them. */
import { Lexer, type Token } from "../../../shared/syntax/lexer.ts";
import { levels, roomForArgument, roomForReceiver } from "../../../shared/syntax/precedence.ts";
import type { Expression, Message, Span, Statement } from "../../../shared/syntax/tree.ts";

export function messagesOf(node: Statement): readonly Message[] {
  if (node.kind === "cascade") return node.messages;
  return node.kind === "send" ? [node.message] : [];
}

/** The highest level that can stand without parentheses where `node` does, in the tree that has these nodes. */
export function roomAt(node: Expression, nodes: readonly Statement[]): number {
  for (const parent of nodes) {
    for (const message of messagesOf(parent)) {
      if ("receiver" in parent && parent.receiver === node) return roomForReceiver(message);
      if (message.arguments.includes(node)) return roomForArgument(message);
    }
  }
  return levels.whole;
}

/** The syntax tree has no node for parentheses, so they are found among the tokens. */
export class Parentheses {
  readonly comments: Span[] = [];
  readonly #before = new Map<number, Token>();
  readonly #after = new Map<number, Token>();

  constructor(source: string) {
    const lexer = new Lexer(source);
    let previous: Token | undefined;
    for (let token = lexer.next(); token.kind !== "end"; token = lexer.next()) {
      if (token.kind === "comment") {
        this.comments.push(token);
        continue;
      }
      if (previous) {
        this.#before.set(token.start, previous);
        this.#after.set(previous.end, token);
      }
      previous = token;
    }
  }

  /** The span with all the pairs that enclose just it. */
  around(span: Span): Span {
    const [opening, closing] = [this.#before.get(span.start), this.#after.get(span.end)];
    if (opening?.text !== "(" || closing?.text !== ")") return { start: span.start, end: span.end };
    return this.around({ start: opening.start, end: closing.end });
  }
}
