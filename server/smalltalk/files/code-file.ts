/** Reads files of code, each in the format that its text shows. Nothing runs here. */
import { placeIn, type SourceFile } from "../../../shared/code/source-file.ts";
import { Refusal } from "../../../shared/refusal.ts";
import { codeIdOf } from "../../../shared/syntax/definitions.ts";
import { parseScript } from "../../../shared/syntax/parser.ts";
import { SourceError } from "../../../shared/syntax/source-error.ts";
import { isTonel, readTonelWithPlaces } from "../code/tonel.ts";
import {
  type ChunkDefinition,
  isChunkFormat,
  type PlacedText,
  readChunks,
  type Step,
} from "./chunk-reader.ts";

export type Format = "tonel" | "chunks" | "script";
export type Entry = ChunkDefinition & { readonly file: SourceFile };
export type DoIt = PlacedText & { readonly file: SourceFile };

export interface CodeFile extends SourceFile {
  readonly format: Format;
  readonly steps: readonly (Entry | DoIt)[];
}

const mostProblems = 8;

const readers: Record<Format, (text: string) => Step[]> = {
  tonel: readTonelWithPlaces,
  chunks: readChunks,
  script(text) {
    if (text.trim() === "")
      throw new SourceError("The file is empty. Save it again, or leave it out.", text, { start: 0, end: 0 });
    parseScript(text);
    return [{ text, offsetInFile: (offset) => offset }];
  },
};

export function formatOf(text: string): Format {
  if (isTonel(text)) return "tonel";
  return isChunkFormat(text) ? "chunks" : "script";
}

export function isEntry(step: Entry | DoIt): step is Entry {
  return "definition" in step;
}

export function placeOfStep(step: Entry | DoIt, offset = 0): string {
  return placeIn(step.file, step.offsetInFile(offset));
}

export function refuseLoad(...problems: string[]): never {
  const hidden = problems.length - mostProblems;
  const lines = [...problems.slice(0, mostProblems), ...(hidden > 0 ? [`… and ${hidden} more.`] : [])];
  throw new Refusal("LoadError", lines.join("\n"));
}

/**
 * A string that spans lines must mean the same however the file was checked out. The first line tells: where
 * that ends in LF, a CR further on is a character that its author meant.
 */
export function withPlainLines({ path, text }: SourceFile): SourceFile {
  const bare = text.replace(/^\uFEFF/, "");
  return { path, text: /^[^\r\n]*\r/.test(bare) ? bare.replace(/\r\n?/g, "\n") : bare };
}

/** @throws Refusal that names each file which cannot be read, with the place */
export function readCodeFiles(files: readonly SourceFile[]): CodeFile[] {
  const problems: string[] = [];
  const read = files.map(withPlainLines).flatMap((file) => {
    // A damaged heading should be reported as one, and not as a mistake in a script.
    const isNamedAsTonel = /\.(class|extension)\.st$/.test(file.path) && !isChunkFormat(file.text);
    const format = isNamedAsTonel ? "tonel" : formatOf(file.text);
    try {
      return [{ ...file, format, steps: readers[format](file.text).map((step) => ({ ...step, file })) }];
    } catch (thrown) {
      if (!(thrown instanceof SourceError)) throw thrown;
      problems.push(`${placeIn(file, thrown.span.start)}: ${thrown.message}`);
      return [];
    }
  });
  if (problems.length > 0) refuseLoad(...problems);
  return read;
}

/** Tonel has no order, so a second definition of one name would silently hide the first. */
export function tonelEntriesOf(files: readonly CodeFile[]): Entry[] {
  const byId = new Map<string, Entry>();
  const problems: string[] = [];
  for (const entry of files.flatMap(({ format, steps }) =>
    format === "tonel" ? steps.filter(isEntry) : [],
  )) {
    const id = codeIdOf(entry.definition);
    const earlier = byId.get(id);
    if (!earlier) byId.set(id, entry);
    else if (problems.length <= mostProblems)
      problems.push(
        `${placeOfStep(entry)}: ${id} is already defined at ${placeOfStep(earlier)}. Remove or rename one.`,
      );
  }
  if (problems.length > 0) refuseLoad(...problems);
  return [...byId.values()];
}
