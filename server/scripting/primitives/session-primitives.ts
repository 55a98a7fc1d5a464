import { limits } from "../../../shared/limits.ts";
import type { PlainData } from "../../../shared/protocol/tool-messages.ts";
import { quote } from "../../../shared/syntax/literals.ts";
import { categoriesOf, foundationPriority, startupList } from "../../session/startup-order.ts";
import {
  fromData,
  fromText,
  type PrimitiveTable,
  signal,
  toBoolean,
  toSmallInteger,
  toText,
  type Value,
} from "../../smalltalk/smalltalk.ts";
import type { Stage } from "./stage.ts";

function toName(value: Value, what: string): string {
  const name = toText(value);
  if (name.trim() !== "" && name.length <= limits.nameCharacters) return name;
  return signal("InvalidValue", `${what} has from 1 to ${limits.nameCharacters} characters.`);
}

export function primitives(stage: Stage): PrimitiveTable {
  const services = stage.session?.services ?? [];

  function nextRank(kind: "sessionCategory" | "sessionHandler"): number {
    const ranks = Array.from(stage.model.all(kind), ({ rank }) => rank);
    if (ranks.length < limits.sessionHandlers) return Math.max(0, ...ranks) + 1;
    const limit = limits.sessionHandlers.toLocaleString("en");
    return signal("LimitExceeded", `A session can have at most ${limit} handlers, and as many categories.`);
  }

  function toCategory(value: Value): string {
    const [name, names] = [toText(value), categoriesOf(stage.model)];
    if (names.includes(name)) return name;
    return signal(
      "NotFound",
      `No category is named ${quote(name)}. There are ${names.map(quote).join(", ")}.`,
    );
  }

  function toUsersId(value: Value): string {
    const id = toName(value, "A handler's id");
    if (!services.some((service) => service.id === id)) return id;
    return signal("InvalidValue", `${quote(id)} is one of the server's own services, and stays where it is.`);
  }

  return {
    "session.id": () => fromText(stage.session?.id ?? ""),
    "session.categoryNames": () => categoriesOf(stage.model).map(fromText),
    "session.checkCategory": (_, name) => fromText(toCategory(name)),
    "session.places": () => fromData(startupList(services, stage.model) as unknown as PlainData),
    "session.addCategory": (_, name, after) => {
      const record = {
        id: toName(name, "A category's name"),
        after: toCategory(after),
        rank: nextRank("sessionCategory"),
      };
      if (!categoriesOf(stage.model).includes(record.id))
        stage.write((transaction) => transaction.put("sessionCategory", record));
    },
    "session.register": (_, id, className, category, priority) => {
      const record = {
        id: toUsersId(id),
        className: toText(className),
        category: toCategory(category),
        priority: toSmallInteger(priority),
        rank: nextRank("sessionHandler"),
        lastResult: null,
      };
      if (record.priority < foundationPriority)
        signal(
          "InvalidValue",
          `A priority is a whole number from ${foundationPriority}, and ${record.priority} is not.`,
        );
      stage.write((transaction) => transaction.put("sessionHandler", record));
      return record.rank;
    },
    "session.unregister": (_, value) => {
      const id = toUsersId(value);
      stage.write((transaction) => transaction.remove("sessionHandler", id));
    },
    "session.snapshot": (_, wantsSave, wantsQuit) => {
      const [save, quit] = [toBoolean(wantsSave), toBoolean(wantsQuit)];
      if (save || quit)
        stage.write((transaction) => transaction.afterCommit({ name: "snapshot", save, quit }));
    },
  };
}
