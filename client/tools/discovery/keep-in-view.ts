import type { RunRecord } from "../../../shared/model/action-records.ts";
import type { PageContext } from "../../state/page-context.ts";

export function newestRun({ model }: PageContext): number {
  return Math.max(0, ...Array.from(model.records.all("run"), ({ id }) => id));
}

export function discoveryAfter({ model }: PageContext, runBefore: number): RunRecord | undefined {
  return [...model.records.all("run")].find(({ id, action }) => id > runBefore && action === null);
}

/** Fits the map while the first discovery after that run adds to it, until someone moves the view. */
export function keepInView(page: PageContext, runBefore: number, elementsBefore: number): void {
  const { model, viewpoint } = page;
  const { camera } = viewpoint;
  const follow = (): void => {
    const run = discoveryAfter(page, runBefore);
    // The view also fits itself, to a first element or to a new size, which is nobody moving it.
    const isMoved = viewpoint.camera !== camera && !viewpoint.isFitted;
    if (isMoved || (run && run.status !== "running")) stop();
    if (!isMoved && model.records.count("element") > elementsBefore) viewpoint.fit();
  };
  const stop = model.refreshed.listen(follow);
  follow();
}
