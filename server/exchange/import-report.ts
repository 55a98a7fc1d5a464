import type { ImportAnswer } from "../../shared/protocol/answers.ts";

function count({ elements, links }: ImportAnswer["added"]): string {
  return `${elements} element${elements === 1 ? "" : "s"} and ${links} link${links === 1 ? "" : "s"}`;
}

/** An import's answer, for a terminal. */
export function describeImport(name: string, answer: ImportAnswer, isDryRun = false): string {
  const { elements, links, added, warnings } = answer;
  const isAllNew = added.elements === elements && added.links === links;
  const news = isAllNew ? "" : `, of which ${count(added)} are new`;
  const summary = `${isDryRun ? "Would import" : "Imported"} ${name}: ${count(answer)}${news}.`;
  const removed = answer.preview?.removed;
  const removals =
    removed && removed.elements + removed.links > 0 ? [`It would remove ${count(removed)}.`] : [];
  return [summary, ...removals, ...warnings].join("\n  ");
}
