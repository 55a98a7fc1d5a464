import { codeIdOf, type Definition } from "../../shared/syntax/definitions.ts";
import { readTonel } from "../smalltalk/code/tonel.ts";
import { librarySources } from "../smalltalk/library-sources.ts";
import { hmiSources } from "./hmi-sources.ts";

let definitions: readonly Definition[] | undefined;

/** Read from the sources and not asked of the runner, so that the tools still open when overrides have broken it. */
export function libraryDefinitions(): readonly Definition[] {
  if (definitions) return definitions;
  const all = [librarySources, hmiSources].flatMap(Object.values).flatMap((source) => readTonel(source));
  // A later package's method replaces an earlier one's.
  definitions = [...new Map(all.map((each) => [codeIdOf(each), each])).values()];
  return definitions;
}
