import { parseMethod } from "../../../shared/syntax/parser.ts";
import { levelOf } from "../../../shared/syntax/precedence.ts";
import type {
  CascadeNode,
  Expression,
  Message,
  SendNode,
  Span,
  Statement,
} from "../../../shared/syntax/tree.ts";
import { nodesIn } from "../../../shared/syntax/walk.ts";
import { isSuper } from "../compiler/inlined-control.ts";
import { EditedText, type Piece } from "./edited-text.ts";
import { messagesOf, Parentheses, roomAt } from "./placing.ts";
import { checkIsSafe } from "./rewrite-checks.ts";
import { type Bindings, decline, isHole, nodesUnder, operandsOf, type Rule } from "./rule.ts";

/**
 * A method's source with one call replaced: the one whose selector starts at `offset`.
 * @throws Refusal if the rule does not fit that call.
 */
export function rewriteCall(source: string, offset: number, rule: Rule): EditedText {
  const method = parseMethod(source);
  const nodes = nodesIn(method.body);
  const isCalled = ({ start }: Message): boolean => start === offset;
  const node = nodes.find((each) => messagesOf(each).some(isCalled)) as SendNode | CascadeNode;
  const call: SendNode = { ...node, kind: "send", message: messagesOf(node).find(isCalled) as Message };
  const bindings = rule.match(call) ?? decline("It does not match the pattern.");
  checkIsSafe({ method, node, call, rule, bindings });
  const rewriter = new CallRewriter(source, nodes, call, rule, bindings);
  return node.kind === "send" ? rewriter.replacing(node) : rewriter.replacingMessageOf(node);
}

/** Copies all that it can from the caller's own text, so that comments and layout stay. */
class CallRewriter {
  readonly #parentheses: Parentheses;
  readonly #replacementNodes: readonly Statement[];

  constructor(
    private readonly source: string,
    private readonly nodes: readonly Statement[],
    private readonly call: SendNode,
    private readonly rule: Rule,
    private readonly bindings: Bindings,
  ) {
    this.#parentheses = new Parentheses(source);
    this.#replacementNodes = nodesUnder(rule.replacement);
  }

  replacing(node: SendNode): EditedText {
    const { replacement } = this.rule;
    const room = roomAt(node, this.nodes);
    const fresh =
      replacement.kind === "send"
        ? [...this.#operand(replacement.receiver), ...this.#message(replacement)]
        : this.#filled(replacement);
    const level = levelOf(this.#boundTo(replacement) ?? replacement);
    return this.#edit(this.#parentheses.around(node), this.#fitted(node, fresh, level, room));
  }

  /** The other messages still need the receiver, so only this one changes. */
  replacingMessageOf(cascade: CascadeNode): EditedText {
    const replacement = this.rule.replacement as SendNode;
    const { message } = this.call;
    if (message !== cascade.messages[0]) return this.#edit(message, this.#message(replacement).slice(1));
    const span = { start: cascade.start, end: message.end };
    return this.#edit(span, [...this.#operand(replacement.receiver), ...this.#message(replacement)]);
  }

  /** A comment whose place is gone follows the call. */
  #edit({ start, end }: Span, pieces: readonly Piece[]): EditedText {
    const isKept = (comment: Span): boolean =>
      pieces.some(
        (each) => typeof each !== "string" && each.start <= comment.start && comment.end <= each.end,
      );
    const orphans = this.#parentheses.comments.filter(
      (comment) => start <= comment.start && comment.end <= end && !isKept(comment),
    );
    return new EditedText(this.source, [
      { start: 0, end: start },
      ...pieces,
      ...orphans.flatMap((comment) => [" ", comment]),
      { start: end, end: this.source.length },
    ]);
  }

  /** The new selector and arguments, in the gaps that the old ones had. It starts with the gap before them. */
  #message({ message }: SendNode): Piece[] {
    const oldParts = this.call.message.selectorParts;
    const oldOperands = operandsOf(this.call).map((each) => this.#parentheses.around(each));
    const gap = (before: Span | undefined, after: Span | undefined): Piece =>
      before && after && before.end < after.start ? { start: before.end, end: after.start } : " ";
    return message.selectorParts.flatMap((part, index) => {
      const argument = message.arguments[index];
      return [
        gap(oldOperands[index], oldParts[index]),
        this.rule.replacementText.slice(part.start, part.end),
        ...(argument ? [gap(oldParts[index], oldOperands[index + 1]), ...this.#operand(argument)] : []),
      ];
    });
  }

  #operand(node: Expression): Piece[] {
    const pieces = this.#filled(node);
    const isTooLoose = levelOf(node) > roomAt(node, this.#replacementNodes);
    return isTooLoose ? ["(", ...pieces, ")"] : pieces;
  }

  /** A stretch of the replacement's text, with the caller's expressions in its holes. */
  #filled(node: Expression): Piece[] {
    const text = this.rule.replacementText;
    const holes = nodesUnder(node)
      .filter(isHole)
      .sort((one, other) => one.start - other.start);
    return [
      ...holes.flatMap((hole, index) => [
        text.slice(holes[index - 1]?.end ?? node.start, hole.start),
        ...this.#filling(hole),
      ]),
      text.slice(holes.at(-1)?.end ?? node.start, node.end),
    ];
  }

  #filling(hole: Expression): Piece[] {
    const bound = this.#boundTo(hole) as Expression;
    const own = { start: bound.start, end: bound.end };
    if (hole === this.rule.replacement) return [isSuper(bound) ? "self" : own];
    const isReceiver = this.#replacementNodes.some((each) => "receiver" in each && each.receiver === hole);
    if (isSuper(bound) && !isReceiver) return ["self"];
    return this.#fitted(bound, [own], levelOf(bound), roomAt(hole, this.#replacementNodes));
  }

  /** Parentheses come and go with the need for them. Those that `old` had without need are the author's, and stay. */
  #fitted(old: Expression, pieces: Piece[], level: number, room: number): Piece[] {
    const outer = this.#parentheses.around(old);
    const isNeeded = level > room;
    if (outer.start === old.start) return isNeeded ? ["(", ...pieces, ")"] : pieces;
    if (!isNeeded && levelOf(old) > roomAt(old, this.nodes)) return pieces;
    return [{ start: outer.start, end: old.start }, ...pieces, { start: old.end, end: outer.end }];
  }

  #boundTo(node: Expression): Expression | undefined {
    return isHole(node) ? this.bindings.get(node.name) : undefined;
  }
}
