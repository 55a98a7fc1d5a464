import { Option } from "commander";
import { fileNameFor } from "../../shared/code/packages.ts";
import { Refusal } from "../../shared/refusal.ts";
import type { Stored } from "../store/database.ts";
import { ask, type RemoteOptions, remoteCommand } from "./remote-server.ts";

interface FileOutOptions extends RemoteOptions {
  readonly to: string;
  readonly format: "tonel" | "chunk";
}

export const fileOutCommand = remoteCommand("file-out")
  .description("write packages or classes of a running server to files")
  .argument("<name...>", "packages or classes")
  .option("--to <dir>", "the folder to write in", ".")
  .addOption(
    new Option("--format <format>", "a folder for each package, or one NAME.st for each name")
      .choices(["tonel", "chunk"])
      .default("tonel"),
  )
  .action(fileOut);

/** It reads the records and runs no script, so it also rescues code from an image that is broken. */
async function fileOut(names: string[], options: FileOutOptions): Promise<void> {
  // Loaded here, so that the other commands start without them.
  const { FileOut } = await import("../smalltalk/files/file-out.ts");
  const { writeCodeFolder } = await import("./code-folder.ts");
  const answer = await ask<Stored & { ok: true }>(options, "api/records");
  if (!answer.ok) throw Refusal.from(answer.error);
  const code = Array.from(answer.contents.code ?? [], ({ definition }) => definition);
  const files =
    options.format === "tonel"
      ? new FileOut(code, names).tonel()
      : names.map((name) => ({ path: `${fileNameFor(name)}.st`, text: new FileOut(code, [name]).chunks() }));
  console.log(writeCodeFolder(options.to, files).join("\n") || "The files are up to date.");
}
