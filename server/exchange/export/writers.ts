import { setImmediate } from "node:timers/promises";
import { Refusal } from "../../../shared/refusal.ts";
import { excerpt } from "../file-refusal.ts";
import { elementsCsv, linksCsv } from "./csv-writer.ts";
import { graphmlWriter } from "./graphml-writer.ts";
import { jsonWriter, stonWriter } from "./native-writer.ts";
import type { Pieces, Writer } from "./writer.ts";

/** Each format's writers, by the part of the network that they write. The first is the default. */
const writers = new Map<string, Readonly<Record<string, Writer>>>([
  ["ston", { all: stonWriter }],
  ["json", { all: jsonWriter }],
  ["graphml", { all: graphmlWriter }],
  ["csv", { elements: elementsCsv, links: linksCsv }],
]);

export const exportFormats = [...writers.keys()];

export function writerFor(format: string, part: string | undefined): Writer {
  const parts = writers.get(format);
  if (!parts) {
    throw new Refusal(
      "InvalidValue",
      `The format can be ${exportFormats.join(", ")}, not ${excerpt(format)}.`,
    );
  }
  const [, writer] = Object.entries(parts).find(([name]) => name === (part ?? name)) ?? [];
  if (writer) return writer;
  const known = Object.keys(parts).join(" or ");
  throw new Refusal("InvalidValue", `For ${format}, the part can be ${known}, not ${excerpt(part ?? "")}.`);
}

const sliceMs = 4;

/** Gathers pieces for a few milliseconds at a time, and lets the server do its other work in between. */
export async function* inSlices(pieces: Pieces): AsyncGenerator<Buffer> {
  let slice = "";
  let deadline = performance.now() + sliceMs;
  for (const piece of pieces) {
    slice += piece;
    if (performance.now() < deadline) continue;
    if (slice !== "") yield Buffer.from(slice);
    await setImmediate();
    slice = "";
    deadline = performance.now() + sliceMs;
  }
  yield Buffer.from(slice);
}
