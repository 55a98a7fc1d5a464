import { SourceError } from "../../../shared/syntax/source-error.ts";
import { compileScript } from "../compiler/compile.ts";
import { signal } from "../runtime/signals.ts";
import { progress } from "../runtime/stack-trace.ts";
import type { Value } from "../runtime/values.ts";
import { Variables } from "../runtime/variables.ts";

/** No script has this serial number, so a report never takes a place in the text for one in the script. */
const noScript = 0;

/** Runs text as a script within the running one, with variables of its own. */
export function evaluateText(text: string): Value {
  const { offset } = progress;
  try {
    return compiled(text)();
  } finally {
    progress.offset = offset;
  }
}

function compiled(text: string): () => Value {
  try {
    return compileScript(text, new Variables(), noScript);
  } catch (thrown) {
    if (!(thrown instanceof SourceError)) throw thrown;
    const { line, column } = thrown.from;
    return signal(thrown.report.class, `In the text, at line ${line}, column ${column}: ${thrown.message}`);
  }
}
