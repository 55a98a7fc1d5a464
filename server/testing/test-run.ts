import type { SourceFile } from "../../shared/code/source-file.ts";
import type { ScriptResult } from "../../shared/protocol/messages.ts";
import { Refusal } from "../../shared/refusal.ts";
import type { Frame } from "../smalltalk/runtime/stack-trace.ts";
import type { Stored } from "../store/database.ts";
import { loadFiles } from "./load-files.ts";
import type { LoadedCode } from "./loaded-code.ts";
import { Sandbox } from "./sandbox.ts";

export type Verdict = "passed" | "skipped" | "expectedFailure" | "failure" | "error" | "unexpectedPass";

export interface TestOutcome {
  readonly name: string;
  readonly verdict: Verdict;
  readonly cause?: { readonly class: string; readonly message: string } | undefined;
  /** The sends in the user's files that led to the cause, innermost first, or else the test's own place. */
  readonly trail: readonly { readonly method: string; readonly place: string }[];
  readonly transcript: string | undefined;
}

/** What a CommandLineTestResult prints. */
interface PrintedResult {
  readonly verdict: Verdict;
  readonly mishap: {
    readonly class: string;
    readonly message: string;
    readonly frames: readonly Frame[];
  } | null;
}

interface Test {
  readonly className: string;
  readonly selector: string;
  /** The method, which may be a superclass's. */
  readonly method: string;
}

export interface TestSettings {
  readonly start: Stored;
  readonly timeoutMs: number;
  warn(warning: string): void;
}

/** Runs each test as a script of its own. If one takes the runner with it, the files are loaded into a new one. */
export async function* runTests(
  files: readonly SourceFile[],
  settings: TestSettings,
): AsyncGenerator<TestOutcome> {
  let sandbox = new Sandbox(settings.timeoutMs);
  try {
    for (const warning of await sandbox.boot(settings.start)) settings.warn(warning);
    const code = await loadFiles(files, sandbox);
    for (const test of await testsIn(code, sandbox)) {
      if (!sandbox.isAlive) {
        sandbox = new Sandbox(settings.timeoutMs);
        await sandbox.boot(settings.start);
        await loadFiles(files, sandbox);
      }
      const script = `CommandLineTestResult run: (${test.className} selector: #${test.selector})`;
      yield outcomeOf(test, (await sandbox.runAndRollBack(script)).result, code);
    }
  } finally {
    await sandbox.close();
  }
}

async function testsIn(code: LoadedCode, sandbox: Sandbox): Promise<Test[]> {
  const tests: Test[] = [];
  for (const className of code.classNames().sort()) {
    const { result } = await sandbox.runAndRollBack(`CommandLineTestResult testsOf: ${className}`);
    if (!result.ok) {
      const place = code.placeOf(className) ?? className;
      throw Refusal.from({
        ...result.error,
        message: `${place}: Cannot list the tests of ${className}. ${result.error.message}`,
      });
    }
    for (const method of result.value.match(/[^\s']+/g) ?? []) {
      tests.push({ className, selector: method.slice(method.indexOf(">>") + 2), method });
    }
  }
  return tests;
}

function outcomeOf(test: Test, result: ScriptResult, code: LoadedCode): TestOutcome {
  const { verdict, mishap }: PrintedResult = result.ok
    ? JSON.parse(result.value)
    : { verdict: "error", mishap: { ...result.error, frames: [] } };
  const stepsFor = (method: string, offset: number): TestOutcome["trail"] => {
    const place = code.placeOf(method, offset);
    return place ? [{ method, place }] : [];
  };
  const trail = mishap?.frames.flatMap(({ owner, offset }) => stepsFor(String(owner), offset)) ?? [];
  return {
    name: `${test.className}>>#${test.selector}`,
    verdict,
    cause: mishap ?? undefined,
    trail: trail.length > 0 ? trail : stepsFor(test.method, 0),
    transcript: result.transcript,
  };
}
