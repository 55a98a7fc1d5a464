import type { ClassDefinition } from "../../../shared/syntax/definitions.ts";
import type { SlotKey } from "./mangling.ts";
import type { Method, MethodFunction } from "./method.ts";
import { nil, SmalltalkObject, type Value } from "./values.ts";
import type { Binding } from "./variables.ts";

/** The property by which a prototype names the class of its objects. */
export const classKey = Symbol("Smalltalk class");

/** Slot names in order, inherited ones first, each with the property that holds it. */
export type Layout = ReadonlyMap<string, SlotKey>;

/** What classes and metaclasses have in common: methods, a layout, and a prototype for their instances. */
export abstract class Behavior extends SmalltalkObject {
  superclass: Behavior | undefined;
  /** Its instances are not a row of slots, so `basicNew` cannot make them and users cannot inherit from it. */
  isBuiltIn = true;
  /** Each reads some library methods. They wait until one is wanted, so that a start reads few files. */
  readonly unreadMethods: (() => readonly Method[])[] = [];
  readonly #libraryMethods = new Map<string, Method>();
  /** These hide library methods, so removing an override brings the original back. */
  readonly userMethods = new Map<string, Method>();
  /** The methods that instances have been sent so far, inherited ones included. */
  readonly linked = new Map<string, MethodFunction>();
  /** Makes an instance with nil in every slot. Each class has its own function, made on first use. */
  instantiate: () => SmalltalkObject = this.#instantiateFirst;
  #layout: Layout = new Map();

  /** Prototypes do not inherit from each other. Each is only a cache, which `link` fills. */
  constructor(readonly instancePrototype: object) {
    super();
    Object.defineProperty(instancePrototype, classKey, { value: this, configurable: true });
  }

  abstract get name(): string;

  abstract get instanceSide(): SmalltalkClass;

  get libraryMethods(): Map<string, Method> {
    // A reader leaves the list last, so that the next use finishes what a time-out cut short.
    for (; this.unreadMethods[0]; this.unreadMethods.shift()) {
      for (const method of this.unreadMethods[0]())
        this.#libraryMethods.set(method.definition.selector, method);
    }
    return this.#libraryMethods;
  }

  get layout(): Layout {
    return this.#layout;
  }

  /** Live instances read a new slot as nil from their prototype, and keep a removed one out of sight. */
  set layout(layout: Layout) {
    for (const key of layout.values()) Reflect.set(this.instancePrototype, key, nil);
    this.instantiate = this.#instantiateFirst;
    this.#layout = layout;
  }

  methodAt(selector: string): Method | undefined {
    return this.userMethods.get(selector) ?? this.libraryMethods.get(selector);
  }

  lookUp(selector: string): Method | undefined {
    return this.methodAt(selector) ?? this.superclass?.lookUp(selector);
  }

  selectors(): string[] {
    return [...new Set([...this.libraryMethods.keys(), ...this.userMethods.keys()])];
  }

  /** Itself, then its superclasses. */
  lineage(): Behavior[] {
    return [this, ...(this.superclass?.lineage() ?? [])];
  }

  includesBehavior(other: Behavior): boolean {
    return this === other || (this.superclass?.includesBehavior(other) ?? false);
  }

  /** A constructor that names each slot gives all instances one shape, with their slots inline. */
  #instantiateFirst(): SmalltalkObject {
    const assignments = Array.from(this.#layout.values(), (key) => `this.${key} = nil;`).join("");
    const code = `function Instance() {${assignments}} Instance.prototype = prototype; return () => new Instance();`;
    this.instantiate = new Function("nil", "prototype", code)(nil, this.instancePrototype);
    return this.instantiate();
  }
}

export class Metaclass extends Behavior {
  constructor(readonly soleInstance: SmalltalkClass) {
    super(Object.create(SmalltalkClass.prototype));
  }

  get name(): string {
    return `${this.soleInstance.name} class`;
  }

  get instanceSide(): SmalltalkClass {
    return this.soleInstance;
  }
}

export class SmalltalkClass extends Behavior {
  readonly metaclass: Metaclass = new Metaclass(this);
  classVariables: ReadonlyMap<string, Binding> = new Map();

  constructor(
    public definition: ClassDefinition,
    readonly origin: "library" | "user",
    instancePrototype: object,
  ) {
    super(instancePrototype);
    Object.setPrototypeOf(this, this.metaclass.instancePrototype);
  }

  get name(): string {
    return this.definition.name;
  }

  get instanceSide(): SmalltalkClass {
    return this;
  }
}

/** The class that a value's prototype names. `classOf` also tells apart the classes that share one. */
export function prototypeClassOf(value: Value): Behavior {
  return (value as Value & { [classKey]: Behavior })[classKey];
}
