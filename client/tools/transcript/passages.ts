import type { TranscriptEntry } from "../../../shared/protocol/tool-messages.ts";

/** The whole lines that one entry began. Later entries may have finished the last. */
export interface Passage {
  readonly entry: TranscriptEntry;
  text: string;
}

export function passagesOf(entries: readonly TranscriptEntry[]): Passage[] {
  const passages: Passage[] = [];
  let unfinished: Passage | undefined;
  for (const entry of entries) {
    const { text } = entry;
    const start = unfinished ? text.indexOf("\n") + 1 || text.length : 0;
    if (unfinished) unfinished.text += text.slice(0, start);
    if (start < text.length) passages.push({ entry, text: text.slice(start) });
    unfinished = text.endsWith("\n") ? undefined : passages.at(-1);
  }
  return passages;
}

/** Only the lines that hold `wanted`, which is in lower case. */
export function matching(passages: Passage[], wanted: string): Passage[] {
  if (wanted === "") return passages;
  return passages.flatMap(({ entry, text }) => {
    const lines = text.split("\n").filter((line) => line.toLowerCase().includes(wanted));
    return lines.length > 0 ? { entry, text: lines.join("\n") } : [];
  });
}
