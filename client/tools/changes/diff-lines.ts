import { diffArrays } from "diff";
import { type InkName, inkOf } from "../code/colouring.ts";
import { scan } from "../code/scan.ts";

export interface Word {
  readonly text: string;
  readonly ink: InkName;
  readonly isStressed?: boolean;
}

type Line = readonly Word[];

export interface DiffLine {
  readonly fate: "kept" | "removed" | "added";
  readonly words: Line;
}

/** The search is quadratic in the number of edits. Past this many, all counts as replaced. */
const maxEditLength = 400;

const textOf = (line: Line): string => line.map(({ text }) => text).join("");

function* inkedPieces(source: string, isProse: boolean): Generator<Word> {
  let end = 0;
  for (const token of isProse ? [] : scan(source)) {
    yield { text: source.slice(end, token.start), ink: "plain" };
    yield { text: token.text, ink: inkOf(token) };
    end = token.end;
  }
  yield { text: source.slice(end), ink: "plain" };
}

/** The whole text is coloured before it is split, because a comment or a string can span lines. */
function linesOf(source: string, isProse: boolean): Line[] {
  const lines: Word[][] = source === "" ? [] : [[]];
  for (const { text: piece, ink } of inkedPieces(source.replace(/\r\n?/g, "\n"), isProse)) {
    for (const text of piece.match(/\n|[^\S\n]+|[\p{L}\p{N}_]+|./gsu) ?? []) {
      if (text === "\n") lines.push([]);
      else lines.at(-1)?.push({ text, ink });
    }
  }
  return lines;
}

/** Stresses the words in which two runs of lines differ, unless they have no word in common. */
function replacement(removed: Line[], added: Line[]): DiffLine[] {
  const [before, after] = [removed.flat(), added.flat()];
  const runs = diffArrays(before, after, { comparator: (a, b) => a.text === b.text, maxEditLength }) ?? [];
  const areRelated = runs.some((run) => !run.added && !run.removed && textOf(run.value).trim() !== "");
  const changed = new Set(runs.flatMap((run) => (areRelated && (run.added || run.removed) ? run.value : [])));
  const marked = (fate: DiffLine["fate"], line: Line): DiffLine => ({
    fate,
    words: line.map((word) => (changed.has(word) ? { ...word, isStressed: true } : word)),
  });
  return [...removed.map((line) => marked("removed", line)), ...added.map((line) => marked("added", line))];
}

/** Both texts as one list of coloured lines, with what went above what came. */
export function diffLines(before: string, after: string, isProse = false): DiffLine[] {
  const [oldLines, newLines] = [linesOf(before, isProse), linesOf(after, isProse)];
  const runs = diffArrays(oldLines.map(textOf), newLines.map(textOf), { maxEditLength });
  if (!runs) return replacement(oldLines, newLines);
  const parts: DiffLine[][] = [];
  let removed: Line[] = [];
  let added: Line[] = [];
  for (const run of runs) {
    if (run.removed) removed = oldLines.splice(0, run.count);
    else if (run.added) added = newLines.splice(0, run.count);
    else {
      oldLines.splice(0, run.count);
      const kept = newLines.splice(0, run.count).map((words): DiffLine => ({ fate: "kept", words }));
      parts.push(replacement(removed, added), kept);
      [removed, added] = [[], []];
    }
  }
  return [...parts.flat(), ...replacement(removed, added)];
}
