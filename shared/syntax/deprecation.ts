import { parseMethod } from "./parser.ts";
import { SourceError } from "./source-error.ts";
import type { Message } from "./tree.ts";
import { nodesIn } from "./walk.ts";

const deprecatingSelectors: ReadonlySet<string> = new Set([
  "deprecated:",
  "deprecated:on:in:",
  "deprecated:transformWith:",
  "deprecated:transformWith:when:",
  "deprecated:on:in:transformWith:",
  "deprecated:on:in:transformWith:when:",
]);

/** The messages that a method's source holds, each with the name of its receiver if that is a variable. */
export function messagesIn(source: string): { readonly to: string | undefined; readonly message: Message }[] {
  try {
    return nodesIn(parseMethod(source).body).flatMap((node) => {
      if (node.kind !== "send" && node.kind !== "cascade") return [];
      const to = node.receiver.kind === "variable" ? node.receiver.name : undefined;
      return (node.kind === "send" ? [node.message] : node.messages).map((message) => ({ to, message }));
    });
  } catch (thrown) {
    // A stored source may be damaged.
    if (thrown instanceof SourceError) return [];
    throw thrown;
  }
}

/** What a deprecated method advises: empty where it computes that, and undefined for any other method. */
export function deprecationAdviceIn(source: string): string | undefined {
  if (!source.includes("deprecated:")) return undefined;
  const [advice] =
    messagesIn(source).find(({ to, message }) => to === "self" && deprecatingSelectors.has(message.selector))
      ?.message.arguments ?? [];
  return (
    advice && (advice.kind === "literal" && advice.literal.type === "string" ? advice.literal.value : "")
  );
}
