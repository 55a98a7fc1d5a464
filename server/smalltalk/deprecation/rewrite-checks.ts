import type { CascadeNode, MethodNode, SendNode, Statement } from "../../../shared/syntax/tree.ts";
import { messagesOf } from "./placing.ts";
import { type Bindings, decline, isHole, nodesUnder, type Rule } from "./rule.ts";

interface Proposal {
  readonly method: MethodNode;
  readonly node: SendNode | CascadeNode;
  /** The node itself, or one message of a cascade as if it stood alone. */
  readonly call: SendNode;
  readonly rule: Rule;
  readonly bindings: Bindings;
}

const nameOf = (node: Statement | undefined): string | undefined =>
  node?.kind === "variable" ? node.name : undefined;

function breaksCascade({ node, call, rule: { pattern, replacement } }: Proposal): boolean {
  if (node.kind !== "cascade") return false;
  const name = nameOf(pattern.receiver);
  if (!name || replacement.kind !== "send" || nameOf(replacement.receiver) !== name) return true;
  const isRepeated = nodesUnder(replacement).filter((each) => nameOf(each) === name).length > 1;
  return isRepeated && call.receiver.kind !== "variable";
}

/** As when the new method is, for now, written in terms of the old. */
function callsItself({ method, rule, bindings }: Proposal): boolean {
  return nodesUnder(rule.replacement).some(
    (each) =>
      "receiver" in each &&
      messagesOf(each).some(({ selector }) => selector === method.selector) &&
      nameOf(isHole(each.receiver) ? bindings.get(each.receiver.name) : each.receiver) === "self",
  );
}

function capturesVariable({ rule, bindings }: Proposal): boolean {
  const declared = nodesUnder(rule.replacement).flatMap((each) =>
    each.kind === "block" ? [...each.parameters, ...each.body.temporaries].map(({ name }) => name) : [],
  );
  return [...bindings.values()]
    .flatMap(nodesUnder)
    .some((each) => declared.includes(nameOf(each.kind === "assignment" ? each.variable : each) ?? ""));
}

const hazards: readonly (readonly [(proposal: Proposal) => boolean, string])[] = [
  [breaksCascade, "It is part of a cascade, and the replacement is not one message to the same receiver."],
  [callsItself, "The method would then call itself."],
  [capturesVariable, "A block in the replacement would hide one of its variables."],
];

/** @throws Refusal where the replacement, though it matches, would make the caller mean something else. */
export function checkIsSafe(proposal: Proposal): void {
  for (const [applies, reason] of hazards) if (applies(proposal)) decline(reason);
}
