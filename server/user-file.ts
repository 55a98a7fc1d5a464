import { createReadStream } from "node:fs";
import { Refusal } from "../shared/refusal.ts";
import { causeOf } from "./faults.ts";

const causes: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "this user may not read it",
};

/** Reads a file that was named on the command line, and no more of it than its limit. `-` is standard input. */
export async function readUserFile(path: string, limitBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  try {
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      bytes += chunk.length;
      if (bytes > limitBytes) throw new Error(`it is larger than the limit of ${limitBytes / 2 ** 20} MiB`);
      chunks.push(chunk);
    }
  } catch (error) {
    const cause = causes[(error as NodeJS.ErrnoException).code ?? ""] ?? causeOf(error);
    throw new Refusal("FileUnreadable", `Cannot read ${path}: ${cause}.`);
  }
  return Buffer.concat(chunks);
}
