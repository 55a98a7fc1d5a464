import { limits } from "../../../shared/limits.ts";
import { parseLiteral } from "../../../shared/syntax/literal-parser.ts";
import { SourceError } from "../../../shared/syntax/source-error.ts";
import { TokenStream } from "../../../shared/syntax/token-stream.ts";
import { literalValue } from "../compiler/literal-values.ts";
import { type Behavior, Metaclass } from "../runtime/behavior.ts";
import { describeBlock } from "../runtime/blocks.ts";
import { fromText, toText } from "../runtime/conversions.ts";
import { classNamed } from "../runtime/globals.ts";
import type { PrimitiveTable } from "../runtime/primitive.ts";
import { signal } from "../runtime/signals.ts";
import { type Block, nil, type Value } from "../runtime/values.ts";

function libraryAncestor(behavior: Behavior): Behavior {
  if (behavior instanceof Metaclass) return classNamed("Class");
  const { superclass, instanceSide } = behavior;
  return superclass && instanceSide.origin === "user" ? libraryAncestor(superclass) : behavior;
}

function parseAsLiteral(text: string): Value {
  try {
    const tokens = new TokenStream(text);
    const node = parseLiteral(tokens) ?? tokens.expected("a literal");
    if (!tokens.isAtKind("end")) tokens.expected("the end of the text");
    return literalValue(node.literal);
  } catch (thrown) {
    if (!(thrown instanceof SourceError)) throw thrown;
    const { line, column } = thrown.from;
    return signal("Error", `At line ${line}, column ${column} of the text: ${thrown.message}`);
  }
}

export const plainDataPrimitives: PrimitiveTable = {
  "PlainData class.nestingLimit": () => limits.scriptNesting,
  "Behavior.libraryAncestor": libraryAncestor,
  "String.parseAsLiteral": (self: Value) => parseAsLiteral(toText(self)),
  "ByteArray class.bytesOfHex:": (_self: Value, digits) => {
    const text = toText(digits);
    const bytes = Buffer.from(text, "hex");
    return bytes.length * 2 === text.length && !/[^\da-f]/i.test(text) ? [...bytes] : undefined;
  },
  "BlockClosure.selfContainedSource": (self: Block) => {
    const { source, captured, returns } = describeBlock(self);
    return captured.size === 0 && !returns ? fromText(source) : nil;
  },
};
