import { parseMethod, parseScript } from "../../../shared/syntax/parser.ts";
import { SourceError } from "../../../shared/syntax/source-error.ts";
import type { MethodNode } from "../../../shared/syntax/tree.ts";
import type { Behavior } from "../runtime/behavior.ts";
import { classOf } from "../runtime/globals.ts";
import type { CompiledCode, MethodFunction } from "../runtime/method.ts";
import type { Primitive, PrimitiveTable } from "../runtime/primitive.ts";
import { nil, type Value } from "../runtime/values.ts";
import type { Variables } from "../runtime/variables.ts";
import {
  type Environment,
  methodEnvironment,
  receiverEnvironment,
  scriptEnvironment,
} from "./environment.ts";
import { Generator } from "./generator.ts";

/**
 * @param serial marks the script's frames in a stack trace
 * @throws SourceError
 */
export function compileScript(
  source: string,
  workspace: Variables,
  serial: number,
  receiver?: Value,
): () => Value {
  const environment =
    receiver === undefined ? scriptEnvironment(workspace) : receiverEnvironment(workspace, classOf(receiver));
  const generator = new Generator(source, environment);
  generator.script(parseScript(source).body);
  return generator.code
    .compile<MethodFunction>(serial)()
    .bind(receiver ?? nil);
}

/**
 * @param primitives those that the method may name. They trust their receiver, so a user's method gets none.
 * @throws SourceError
 */
export function compileMethod(source: string, home: Behavior, primitives: PrimitiveTable = {}): CompiledCode {
  return generateMethod(source, home, { ...methodEnvironment(home), isLibrary: true }, primitives);
}

/**
 * For a method that its class already has, and whose slots and class variables may have been removed since.
 * @throws SourceError
 */
export function recompileMethod(source: string, home: Behavior): CompiledCode {
  return generateMethod(source, home, { ...methodEnvironment(home), wasAccepted: true }, {});
}

function generateMethod(
  source: string,
  home: Behavior,
  environment: Environment,
  primitives: PrimitiveTable,
): CompiledCode {
  const method = parseMethod(source);
  const generator = new Generator(source, environment);
  generator.method(method.parameters, method.body, primitiveOf(method, source, primitives));
  return generator.code.compile<MethodFunction>(`${home.name}>>${method.selector}`);
}

function primitiveOf(method: MethodNode, source: string, primitives: PrimitiveTable): Primitive | undefined {
  const pragma = method.pragmas.find(({ selector }) => selector === "primitive:");
  if (!pragma) return undefined;
  const name = pragma.arguments[0]?.literal;
  if (name?.type === "string" && Object.hasOwn(primitives, name.value)) return primitives[name.value];
  throw new SourceError(
    "This primitive is not available here. Write the method in Smalltalk.",
    source,
    pragma,
  );
}
