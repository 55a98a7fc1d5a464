import { allClasses, globals } from "./globals.ts";
import type { Binding, Variables } from "./variables.ts";

/** Answers a function that binds every lasting variable as it is now. It does not look inside the objects. */
export function bindingRestorer(workspace: Variables): () => void {
  const pools = [workspace, globals].map((pool) => ({
    pool,
    values: new Map(pool.names().map((name) => [name, pool.at(name)])),
  }));
  const classes = allClasses();
  const classVariables = classes.flatMap((each) =>
    Array.from(each.classVariables.values(), (binding): [Binding, Binding] => [binding, { ...binding }]),
  );
  const classSlots = classes.flatMap((each) =>
    Array.from(each.metaclass.layout.values(), (key) => [each, key, Reflect.get(each, key)] as const),
  );
  return () => {
    for (const { pool, values } of pools) {
      for (const name of new Set([...pool.names(), ...values.keys()]))
        pool.declare(name).value = values.get(name);
    }
    for (const [binding, { value }] of classVariables) binding.value = value;
    for (const [owner, key, value] of classSlots) Reflect.set(owner, key, value);
  };
}
