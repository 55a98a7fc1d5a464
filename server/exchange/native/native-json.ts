import type { Format } from "../format.ts";

export const nativeJson: Format = {
  name: "WebHMI JSON",
  extensions: [],
  recognises: () => false,
  read: (_text, network) => network.keepExactly({ elements: [], links: [] }),
};
