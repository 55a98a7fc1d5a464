// The child process that runs scripts. It ends when its channel to the server closes.
import type { FromRunner, ToRunner } from "../runner-messages.ts";
import { ScriptHost } from "./script-host.ts";

let host: ScriptHost;

function answerTo(message: ToRunner): FromRunner | undefined {
  switch (message.type) {
    case "boot":
      host = new ScriptHost(message.settings, message.contents);
      return { type: "ready", warnings: host.warnings };
    case "run":
      host.hear(message.news);
      return { type: "outcome", outcome: host.run(message.request) };
    case "news":
      host.hear(message.news);
      return undefined;
    case "rollBack":
      host.rollBack();
      return undefined;
  }
}

process.on("message", (message: ToRunner) => {
  const answer = answerTo(message);
  if (answer) process.send?.(answer);
});
// Ctrl+C reaches the whole process group, and it is for the server to decide when we end.
process.on("SIGINT", () => {});
