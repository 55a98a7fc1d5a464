/** The variables that an image keeps. */
import { allClasses, findClass, globals, isFixedGlobal } from "../runtime/globals.ts";
import { nil, type Slots, type Value } from "../runtime/values.ts";
import type { Variables } from "../runtime/variables.ts";
import { workspaceOf, workspaces } from "../runtime/workspaces.ts";
import { type Root, refuseAsDamaged } from "./format.ts";
import type { LiveRoot } from "./graph-writer.ts";

type Variable = readonly [owner: string, name: string, value: Value | undefined];
type Assign = (value: Value) => void;

interface RootKind {
  all(): Variable[];
  title(owner: string, name: string): string;
  /** Answers undefined if there is no place for the variable any more. */
  assigner(owner: string, name: string): Assign | undefined;
}

function variablesIn(variables: Variables, owner: string): Variable[] {
  return variables.names().map((name) => [owner, name, variables.at(name)]);
}

/** A class's variables start as nil. */
function isSet([, , value]: Variable): boolean {
  return value !== nil;
}

/** A test resource that has been set up belongs to one run of the tests. */
function isCache(slot: string, key: string): boolean {
  return findClass("TestResource")?.metaclass.layout.get(slot) === key;
}

const rootKinds: ReadonlyMap<string, RootKind> = new Map(
  Object.entries<RootKind>({
    workspace: {
      all: () => [...workspaces].flatMap(([user, variables]) => variablesIn(variables, user)),
      title: (user, name) => `${user}'s variable ${name}`,
      assigner: (user, name) => (value) => {
        workspaceOf(user).declare(name).value = value;
      },
    },
    global: {
      all: () => variablesIn(globals, "").filter(([, name]) => !isFixedGlobal(name)),
      title: (_, name) => `the global ${name}`,
      assigner(_, name) {
        if (isFixedGlobal(name)) return undefined;
        return (value) => Object.assign(globals.declare(name), { value });
      },
    },
    classVariable: {
      all: () =>
        allClasses()
          .flatMap((owner) =>
            Array.from(owner.classVariables, ([name, { value }]): Variable => [owner.name, name, value]),
          )
          .filter(isSet),
      title: (owner, name) => `${owner}'s class variable ${name}`,
      assigner(owner, name) {
        // It may have moved up to a superclass.
        const pools = findClass(owner)
          ?.lineage()
          .map((each) => each.instanceSide.classVariables);
        const binding = pools?.find((pool) => pool.has(name))?.get(name);
        return binding && ((value) => Object.assign(binding, { value }));
      },
    },
    classSlot: {
      all: () =>
        allClasses()
          .flatMap((owner) =>
            [...owner.metaclass.layout]
              .filter(([name, key]) => !isCache(name, key))
              .map(([name, key]): Variable => [owner.name, name, (owner as object as Slots)[key]]),
          )
          .filter(isSet),
      title: (owner, name) => `${owner}'s class-instance variable ${name}`,
      assigner(owner, name) {
        const found = findClass(owner);
        const key = found?.metaclass.layout.get(name);
        return found && key && ((value) => Reflect.set(found, key, value));
      },
    },
  }),
);

function byOwnerAndName([firstOwner, firstName]: Variable, [secondOwner, secondName]: Variable): number {
  if (firstOwner !== secondOwner) return firstOwner < secondOwner ? -1 : 1;
  return firstName < secondName ? -1 : 1;
}

/** In an order that does not depend on when each was made. */
export function liveRoots(): LiveRoot[] {
  return [...rootKinds].flatMap(([kind, { all }]) =>
    all()
      .sort(byOwnerAndName)
      .map(([owner, name, value]): LiveRoot => [kind, owner, name, value ?? nil]),
  );
}

function kindNamed(kind: string): RootKind {
  return rootKinds.get(kind) ?? refuseAsDamaged("a variable is of an unknown kind");
}

export function titleOf([kind, owner, name]: Root): string {
  return kindNamed(kind).title(owner, name);
}

export function assignerOf([kind, owner, name]: Root): Assign | undefined {
  return kindNamed(kind).assigner(owner, name);
}
