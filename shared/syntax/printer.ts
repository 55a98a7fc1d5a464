/** Syntax trees back to source that parses to the same tree. Layout and comments are not kept. */
import { printLiteralNode } from "./literal-printer.ts";
import { levelOf, levels, roomForArgument, roomForReceiver } from "./precedence.ts";
import type { Body, Expression, Message, MethodNode, ScriptNode, SendNode, Statement } from "./tree.ts";

function operand(node: Expression, loosest: number): string {
  return levelOf(node) > loosest ? `(${printExpression(node)})` : printExpression(node);
}

function phrase(selector: string, values: readonly string[]): string {
  const parts = selector.match(/[^:]+:?/g) ?? [];
  return parts.map((part, index) => (index < values.length ? `${part} ${values[index]}` : part)).join(" ");
}

function message(node: Message): string {
  return phrase(
    node.selector,
    node.arguments.map((value) => operand(value, roomForArgument(node))),
  );
}

/** Walks down the receivers with a loop, because a chain can be longer than the stack is deep. */
function chain(node: SendNode): string {
  const messages = [message(node.message)];
  let link = node;
  while (link.receiver.kind === "send" && levelOf(link.receiver) <= roomForReceiver(link.message)) {
    link = link.receiver;
    messages.push(message(link.message));
  }
  return [operand(link.receiver, levels.primary), ...messages.reverse()].join(" ");
}

function printExpression(node: Expression): string {
  switch (node.kind) {
    case "literal":
      return printLiteralNode(node.literal);
    case "variable":
      return node.name;
    case "assignment":
      return `${node.variable.name} := ${printExpression(node.value)}`;
    case "send":
      return chain(node);
    case "cascade": {
      const receiver = operand(node.receiver, roomForReceiver(node.messages[0] as Message));
      return `${receiver} ${node.messages.map(message).join("; ")}`;
    }
    case "block": {
      const parameters = node.parameters.map(({ name }) => `:${name}`);
      return ["[", ...parameters, ...(parameters.length > 0 ? ["|"] : []), ...lines(node.body), "]"].join(
        " ",
      );
    }
    case "brace":
      return `{ ${node.elements.map(printExpression).join(". ")} }`;
  }
}

function statement(node: Statement): string {
  return node.kind === "return" ? `^ ${printExpression(node.value)}` : printExpression(node);
}

function lines({ temporaries, statements }: Body): string[] {
  const declaration = temporaries.length > 0 ? [`| ${temporaries.map(({ name }) => name).join(" ")} |`] : [];
  const last = statements.length - 1;
  return [...declaration, ...statements.map((node, index) => statement(node) + (index < last ? "." : ""))];
}

export function printScript({ body }: Pick<ScriptNode, "body">): string {
  return lines(body).join("\n");
}

export function printMethod({ selector, parameters, pragmas, body }: MethodNode): string {
  const pragmaLines = pragmas.map(
    (pragma) =>
      `<${phrase(
        pragma.selector,
        pragma.arguments.map(({ literal }) => printLiteralNode(literal)),
      )} >`,
  );
  return [
    phrase(
      selector,
      parameters.map(({ name }) => name),
    ),
    ...pragmaLines,
    ...lines(body),
  ].join("\n\t");
}
