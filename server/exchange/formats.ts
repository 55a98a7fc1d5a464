import { csv } from "./csv/csv.ts";
import type { Format } from "./format.ts";
import { gml } from "./gml/gml.ts";
import { graphml } from "./graphml/graphml.ts";
import { nativeJson } from "./native/native-json.ts";
import { nativeSton } from "./native/native-ston.ts";
import type { NetworkBuilder } from "./network-builder.ts";
import { nmap } from "./nmap/nmap.ts";
import { nodeLink } from "./node-link/node-link.ts";

/** The first to recognise a text reads it, so the least particular come last. */
const formats: readonly Format[] = [graphml, nmap, nativeJson, nativeSton, nodeLink, gml, csv];

/** Goes by the text before the name, since files get renamed and a request may name none. */
export function readAnyFormat(fileName: string, text: string, network: NetworkBuilder): Format {
  if (text.trim() === "") throw network.refusal("The file is empty.");
  const format =
    formats.find((each) => each.recognises(text)) ??
    formats.find(({ extensions }) => extensions.some((ending) => fileName.toLowerCase().endsWith(ending)));
  if (!format) {
    const known = formats.map(({ name }) => name).join(", ");
    throw network.refusal(`The file is in no format that can be imported (${known}).`, {
      line: 1,
      column: 1,
    });
  }
  format.read(text, network);
  return format;
}
