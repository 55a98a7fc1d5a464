import { basename } from "node:path";
import { limits } from "../../shared/limits.ts";
import type { ImportAnswer } from "../../shared/protocol/answers.ts";
import { Refusal } from "../../shared/refusal.ts";
import { describeImport } from "../exchange/import-report.ts";
import { readUserFile } from "../user-file.ts";
import { ask, type RemoteOptions, remoteCommand } from "./remote-server.ts";

interface ImportOptions extends RemoteOptions {
  readonly replace?: boolean;
  readonly dryRun?: boolean;
}

export const importCommand = remoteCommand("import")
  .description("import a network into a running server, merging by name")
  .argument("<file>", "GraphML, GML, CSV, Nmap XML, node-link JSON, or an export in STON or JSON")
  .option("--replace", "replace the network instead")
  .option("--dry-run", "report what would happen, and change nothing")
  .action(async (file: string, options: ImportOptions) => {
    const name = basename(file);
    const query = new URLSearchParams({
      name,
      mode: options.replace ? "replace" : "merge",
      dryRun: options.dryRun ? "1" : "0",
    });
    const bytes = await readUserFile(file, limits.importBytes);
    const answer = await ask<ImportAnswer>(options, `api/import?${query}`, bytes);
    if (!answer.ok) throw Refusal.from(answer.error);
    console.log(describeImport(name, answer, options.dryRun));
  });
