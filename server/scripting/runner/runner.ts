// The thread that runs scripts.
import { type Attempt, runWithin } from "../../smalltalk/smalltalk.ts";
import type { ScriptOutcome, ToRunner } from "../runner-messages.ts";
import { loadImage, saveImage } from "./image-keeper.ts";
import { ScriptHost } from "./script-host.ts";
import { ServerPipe } from "./server-pipe.ts";

const pipe = new ServerPipe();
const boot = pipe.receive();
if (boot.type !== "boot") throw new Error(`The runner got ${boot.type} before boot.`);
const host = new ScriptHost(boot.settings, boot.contents);
const { session } = boot.settings;
const image = session && loadImage(session.imagePath, host.outsiders);
pipe.send({ type: "ready", ...image, warnings: [...host.warnings, ...(image?.warnings ?? [])] });

const { timeoutMs } = boot.settings;
/** A short time limit would leave too little for the work between scripts. */
const shiftMs = timeoutMs >= 500 ? 50 : 0;

function accept(message: ToRunner): Attempt<ScriptOutcome> | undefined {
  if (message.type === "rollBack") host.rollBack();
  if (message.type === "writeImage") pipe.send(saveImage(message.path, host.outsiders));
  if ("news" in message) host.hear(message.news);
  return message.type === "run" ? host.begin(message.request) : undefined;
}

function answer(attempt: Attempt<ScriptOutcome>): void {
  pipe.send({ type: "outcome", outcome: attempt.finish() });
}

/**
 * A time limit starts a thread, which costs more than a short script does. So the scripts that begin
 * within one shift share a limit, longer by the shift. It can then strike only a script or a wait.
 */
function workShift(): void {
  let attempt = accept(pipe.receive());
  let longWork: ToRunner | undefined;
  let isBetweenScripts = false;
  const endsAt = performance.now() + shiftMs;
  const isOver = (): boolean => performance.now() >= endsAt;
  const between = (work: () => void): void => {
    isBetweenScripts = true;
    work();
    isBetweenScripts = false;
  };
  runWithin(timeoutMs + shiftMs, () => {
    while (attempt) {
      attempt.run();
      if (isOver()) return;
      between(() => {
        if (attempt) answer(attempt);
        attempt = undefined;
      });
      if (!pipe.wait() || isOver()) return;
      between(() => {
        const message = pipe.receive();
        // An image may take longer than a script, and so waits until this time limit is lifted.
        if (message.type === "writeImage") longWork = message;
        else attempt = accept(message);
      });
    }
  });
  // Only a process that stood still for a whole time limit gets here, and its replica may be half updated.
  if (isBetweenScripts) throw new Error("The runner was stopped between two scripts.");
  if (attempt) answer(attempt);
  if (longWork) accept(longWork);
  // V8 does some of its garbage collection from the event loop.
  setImmediate(workShift);
}

workShift();
