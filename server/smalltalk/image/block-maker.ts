import { parseScript } from "../../../shared/syntax/parser.ts";
import { SourceError } from "../../../shared/syntax/source-error.ts";
import type { VariableNode } from "../../../shared/syntax/tree.ts";
import {
  type Environment,
  methodEnvironment,
  receiverEnvironment,
  scriptEnvironment,
} from "../compiler/environment.ts";
import { Generator } from "../compiler/generator.ts";
import type { Behavior } from "../runtime/behavior.ts";
import type { MethodFunction } from "../runtime/method.ts";
import { type Block, nil, type Value } from "../runtime/values.ts";
import { Variables } from "../runtime/variables.ts";
import { workspaceOf } from "../runtime/workspaces.ts";
import { type BlockShape, refuseAsDamaged } from "./format.ts";
import { behaviorNamed } from "./leaves.ts";
import { Loss } from "./losses.ts";

/** Takes the parts that the shape lists. */
export type BlockMaker = (parts: readonly Value[]) => Block;

/** No script has this serial number, so a stack shows the block as one from an earlier script. */
const earlierScript = 0;

/** Compiles a source once, for all the blocks that were made from it. */
export function blockMakerFor(shape: BlockShape): BlockMaker | Loss {
  const home = shape.home === undefined ? undefined : behaviorNamed(shape.home);
  if (shape.home !== undefined && !home) return new Loss(`a block of the class ${shape.home}, which is gone`);
  try {
    const make = compile(shape, environmentOf(home, shape.workspace));
    const selfIndex = shape.constants.indexOf("self");
    return (parts) =>
      make.apply(
        parts[selfIndex] ?? nil,
        parts.filter((_, index) => index !== selfIndex),
      ) as Block;
  } catch (thrown) {
    if (!(thrown instanceof SourceError)) throw thrown;
    return new Loss(`a block that no longer compiles. ${thrown.message.replace(/\.$/, "")}`);
  }
}

function compile({ source, constants, variables }: BlockShape, environment: Environment): MethodFunction {
  const [block, ...rest] = parseScript(source).body.statements;
  if (block?.kind !== "block" || rest.length > 0) refuseAsDamaged("a block's source is not a block");
  const nodeFor = (name: string): VariableNode => ({ kind: "variable", name, start: 0, end: 0 });
  const generator = new Generator(source, environment);
  generator.blockMaker(
    block,
    constants.filter((name) => name !== "self").map(nodeFor),
    variables.map(nodeFor),
  );
  return generator.code.compile<MethodFunction>(earlierScript)();
}

function environmentOf(home: Behavior | undefined, user: string | undefined): Environment {
  if (!home) return scriptEnvironment(user === undefined ? new Variables() : workspaceOf(user));
  if (user !== undefined) return receiverEnvironment(workspaceOf(user), home);
  return { ...methodEnvironment(home), wasAccepted: true };
}
