import { isText, toText } from "../runtime/conversions.ts";
import type { PrimitiveTable } from "../runtime/primitive.ts";

export function transcriptPrimitives(write: (text: string) => void): PrimitiveTable {
  return {
    "TranscriptStream.nextPutAll:": (_, string) => {
      if (!isText(string)) return undefined;
      write(toText(string).replace(/\r\n?/g, "\n"));
      return string;
    },
  };
}
