import type { Id } from "../../../shared/model/records.ts";
import { instantiate, isKindOf, type Slots, type Value, wrongKind } from "../../smalltalk/smalltalk.ts";

export type Handle = Slots<"id">;

/** The Smalltalk objects for one kind of record. Each holds only an id, so it is never out of date. */
export class Handles {
  readonly #className: string;
  readonly #byId = new Map<Id, Handle>();

  constructor(className: string) {
    this.#className = className;
  }

  /** The same object each time, so that `==` and identity collections work. */
  of(id: Id): Handle {
    return this.#byId.get(id) ?? this.adopt(instantiate<"id">(this.#className), id);
  }

  adopt(handle: Handle, id: Id): Handle {
    handle._id = id;
    this.#byId.set(id, handle);
    return handle;
  }

  release(id: Id): void {
    this.#byId.delete(id);
  }

  idOf(handle: Value): Id | undefined {
    const id = (handle as Handle)._id;
    return typeof id === "number" ? id : undefined;
  }

  /** For arguments, which unlike receivers may be of any class. */
  checked(value: Value): Handle {
    return isKindOf(value, this.#className) ? (value as Handle) : wrongKind(`a ${this.#className}`, value);
  }
}
