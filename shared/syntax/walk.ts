import type { Body, Statement } from "./tree.ts";

function childrenOf(node: Statement): readonly Statement[] {
  switch (node.kind) {
    case "assignment":
    case "return":
      return [node.value];
    case "send":
      return [node.receiver, ...node.message.arguments];
    case "cascade":
      return [node.receiver, ...node.messages.flatMap((message) => message.arguments)];
    case "block":
      return node.body.statements;
    case "brace":
      return node.elements;
    default:
      return [];
  }
}

/** Every statement and expression, outer ones first. It needs no stack, however long a chain of sends is. */
export function nodesIn(body: Body): Statement[] {
  const nodes = [...body.statements];
  for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child);
  return nodes;
}
