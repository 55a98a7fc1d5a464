import { stat } from "node:fs/promises";
import { join } from "node:path";
import { explainFailedLoad, type LoadOrder, loadScripts } from "../../shared/code/load-scripts.ts";
import type { SourceFile } from "../../shared/code/source-file.ts";
import type { ScriptResult } from "../../shared/protocol/messages.ts";
import { Refusal } from "../../shared/refusal.ts";
import { readSourceFiles } from "../testing/source-files.ts";
import { printResult } from "./print-result.ts";
import { ask, type RemoteOptions, remoteCommand } from "./remote-server.ts";

export const fileInCommand = remoteCommand("file-in")
  .description("add the classes and methods in files to a running server, as one transaction")
  .argument("<file...>", "Tonel files, chunk files, scripts, or folders of .st files; - is standard input")
  .action(async (paths: string[], options: RemoteOptions) =>
    sendCode({ action: "fileIn" }, await readSourceFiles(paths), options),
  );

export const loadCommand = remoteCommand("load")
  .description("load a folder's packages by their baseline, as one transaction; each replaces the server's")
  .argument("<dir>", "the folder of packages, or the one that has it as src")
  .argument("[group...]", "groups or packages of the baseline, or ALL (default: its group 'default', or ALL)")
  .action(async (folder: string, groups: string[], options: RemoteOptions) => {
    if (!(await isFolder(folder)))
      throw new Refusal(
        "FileUnreadable",
        `${folder} is not a folder. For single files, use "webhmi file-in".`,
      );
    const source = join(folder, "src");
    const files = await readSourceFiles([(await isFolder(source)) ? source : folder]);
    await sendCode({ action: "load", groups }, files, options);
  });

async function isFolder(path: string): Promise<boolean> {
  return (await stat(path).catch(() => undefined))?.isDirectory() ?? false;
}

export async function sendCode(
  order: LoadOrder,
  files: readonly SourceFile[],
  options: RemoteOptions,
): Promise<void> {
  const { preparations, load } = loadScripts(order, files);
  for (const script of [...preparations, load]) {
    const result: ScriptResult = await ask<ScriptResult>(options, "api/eval", script);
    if (script === load) printResult(result);
    if (!result.ok)
      throw new Refusal(result.error.class, `${explainFailedLoad(result.error)}\nNothing was loaded.`);
  }
}
