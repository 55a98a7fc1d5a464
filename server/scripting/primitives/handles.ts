import type { Model } from "../../../shared/model/model.ts";
import type { Id, Records } from "../../../shared/model/records.ts";
import { classOf } from "../../smalltalk/runtime/globals.ts";
import { instantiate, isKindOf, type Slots, type Value, wrongKind } from "../../smalltalk/smalltalk.ts";

export type Handle = Slots<"id">;
type MapKind = "element" | "link";
/** `record` is no slot, so scripts cannot see it and a copy does not have it. */
type Informed<K extends MapKind> = Handle & { record?: Records[K] | undefined };

/**
 * The Smalltalk objects for one kind of record: one for each id, so that `==` and identity collections work.
 * Each is kept told of its record, so a query over the whole map needs no look-ups.
 */
export class Handles<K extends MapKind> {
  readonly #byId = new Map<Id, Informed<K>>();
  #all: Handle[] | undefined;

  constructor(
    private readonly kind: K,
    private readonly className: string,
    private readonly model: () => Model,
  ) {}

  of(id: Id): Handle {
    return this.#byId.get(id) ?? this.adopt(instantiate<"id">(this.className), id);
  }

  all(): Handle[] {
    this.#all ??= Array.from(this.model().all(this.kind), ({ id }) => this.of(id));
    return this.#all.slice();
  }

  adopt(handle: Informed<K>, id: Id): Handle {
    handle._id = id;
    this.#byId.set(id, handle);
    handle.record = this.model().get(this.kind, id);
    return handle;
  }

  recordOf(handle: Value): Records[K] | undefined {
    return (handle as Informed<K>).record ?? this.#lookUp(handle);
  }

  /** Call it whenever the model's record may have changed. */
  refresh(id: Id, hasComeOrGone: boolean): void {
    if (hasComeOrGone) this.#all = undefined;
    const handle = this.#byId.get(id);
    if (handle) handle.record = this.model().get(this.kind, id);
  }

  /** Lets go of the object if its record is gone, or never came to be. */
  release(id: Id): void {
    if (!this.#byId.get(id)?.record) this.#byId.delete(id);
  }

  idOf(handle: Value): Id | undefined {
    const id = (handle as Handle)._id;
    return typeof id === "number" ? id : undefined;
  }

  /** The id, if `of` would give this very object again. A subclass's instance may have more to it. */
  idOfOwn(value: Value): Id | undefined {
    const id = this.idOf(value);
    return id !== undefined && this.#byId.get(id) === value && classOf(value).name === this.className
      ? id
      : undefined;
  }

  /** For arguments, which unlike receivers may be of any class. */
  checked(value: Value): Handle {
    return isKindOf(value, this.className) ? (value as Handle) : wrongKind(`a ${this.className}`, value);
  }

  #lookUp(handle: Value): Records[K] | undefined {
    const id = this.idOf(handle);
    return id === undefined ? undefined : this.model().get(this.kind, id);
  }
}
