import type { SnapshotWish } from "../scripting/effects.ts";
import type { Sender } from "../scripting/scripts.ts";
import type { Image } from "./image.ts";
import type { SessionManager } from "./session-manager.ts";
import { handlerSender } from "./user-handlers.ts";

/** What `snapshot:andQuit:` does once its script has committed. Answers warnings for the sender. */
export async function snapshot(
  { save, quit }: SnapshotWish,
  sender: Sender,
  { session, image }: { readonly session: SessionManager; readonly image: Image },
): Promise<readonly string[]> {
  // It would call the handlers again, without end; and one that quit at start-up would lock everyone out.
  if (sender === handlerSender) return ["A session handler cannot save or quit."];
  if (!quit) return session.aroundSave(() => image.save());
  if (!save) image.leaveUnsavedAtQuit();
  // Quitting waits for the sender's answer to go out, so the answer cannot wait for it.
  void session.quit();
  return [];
}
