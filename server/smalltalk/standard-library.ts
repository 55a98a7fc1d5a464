import type { Package } from "./code/library-loader.ts";
import { librarySources } from "./library-sources.ts";
import { arrayPrimitives } from "./primitives/array.ts";
import { behaviorPrimitives } from "./primitives/behavior.ts";
import { blockPrimitives } from "./primitives/block-closure.ts";
import { characterPrimitives } from "./primitives/character.ts";
import { classPrimitives } from "./primitives/class.ts";
import { compiledMethodPrimitives } from "./primitives/compiled-method.ts";
import { exceptionPrimitives } from "./primitives/exception.ts";
import { floatPrimitives } from "./primitives/float.ts";
import { hashedStoragePrimitives } from "./primitives/hashed-storage.ts";
import { inspectionPrimitives } from "./primitives/inspection.ts";
import { integerPrimitives } from "./primitives/integer.ts";
import { numberPrimitives } from "./primitives/number.ts";
import { objectPrimitives } from "./primitives/object.ts";
import { orderedStoragePrimitives } from "./primitives/ordered-storage.ts";
import { plainDataPrimitives } from "./primitives/plain-data.ts";
import { rxMatcherPrimitives } from "./primitives/rx-matcher.ts";
import { imagePrimitives } from "./primitives/smalltalk-image.ts";
import { stonGraphPrimitives } from "./primitives/ston-graph.ts";
import { stonScannerPrimitives } from "./primitives/ston-scanner.ts";
import { stonWriterPrimitives } from "./primitives/ston-writer.ts";
import { stringPrimitives } from "./primitives/string.ts";
import { symbolPrimitives } from "./primitives/symbol.ts";
import { textConversionPrimitives } from "./primitives/text-conversion.ts";
import { textStoragePrimitives } from "./primitives/text-storage.ts";
import { timePrimitives } from "./primitives/time.ts";
import { transcriptPrimitives } from "./primitives/transcript.ts";
import { valuePrimitives } from "./primitives/value.ts";

export function standardLibrary(onTranscript: (text: string) => void): Package {
  return {
    sources: librarySources,
    primitives: {
      ...arrayPrimitives,
      ...behaviorPrimitives,
      ...blockPrimitives,
      ...characterPrimitives,
      ...classPrimitives,
      ...compiledMethodPrimitives,
      ...exceptionPrimitives,
      ...floatPrimitives,
      ...hashedStoragePrimitives,
      ...imagePrimitives,
      ...inspectionPrimitives,
      ...integerPrimitives,
      ...numberPrimitives,
      ...objectPrimitives,
      ...orderedStoragePrimitives,
      ...rxMatcherPrimitives,
      ...plainDataPrimitives,
      ...stonGraphPrimitives,
      ...stonScannerPrimitives,
      ...stonWriterPrimitives,
      ...stringPrimitives,
      ...symbolPrimitives,
      ...timePrimitives,
      ...textConversionPrimitives,
      ...textStoragePrimitives,
      ...transcriptPrimitives(onTranscript),
      ...valuePrimitives,
    },
  };
}
