import type { Value } from "./values.ts";

/** Where compiled code finds a global, class or workspace variable. Undefined until it is assigned. */
export interface Binding {
  value: Value | undefined;
}

/** Named variables that outlive a script. */
export class Variables {
  readonly #bindings = new Map<string, Binding>();

  at(name: string): Value | undefined {
    return this.#bindings.get(name)?.value;
  }

  /** The names that have a value. */
  names(): string[] {
    return [...this.#bindings.keys()].filter((name) => this.at(name) !== undefined);
  }

  declare(name: string): Binding {
    const binding = this.#bindings.get(name) ?? { value: undefined };
    this.#bindings.set(name, binding);
    return binding;
  }

  /** A binding to read from. A name that is only read takes no room here, since it may be a typo. */
  follow(name: string): Readonly<Binding> {
    return this.#bindings.get(name) ?? new LateBinding(this, name);
  }

  clear(): void {
    this.#bindings.clear();
  }
}

class LateBinding {
  constructor(
    readonly variables: Variables,
    readonly name: string,
  ) {}

  get value(): Value | undefined {
    return this.variables.at(this.name);
  }
}
