import { once } from "node:events";
import type { WebSocket } from "ws";

/** The longest time without a frame, from the last one before some work to the first one after it. */
export async function longestGap(viewer: WebSocket, work: () => Promise<unknown>): Promise<number> {
  await once(viewer, "message");
  let [last, longest] = [performance.now(), 0];
  const note = (): void => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  viewer.on("message", note);
  await work();
  await once(viewer, "message");
  viewer.off("message", note);
  return longest;
}
