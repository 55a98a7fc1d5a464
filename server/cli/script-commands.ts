import { limits } from "../../shared/limits.ts";
import type { ScriptResult } from "../../shared/protocol/messages.ts";
import { Refusal } from "../../shared/refusal.ts";
import { decodeText } from "../exchange/decode-text.ts";
import { formatOf } from "../smalltalk/files/code-file.ts";
import { readUserFile } from "../user-file.ts";
import { sendCode } from "./load-commands.ts";
import { printResult } from "./print-result.ts";
import { ask, type RemoteOptions, remoteCommand } from "./remote-server.ts";

export const evalCommand = remoteCommand("eval")
  .description("evaluate a Smalltalk script on a running server, and print its value")
  .argument("<script>", "the script")
  // A script may begin with a minus sign.
  .allowUnknownOption()
  .action((script: string, options: RemoteOptions) => evaluate(script, "script", options));

export const runCommand = remoteCommand("run")
  .description(
    "run a file of Smalltalk on a running server, as one transaction; Tonel and chunk files are filed in",
  )
  .argument("<file>", "the file, or - for standard input")
  .action(async (file: string, options: RemoteOptions) => {
    // In UTF-16, a script of the largest size takes twice the bytes.
    const bytes = await readUserFile(file, 2 * limits.scriptBytes);
    const text = decodeText(bytes, file, "FileUnreadable");
    if (formatOf(text) === "script") await evaluate(text, file, options);
    else await sendCode({ action: "fileIn" }, [{ path: file, text }], options);
  });

async function evaluate(script: string, name: string, options: RemoteOptions): Promise<void> {
  const result: ScriptResult = await ask<ScriptResult>(options, "api/eval", script);
  printResult(result);
  if (result.ok) return;
  const { line, column, message, stack = [] } = result.error;
  const place = line ? `${name}:${line}:${column}: ` : "";
  throw new Refusal(
    result.error.class,
    [`${place}${result.error.class}: ${message}`, ...stack].join("\n    "),
  );
}
