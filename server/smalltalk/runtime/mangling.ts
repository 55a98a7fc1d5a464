/**
 * Turns any name into letters, digits, `_` and `$`, one to one. With its prefix the result is a safe
 * JavaScript identifier that names nothing built in.
 */
export function mangled(name: string): string {
  return name.replace(/[^A-Za-z0-9]/gu, (character) =>
    character === ":" ? "_" : `$${character.codePointAt(0)}$`,
  );
}

/** The property under which a prototype caches a selector's method: `$at_put_`. */
export function methodKey(selector: string): string {
  return `$${mangled(selector)}`;
}

export type SlotKey = `_${string}`;

/** The property that holds a slot. A generation tells a slot from a removed one of the same name. */
export function slotKey(name: string, generation?: number): SlotKey {
  return `_${mangled(name)}${generation === undefined ? "" : `_${generation}`}`;
}
