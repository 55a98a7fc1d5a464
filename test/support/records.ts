import { join } from "node:path";
import { onTestFinished } from "vitest";
import { Store } from "../../server/store/store.ts";
import { typeNamed } from "../../shared/model/element-types.ts";
import { newElement, newLink } from "../../shared/model/records.ts";
import { scratchFolder } from "./server.ts";

export const addElement = (id, name = `e${id}`, fields = {}) => ({
  op: "add",
  kind: "element",
  record: newElement({ id, name, x: 0, y: 0, ...typeNamed("router"), ...fields }),
});
export const addLink = (id, from, to) => ({ op: "add", kind: "link", record: newLink({ id, from, to }) });
export const set = (id, fields) => ({ op: "set", kind: "element", id, fields });
export const put = (id, key, value) => ({ op: "put", kind: "element", id, key, value });
export const remove = (id, kind = "element") => ({ op: "remove", kind, id });

/** Every record, in an order that does not depend on how the model came to be. */
export const recordsOf = (model) =>
  ["element", "link"].map((kind) => [...model.all(kind)].sort((one, other) => one.id - other.id));

/** A store on a real database. */
export function openStore(path = join(scratchFolder(), "test.sqlite")) {
  const store = new Store(path);
  store.start();
  onTestFinished(() => store.stop());
  return store;
}
