import type { Failure } from "../../../shared/protocol/messages.ts";
import { Refusal } from "../../../shared/refusal.ts";
import { download } from "../../controls/download.ts";
import type { PageContext } from "../../state/page-context.ts";
import { type Extent, framingOf, type PictureKind } from "./framing.ts";
import { pngOf, svgOf } from "./picture.ts";

async function save({ notices }: PageContext, advice: string, make: () => Promise<File>): Promise<void> {
  const progress = notices.post({ tone: "progress", text: "Exporting…" });
  try {
    // Drawing a large map holds the page up, so the notice is painted first.
    await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
    const file = await make();
    download(file.name, file);
  } catch (error) {
    const details = [error instanceof Refusal ? error.message : advice];
    notices.post({ tone: "error", text: "Nothing was exported.", details });
  } finally {
    notices.dismiss(progress);
  }
}

export function exportNetwork(page: PageContext, query: Record<string, string>): Promise<void> {
  return save(page, "The server did not send the whole file. Try again once it is back.", async () => {
    const response = await fetch(`api/export?${new URLSearchParams(query)}`);
    if (!response.ok) throw Refusal.from(((await response.json()) as Failure).error);
    const [, name = "network"] =
      /filename="(.+)"/.exec(response.headers.get("Content-Disposition") ?? "") ?? [];
    return new File([await response.blob()], name);
  });
}

export function exportPicture(page: PageContext, extent: Extent, kind: PictureKind): Promise<void> {
  return save(
    page,
    "The picture could not be made. Check the connection, or try a smaller view.",
    async () => {
      const svg = await svgOf(page.scene, framingOf(page, extent, kind));
      const content = kind === "png" ? await pngOf(svg) : svg;
      return new File([content], `${extent}.${kind}`);
    },
  );
}
