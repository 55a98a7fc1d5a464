import {
  type ClassDefinition,
  codeIdOf,
  type Definition,
  type MethodDefinition,
  type MethodName,
} from "../../../shared/syntax/definitions.ts";

export type Home = Omit<MethodName, "selector">;

function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

const homeKey = ({ className, side }: Home): string => `${className} ${side}`;

/** All classes and methods at one moment: the library's, and the users' over them. */
export class CodeIndex {
  readonly classes = new Map<string, ClassDefinition>();
  readonly methods: MethodDefinition[] = [];
  readonly #library: ReadonlyMap<string, Definition>;
  readonly #current: ReadonlyMap<string, Definition>;
  readonly #methodsByHome = new Map<string, MethodDefinition[]>();
  readonly #implementors = new Map<string, MethodDefinition[]>();

  constructor(library: Iterable<Definition>, users: Iterable<Definition>) {
    const byId = (definitions: Iterable<Definition>) =>
      Array.from(definitions, (each) => [codeIdOf(each), each] as const);
    this.#library = new Map(byId(library));
    this.#current = new Map([...this.#library, ...byId(users)]);
    for (const definition of this.#current.values()) {
      if (definition.kind === "class") this.classes.set(definition.name, definition);
      else this.#addMethod(definition);
    }
  }

  get selectors(): Iterable<string> {
    return this.#implementors.keys();
  }

  /** By the id that `codeIdOf` gives. */
  definition(id: string): Definition | undefined {
    return this.#current.get(id);
  }

  /** The original, also where a user's method hides it. */
  libraryDefinition(id: string): Definition | undefined {
    return this.#library.get(id);
  }

  isUsers(definition: Definition): boolean {
    return this.#library.get(codeIdOf(definition)) !== definition;
  }

  /** Whether it is a user's, and hides one of the library's. */
  isOverride(definition: Definition): boolean {
    return this.isUsers(definition) && this.#library.has(codeIdOf(definition));
  }

  method(name: MethodName): MethodDefinition | undefined {
    return this.definition(codeIdOf(name)) as MethodDefinition | undefined;
  }

  methodsOf(home: Home): readonly MethodDefinition[] {
    return this.#methodsByHome.get(homeKey(home)) ?? [];
  }

  implementorsOf(selector: string): readonly MethodDefinition[] {
    return this.#implementors.get(selector) ?? [];
  }

  /** The class, then its superclasses. */
  lineageOf(className: string | null): ClassDefinition[] {
    const found = this.classes.get(className ?? "");
    return found ? [found, ...this.lineageOf(found.superclass)] : [];
  }

  /** Where a message is looked up, in order. A class side goes on into Class. */
  lookupPathOf({ className, side }: Home): Home[] {
    const own = this.lineageOf(className).map(({ name }) => ({ className: name, side }));
    return side === "class" ? [...own, ...this.lookupPathOf({ className: "Class", side: "instance" })] : own;
  }

  lookUp(name: MethodName): MethodDefinition | undefined {
    return this.lookupPathOf(name)
      .map((home) => this.method({ ...home, selector: name.selector }))
      .find(Boolean);
  }

  #addMethod(method: MethodDefinition): void {
    this.methods.push(method);
    addTo(this.#methodsByHome, homeKey(method), method);
    addTo(this.#implementors, method.selector, method);
  }
}
