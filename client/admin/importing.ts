import { limits } from "../../shared/limits.ts";
import type { ImportAnswer } from "../../shared/protocol/answers.ts";
import { author } from "../connection/author.ts";
import { upload } from "../connection/http.ts";
import { chooseFile } from "../controls/buttons.ts";
import type { PageContext } from "../state/page-context.ts";
import { counted } from "../state/readings.ts";

function summary({ name }: File, { elements, links, added }: ImportAnswer): string {
  const read = `Imported ${counted(elements, "element")} and ${counted(links, "link")} from ${name}.`;
  const known = elements + links - added.elements - added.links;
  if (known === 0) return read;
  return `${read} ${added.elements + added.links === 0 ? "All" : known.toLocaleString("en")} of them were on the map already.`;
}

/** The answer can overtake the new elements, which come by the socket. */
function fitOnceGrown({ model, viewpoint }: PageContext, countBefore: number): void {
  const fitIfGrown = (): void => {
    if (model.records.count("element") === countBefore) return;
    stop();
    viewpoint.fit();
  };
  const stop = model.refreshed.listen(fitIfGrown);
  fitIfGrown();
}

async function importFile(file: File, page: PageContext): Promise<void> {
  const { notices, model } = page;
  const waiting = new AbortController();
  const action = { label: "Cancel", run: () => waiting.abort() };
  const progress = notices.post({ tone: "progress", text: `Importing ${file.name}…`, action });
  const before = model.records.count("element");
  const answer = await upload<ImportAnswer>(
    "api/import",
    file,
    limits.importBytes,
    { author },
    waiting.signal,
  );
  notices.dismiss(progress);
  if (answer.ok) {
    notices.post({ tone: "info", text: summary(file, answer), details: answer.warnings });
    if (answer.added.elements > 0) fitOnceGrown(page, before);
  } else if (waiting.signal.aborted) {
    notices.post({
      tone: "info",
      text: `Cancelled. If ${file.name} was imported all the same, Undo takes it back.`,
    });
  } else {
    const { message, line, column } = answer.error;
    const place = line === undefined ? "" : ` (line ${line}, column ${column})`;
    notices.post({ tone: "error", text: `${file.name} was not imported.`, details: [message + place] });
  }
}

/** Asks for a file, and merges its network into the map as one step that can be undone. */
export function chooseImport(page: PageContext): void {
  chooseFile(".graphml,.xml", (file) => importFile(file, page));
}
