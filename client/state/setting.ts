import { Emitter } from "./emitter.ts";

/** One value that others can watch. */
export class Setting<Value> {
  readonly #changed = new Emitter<Value>();
  #value: Value;

  constructor(value: Value) {
    this.#value = value;
  }

  get value(): Value {
    return this.#value;
  }

  set value(value: Value) {
    if (value === this.#value) return;
    this.#value = value;
    this.#changed.emit(value);
  }

  listen(listener: (value: Value) => void): () => void {
    return this.#changed.listen(listener);
  }
}
