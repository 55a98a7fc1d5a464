import { limits } from "../../../shared/limits.ts";
import type { Id } from "../../../shared/model/records.ts";
import type { ImportAnswer, ImportMode } from "../../../shared/protocol/answers.ts";
import { author } from "../../connection/author.ts";
import { upload } from "../../connection/http.ts";
import type { PageContext } from "../../state/page-context.ts";
import { counted, elementsAndLinks } from "../../state/readings.ts";

function summary({ name }: File, { elements, links, added }: ImportAnswer): string {
  const read = `Imported ${counted(elements, "element")} and ${counted(links, "link")} from ${name}.`;
  const known = elementsAndLinks(elements - added.elements, links - added.links);
  if (known === "") return read;
  return `${read} The map already had ${added.elements + added.links === 0 ? "all of them" : known}.`;
}

const newestElement = ({ model }: PageContext): Id =>
  [...model.records.all("element")].reduce((newest, { id }) => Math.max(newest, id), 0);

/** The answer can overtake the new elements, which come by the socket. */
function fitOnceArrived(page: PageContext, newestBefore: Id): void {
  const fitIfArrived = (): void => {
    if (newestElement(page) <= newestBefore) return;
    stop();
    page.viewpoint.fit();
  };
  const stop = page.model.refreshed.listen(fitIfArrived);
  fitIfArrived();
}

/** Brings a file's network onto the map as one step that can be undone. */
export async function importFile(file: File, mode: ImportMode, page: PageContext): Promise<void> {
  const { notices } = page;
  const waiting = new AbortController();
  const action = { label: "Cancel", run: () => waiting.abort() };
  notices.dismissAbout("import");
  const progress = notices.post({ tone: "progress", text: `Importing ${file.name}…`, action });
  const before = newestElement(page);
  const answer = await upload<ImportAnswer>(
    "api/import",
    file,
    limits.importBytes,
    { author, mode },
    waiting.signal,
  );
  notices.dismiss(progress);
  if (answer.ok) {
    notices.post({ topic: "import", tone: "info", text: summary(file, answer) });
    if (answer.added.elements > 0) fitOnceArrived(page, before);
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
