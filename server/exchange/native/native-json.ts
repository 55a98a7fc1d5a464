import type { Format } from "../format.ts";
import { NativeReader } from "./native-reader.ts";
import { signature } from "./notations.ts";

const mark = new RegExp(`"format"\\s*:\\s*"${signature.format}"`);

export const nativeJson: Format = {
  name: "WebHMI JSON",
  // Any other JSON is for the reader of node-link files.
  extensions: [],
  recognises: (text) => /^\s*\{/.test(text) && mark.test(text),
  read: (text, network) => new NativeReader(text, network).read(),
};
