import type { Id, State } from "../../shared/model/records.ts";
import type { PageContext } from "../state/page-context.ts";

/** A switch of a real device fails long after its script has succeeded, so the page says so when it does. */
export function reportFailedCommands({ model, notices }: PageContext): void {
  const commanded = new Map<Id, State>();
  model.replaced.listen(() => commanded.clear());
  model.changed.listen((changes) => {
    for (const change of changes) {
      if (change.kind === "health" && change.op === "set" && change.fields.pending)
        commanded.set(change.id, change.fields.pending);
    }
    for (const [id, state] of commanded) {
      const [element, health] = [model.element(id), model.records.get("health", id)];
      if (health?.pending) continue;
      commanded.delete(id);
      if (element && health?.problem && element.state !== state)
        notices.post({ tone: "error", text: `${element.name} did not switch ${state}. ${health.problem}` });
    }
  });
}
