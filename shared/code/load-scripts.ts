import { limits } from "../limits.ts";
import type { ErrorReport } from "../refusal.ts";
import { type Source, smalltalk } from "../syntax/literals.ts";
import { checkCodeSize, type SourceFile } from "./source-file.ts";

export type LoadOrder =
  { readonly action: "fileIn" } | { readonly action: "load"; readonly groups: readonly string[] };

export interface LoadScripts {
  /** They hand over code that is too large for one script, and change nothing. */
  readonly preparations: readonly string[];
  readonly load: string;
}

type Piece = readonly [path: string, text: string];

/** A UTF-16 unit takes at most three bytes of a script, which leaves a quarter for the rest. */
const unitsInAScript = limits.scriptBytes / 4;
const unitsAroundAPiece = 10;

/** Cuts the files into lists of pieces that each fit a script. */
function partsOf(files: readonly SourceFile[]): Piece[][] {
  const parts: Piece[][] = [[]];
  let room = unitsInAScript;
  for (const { path, text } of files) {
    for (const piece of text.match(/.{1,30000}/gsu) ?? [""]) {
      const units = path.length + piece.length + unitsAroundAPiece;
      if (units > room) {
        parts.push([]);
        room = unitsInAScript;
      }
      parts.at(-1)?.push([path, piece]);
      room -= units;
    }
  }
  return parts;
}

export function loadScript(order: LoadOrder, files: Source): Source {
  if (order.action === "fileIn") return smalltalk`CodeFiles fileIn: ${files}`;
  return order.groups.length === 0
    ? smalltalk`CodeFiles load: ${files}`
    : smalltalk`CodeFiles load: ${files} groups: ${order.groups}`;
}

/** The usual advice after a time-out is about loops, but a load may simply be large. */
export function explainFailedLoad({ class: errorClass, message }: ErrorReport): string {
  if (errorClass !== "TimeLimitExceeded") return message;
  return `${message}\nIf there is none, load fewer packages at a time, or start the server with a longer --script-timeout.`;
}

export function filesLiteral(files: readonly SourceFile[]): Source {
  return smalltalk`${files.map(({ path, text }) => smalltalk`${path} -> ${text}`)}`;
}

/**
 * The scripts with which a page or a command loads files, to be run in order.
 * @throws Refusal
 */
export function loadScripts(order: LoadOrder, files: readonly SourceFile[]): LoadScripts {
  checkCodeSize(files.reduce((sum, { text }) => sum + text.length, 0));
  const parts = partsOf(files);
  if (parts.length === 1) return { preparations: [], load: loadScript(order, filesLiteral(files)).text };
  const key = Math.random().toString(36).slice(2);
  return {
    preparations: parts.map((part) => smalltalk`CodeFiles keepPart: ${part} under: ${key}`.text),
    load: loadScript(order, smalltalk`(CodeFiles takeParts: ${parts.length} under: ${key})`).text,
  };
}
