const step = /\.([^.[\]]+)|\[(\d+)\]|\["([^"]*)"\]/gy;

/** The keys and indexes of a path such as `$.sensors[0].load` or `["a.b"].c`; undefined if it is none. */
export function stepsOf(path: string): string[] | undefined {
  const rooted = /^\$[.[]/.test(path) ? path.slice(1) : path.startsWith("[") ? path : `.${path}`;
  const found = [...rooted.matchAll(step)];
  if (found.map(([text]) => text).join("") !== rooted) return undefined;
  return found.map(([, key, index, quoted]) => key ?? index ?? quoted ?? "");
}

/** Finds only what the JSON itself holds: `__proto__` is a key like any other, and a list has no `length`. */
export function valueAt(json: unknown, steps: readonly string[]): unknown {
  let value = json;
  for (const key of steps) {
    if (typeof value !== "object" || value === null) return undefined;
    const entry = Object.getOwnPropertyDescriptor(value, key);
    value = entry?.enumerable ? entry.value : undefined;
  }
  return value;
}
