import type { MethodDefinition } from "../../../shared/syntax/definitions.ts";
import { parseMethod } from "../../../shared/syntax/parser.ts";
import { SourceError } from "../../../shared/syntax/source-error.ts";

/** What a method's source tells its users. */
export interface MethodHelp {
  /** The selector with its parameters' names. */
  readonly signature: string;
  /** The comments before the first statement, without the examples. */
  readonly comment: string;
  readonly examples: readonly string[];
}

const known = new WeakMap<MethodDefinition, MethodHelp>();

function read({ source, selector }: MethodDefinition): MethodHelp {
  try {
    const { parameters, comments, body } = parseMethod(source);
    const firstStatement = body.statements[0]?.start ?? source.length;
    const parts = selector.match(/[^:]+:?/g) ?? [];
    const texts = (wanted: (comment: (typeof comments)[number]) => boolean): string[] =>
      comments.filter(wanted).map(({ text }) => text.trim());
    return {
      signature: parts.flatMap((part, index) => [part, parameters[index]?.name ?? []].flat()).join(" "),
      comment: texts(({ text, start }) => start < firstStatement && !text.includes(">>>"))
        .join(" ")
        .replace(/\s+/g, " "),
      examples: texts(({ text }) => text.includes(">>>")),
    };
  } catch (thrown) {
    if (!(thrown instanceof SourceError)) throw thrown;
    return { signature: selector, comment: "", examples: [] };
  }
}

export function helpOn(method: MethodDefinition): MethodHelp {
  const help = known.get(method) ?? read(method);
  known.set(method, help);
  return help;
}

/** Private methods are for the class browser. */
export const isPublic = ({ protocol }: MethodDefinition): boolean => !protocol.startsWith("private");
