import { isCapitalized } from "../../../shared/syntax/selectors.ts";
import type { Behavior } from "../runtime/behavior.ts";
import { globals, isFixedGlobal } from "../runtime/globals.ts";
import type { SlotKey } from "../runtime/mangling.ts";
import type { Binding, Variables } from "../runtime/variables.ts";

/** A variable that the source does not declare itself. */
export type OuterVariable =
  | { readonly kind: "slot"; readonly key: SlotKey }
  | { readonly kind: "shared" | "workspace"; readonly binding: Binding; readonly among: Variables };

/** What a method or a script can name beyond its own parameters and temporaries. */
export interface Environment {
  /** The class whose method this is. A script has that of its receiver, if it is given one. */
  readonly home: Behavior | undefined;
  readonly isScript?: boolean;
  /** Its frames keep their receivers and arguments to themselves when a script fails, which is quicker. */
  readonly isLibrary?: boolean;
  /** The source was accepted earlier, so a name that it lacks was removed since, and fails only when used. */
  readonly wasAccepted?: boolean;
  forReading(name: string): OuterVariable | undefined;
  forWriting(name: string): OuterVariable | undefined;
  /** What to suggest in place of an unknown name. */
  names(): string[];
}

function assignableGlobal(name: string): OuterVariable | undefined {
  const isAssignable = globals.at(name) !== undefined && !isFixedGlobal(name);
  return isAssignable ? { kind: "shared", binding: globals.declare(name), among: globals } : undefined;
}

/** The slots and class variables that a class's code can name. */
function variablesOf(home: Behavior): { ownVariable: Environment["forReading"]; names: () => string[] } {
  const pools = home.instanceSide.lineage().map((each) => each.instanceSide.classVariables);
  const ownVariable = (name: string): OuterVariable | undefined => {
    const key = home.layout.get(name);
    if (key) return { kind: "slot", key };
    const binding = pools.find((pool) => pool.has(name))?.get(name);
    return binding && { kind: "shared", binding, among: globals };
  };
  return { ownVariable, names: () => [...home.layout.keys(), ...pools.flatMap((pool) => [...pool.keys()])] };
}

/** Unknown capitalized names are let through, because a class may be defined before the code that names it runs. */
export function methodEnvironment(home: Behavior): Environment {
  const { ownVariable, names } = variablesOf(home);
  return {
    home,
    forReading: (name) =>
      ownVariable(name) ??
      (isCapitalized(name) ? { kind: "shared", binding: globals.declare(name), among: globals } : undefined),
    forWriting: (name) => ownVariable(name) ?? assignableGlobal(name),
    names,
  };
}

/** Any name is let through, because a script may assign a variable below the block that reads it. */
export function scriptEnvironment(workspace: Variables): Environment {
  return {
    home: undefined,
    isScript: true,
    forReading: (name) =>
      isCapitalized(name)
        ? { kind: "shared", binding: globals.follow(name), among: globals }
        : { kind: "workspace", binding: workspace.follow(name), among: workspace },
    forWriting: (name) =>
      isCapitalized(name)
        ? assignableGlobal(name)
        : { kind: "workspace", binding: workspace.declare(name), among: workspace },
    names: () => workspace.names(),
  };
}

/** For a script whose `self` is an instance of `home`. Its slots hide workspace variables of the same name. */
export function receiverEnvironment(workspace: Variables, home: Behavior): Environment {
  const { ownVariable, names } = variablesOf(home);
  const script = scriptEnvironment(workspace);
  return {
    ...script,
    home,
    forReading: (name) => ownVariable(name) ?? script.forReading(name),
    forWriting: (name) => ownVariable(name) ?? script.forWriting(name),
    names: () => [...names(), ...script.names()],
  };
}
