import type { Format } from "../format.ts";
import { NativeReader } from "./native-reader.ts";

export const nativeSton: Format = {
  name: "WebHMI STON",
  extensions: [".ston"],
  recognises: (text) => /^\s*(\w*Dictionary\s*)?\{\s*[#']/.test(text),
  read: (text, network) => new NativeReader(text, network).read(),
};
