import fc from "fast-check";
import { Refusal } from "../../shared/refusal.ts";
import { addElement, addLink, put, remove, set } from "./records.ts";

// So few ids and names that changes often meet, and often are refused.
const element = fc.integer({ min: 1, max: 5 });
const link = fc.integer({ min: 6, max: 9 });
const name = fc.constantFrom("a", "b", "c", "d", "e", "f");

export const anyChange = fc.oneof(
  { weight: 3, arbitrary: fc.tuple(element, name).map(([id, text]) => addElement(id, text)) },
  fc.tuple(link, element, element).map((ids) => addLink(...ids)),
  fc.tuple(element, name).map(([id, text]) => set(id, { name: text })),
  fc.tuple(element, fc.nat(110)).map(([id, usage]) => set(id, { usage })),
  fc.tuple(element, fc.nat(9)).map(([id, x]) => set(id, { x, y: -x - 1 })),
  fc.tuple(element, fc.constantFrom("k", "__proto__"), fc.option(fc.nat(3))).map((parts) => put(...parts)),
  element.map((id) => remove(id)),
  link.map((id) => remove(id, "link")),
);

/** Whether the attempt went through; a refusal is an answer, and any other error is not. */
export function succeeds(attempt) {
  try {
    attempt();
    return true;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}
