import type { MethodDefinition } from "../../../shared/syntax/definitions.ts";
import { SmalltalkObject, type Value } from "./values.ts";

export type MethodFunction = (this: Value, ...values: Value[]) => Value;

/** Each call answers a new function for the same code, which V8 profiles and optimises on its own. */
export type CompiledCode = () => MethodFunction;

/** A method's source, compiled when it is first needed. */
export class Method extends SmalltalkObject {
  #code: CompiledCode | undefined;
  readonly #compile: () => CompiledCode;

  constructor(
    readonly definition: MethodDefinition,
    compile: () => CompiledCode,
  ) {
    super();
    this.#compile = compile;
  }

  newFunction(): MethodFunction {
    this.#code ??= this.#compile();
    return this.#code();
  }

  /** Compiled code has its variables resolved, so it is void once a class changes shape. */
  discardCode(): void {
    this.#code = undefined;
  }
}
