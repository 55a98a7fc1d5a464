import type { NetworkBuilder } from "./network-builder.ts";

/** A kind of file that can be imported. Each has a line in the list in `formats.ts`. */
export interface Format {
  readonly name: string;
  /** In lower case, with the dot. They decide only where no format recognises the text. */
  readonly extensions: readonly string[];
  recognises(text: string): boolean;
  read(text: string, network: NetworkBuilder): void;
}
