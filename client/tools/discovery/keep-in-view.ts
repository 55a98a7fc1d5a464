import type { PageContext } from "../../state/page-context.ts";

export function newestRun({ model }: PageContext): number {
  return Math.max(0, ...Array.from(model.records.all("run"), ({ id }) => id));
}

/** Fits the map while the first discovery after that run adds to it, until someone moves the view. */
export function keepInView(page: PageContext, runBefore: number, elementsBefore: number): void {
  const { model, viewpoint } = page;
  let { camera } = viewpoint;
  const follow = (): void => {
    const run = [...model.records.all("run")].find(({ id, action }) => id > runBefore && action === null);
    const isMoved = viewpoint.camera !== camera;
    if (isMoved || (run && run.status !== "running")) stop();
    if (isMoved || model.records.count("element") <= elementsBefore) return;
    viewpoint.fit();
    camera = viewpoint.camera;
  };
  const stop = model.refreshed.listen(follow);
  follow();
}
