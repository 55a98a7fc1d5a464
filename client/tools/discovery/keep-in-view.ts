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
  let { camera } = viewpoint;
  const follow = (): void => {
    const run = discoveryAfter(page, runBefore);
    const isMoved = viewpoint.camera !== camera;
    if (isMoved || (run && run.status !== "running")) stop();
    if (isMoved || model.records.count("element") <= elementsBefore) return;
    viewpoint.fit();
    camera = viewpoint.camera;
  };
  const stop = model.refreshed.listen(follow);
  follow();
}
