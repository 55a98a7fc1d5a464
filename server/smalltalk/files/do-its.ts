import { compileScript } from "../compiler/compile.ts";
import { failureReport } from "../runtime/failure-report.ts";
import { withoutHandlers } from "../runtime/handlers.ts";
import { progress } from "../runtime/stack-trace.ts";
import { nil, type Value } from "../runtime/values.ts";
import type { Variables } from "../runtime/variables.ts";

export type DoItOutcome = { readonly value: Value } | { readonly problem: string; readonly offset: number };

/** No script has this serial number. */
const serial = -1;

function offsetOf(text: string, line: number, column: number): number {
  const linesBefore = text.split(/(?<=\n|\r(?!\n))/, line - 1);
  return linesBefore.join("").length + column - 1;
}

/** Runs text from a file. The calling script's handlers do not see its errors, or they could keep half a load. */
export function runDoIt(text: string, variables: Variables): DoItOutcome {
  const { offset } = progress;
  try {
    let value: Value = nil;
    withoutHandlers(() => {
      value = compileScript(text, variables, serial)();
    });
    return { value };
  } catch (thrown) {
    const report = failureReport(thrown, { source: text, serial }, (bug) => {
      throw bug;
    });
    return {
      problem: `${report.class}: ${report.message}`,
      offset: offsetOf(text, report.line ?? 1, report.column ?? 1),
    };
  } finally {
    progress.offset = offset;
  }
}
