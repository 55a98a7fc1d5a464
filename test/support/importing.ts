import { planImport } from "../../server/exchange/plan-import.ts";
import { Draft } from "../../shared/model/draft.ts";
import type { ElementRecord, LinkRecord } from "../../shared/model/records.ts";
import { Replica } from "../../shared/model/replica.ts";
import type { ImportAnswer, ImportMode } from "../../shared/protocol/answers.ts";
import { type ErrorReport, Refusal } from "../../shared/refusal.ts";

interface Network {
  readonly elements: readonly ElementRecord[];
  readonly links: readonly LinkRecord[];
}

export interface Imported extends Network {
  readonly answer: ImportAnswer;
}

/** The map after an import. Every change goes through a draft, and so through the model's checks. */
export function imported(
  text: string,
  existing: Network = { elements: [], links: [] },
  mode: ImportMode = "merge",
): Imported {
  const firstFreeId = [...existing.elements, ...existing.links].reduce(
    (free, { id }) => Math.max(free, id + 1),
    1,
  );
  const { changes, answer } = planImport({
    name: "net.graphml",
    bytes: Buffer.from(text),
    mode,
    existing,
    firstFreeId,
  });
  const draft = new Draft(new Replica({ element: existing.elements, link: existing.links }));
  for (const change of changes) draft.apply(change);
  return { answer, elements: [...draft.all("element")], links: [...draft.all("link")] };
}

export function refusalOf(attempt: () => unknown): ErrorReport {
  try {
    attempt();
  } catch (error) {
    if (error instanceof Refusal) return error.report;
    throw error;
  }
  throw new Error("Nothing was refused.");
}
