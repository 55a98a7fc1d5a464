import type { Format } from "../format.ts";

export const nativeSton: Format = {
  name: "WebHMI STON",
  extensions: [],
  recognises: () => false,
  read: (_text, network) => network.keepExactly({ elements: [], links: [] }),
};
