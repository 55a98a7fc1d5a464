import { limits } from "../../shared/limits.ts";
import type { ImportAnswer } from "../../shared/protocol/answers.ts";
import { author } from "../connection/author.ts";
import { upload } from "../connection/http.ts";
import { chooseFile } from "../controls/buttons.ts";
import type { PageContext } from "../state/page-context.ts";
import { counted, elementsAndLinks } from "../state/readings.ts";

function summary({ name }: File, { elements, links, added }: ImportAnswer): string {
  const read = `Imported ${counted(elements, "element")} and ${counted(links, "link")} from ${name}.`;
  const known = elementsAndLinks(elements - added.elements, links - added.links);
  if (known === "") return read;
  return `${read} The map already had ${added.elements + added.links === 0 ? "all of them" : known}.`;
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
  notices.dismissAbout("import");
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
    notices.post({ topic: "import", tone: "info", text: summary(file, answer), details: answer.warnings });
    if (answer.added.elements > 0) fitOnceGrown(page, before);
  } else if (waiting.signal.aborted) {
    notices.post({
      topic: "import",
      tone: "info",
      text: `Cancelled. If ${file.name} was imported all the same, Undo takes it back.`,
    });
  } else {
    const { message } = answer.error;
    // A fault in the file comes with the file's name and the place.
    const text = message.startsWith(file.name) ? "Nothing was imported." : `${file.name} was not imported.`;
    notices.post({ topic: "import", tone: "error", text, details: [message] });
  }
}

/** Asks for a file, and merges its network into the map as one step that can be undone. */
export function chooseImport(page: PageContext): void {
  chooseFile(".graphml,.xml", (file) => importFile(file, page));
}
