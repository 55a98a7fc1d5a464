import { createWriteStream } from "node:fs";
import { rename, rm } from "node:fs/promises";
import { extname } from "node:path";
import { pipeline } from "node:stream/promises";
import { Option } from "commander";
import { Refusal } from "../../shared/refusal.ts";
import { exportFormats } from "../exchange/export/writers.ts";
import { fetchFile, type RemoteOptions, remoteCommand } from "./remote-server.ts";

interface ExportOptions extends RemoteOptions {
  readonly format?: string;
  readonly part?: string;
}

const causes: Record<string, string> = {
  ENOENT: "there is no such folder",
  EISDIR: "it is a folder",
  EACCES: "this user may not write there",
  ENOSPC: "the disk is full",
};

export const exportCommand = remoteCommand("export")
  .description("write the network of a running server to a file")
  .argument("[file]", "the file, or - for standard output", "-")
  .addOption(
    new Option("--format <format>", "(default: by the file's ending, or ston)").choices(exportFormats),
  )
  .option("--part <part>", "for csv: elements (the default) or links")
  .action(async (file: string, options: ExportOptions) => {
    const query = new URLSearchParams({ format: options.format ?? formatOf(file) });
    if (options.part !== undefined) query.set("part", options.part);
    const slices = await fetchFile(options, `api/export?${query}`);
    await (file === "-" ? pipeline(slices, process.stdout) : replace(file, slices)).catch(
      (error: NodeJS.ErrnoException) => {
        // A reader such as `head` has had enough.
        if (error.code === "EPIPE") return;
        if (!error.code) throw error;
        throw new Refusal("FileUnwritable", `Cannot write ${file}: ${causes[error.code] ?? error.message}.`);
      },
    );
  });

function formatOf(file: string): string {
  const ending = extname(file).slice(1).toLowerCase() || "ston";
  if (exportFormats.includes(ending)) return ending;
  throw new Refusal(
    "InvalidValue",
    `The name ${file} tells no format. Give --format ${exportFormats.join("|")}.`,
  );
}

/** An earlier file of that name stays whole until the new one is. */
async function replace(file: string, slices: AsyncIterable<Uint8Array>): Promise<void> {
  const unfinished = `${file}.${process.pid}.part`;
  try {
    await pipeline(slices, createWriteStream(unfinished));
    await rename(unfinished, file);
  } finally {
    await rm(unfinished, { force: true });
  }
}
