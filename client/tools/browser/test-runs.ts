import type { ScriptOptions } from "../../../shared/protocol/tool-messages.ts";
import type { ErrorReport } from "../../../shared/refusal.ts";
import type { MethodDefinition } from "../../../shared/syntax/definitions.ts";
import { smalltalk } from "../../../shared/syntax/literals.ts";
import { connectionLost, notSent } from "../../connection/http.ts";
import { Emitter } from "../../state/emitter.ts";
import type { CodeIndex } from "../state/code-index.ts";
import type { ToolContext } from "../tool.ts";
import { classNamed } from "./code-scripts.ts";

/** The tests of some classes, or only those of one selector. */
export interface TestGroup {
  readonly classNames: readonly string[];
  readonly selector?: string;
}

/** The worst first. */
const verdicts = ["running", "failed", "passed", "expectedFailure", "skipped"] as const;
export type Verdict = (typeof verdicts)[number];

export interface TestRun {
  readonly className: string;
  readonly selector: string;
  readonly script: string;
  /** The code that it ran on. */
  readonly index: CodeIndex;
  readonly verdict: Verdict;
  readonly error?: ErrorReport;
}

export interface TestState {
  readonly verdict: Verdict | "unrun";
  readonly isStale: boolean;
}

/** As a preview, a test changes nothing on the live map. */
export const testOptions: ScriptOptions = { preview: true, answer: "data" };

export function isTestClass(index: CodeIndex, className: string): boolean {
  return index.lineageOf(className).some(({ superclass }) => superclass === "TestCase");
}

export function isTestMethod(index: CodeIndex, { className, side, selector }: MethodDefinition): boolean {
  return side === "instance" && /^test[^:]*$/.test(selector) && isTestClass(index, className);
}

/** Runs each test as a script of its own, so that each has the whole time limit, and keeps the results. */
export class TestRuns {
  readonly changed = new Emitter();
  readonly #context: Pick<ToolContext, "code" | "evaluate" | "page">;
  readonly #runs = new Map<string, TestRun>();

  constructor(context: Pick<ToolContext, "code" | "evaluate" | "page">) {
    this.#context = context;
  }

  /** A class without runs of its own, which is how an abstract one looks, stands for its subclasses. */
  runsOf({ classNames, selector }: TestGroup): TestRun[] {
    const { index } = this.#context.code;
    const runs = [...this.#runs.values()].filter(
      (run) => (selector ?? run.selector) === run.selector && index.lookUp({ ...run, side: "instance" }),
    );
    const found = classNames.flatMap((name) => {
      const own = runs.filter(({ className }) => className === name);
      return own.length > 0
        ? own
        : runs.filter(({ className }) => index.lineageOf(className).some((each) => each.name === name));
    });
    return [...new Set(found)];
  }

  stateOf(group: TestGroup): TestState {
    const runs = this.runsOf(group);
    const verdict = verdicts.find((each) => runs.some((run) => run.verdict === each)) ?? "unrun";
    return { verdict, isStale: runs.some(({ index }) => index !== this.#context.code.index) };
  }

  async run({ classNames, selector }: TestGroup): Promise<void> {
    const { code, evaluate, page } = this.#context;
    const listing = await evaluate(
      smalltalk`${classNames.map(classNamed)} flatCollect: #concreteTests`.text,
      testOptions,
    );
    if (!listing.ok) return page.report(listing.error);
    const tests = (listing.data as [string, string][]).filter((test) => (selector ?? test[1]) === test[1]);
    if (tests.length === 0)
      page.notices.post({
        tone: "info",
        text: "There is no test to run. A test is a method whose name begins with test.",
      });
    const queued = tests.map(([className, each]): TestRun => {
      const script = smalltalk`(${classNamed(className)} selector: ${each}) debugVerdict`.text;
      return { className, selector: each, script, index: code.index, verdict: "running" };
    });
    for (const run of queued) this.#runs.set(run.script, run);
    this.changed.emit();
    // One that was stopped, or asked for again, is no longer this turn's.
    for (const run of queued) if (this.#runs.get(run.script) === run) await this.#perform(run);
  }

  stop(): void {
    for (const run of this.#runs.values()) if (run.verdict === "running") this.#runs.delete(run.script);
    this.changed.emit();
  }

  async #perform(run: TestRun): Promise<void> {
    const { code, evaluate, page } = this.#context;
    const { index } = code;
    const result = await evaluate(run.script, testOptions);
    if (!result.ok && [connectionLost, notSent].includes(result.error.class)) {
      page.report(result.error);
      return this.stop();
    }
    const end = result.ok
      ? { verdict: result.data as Verdict }
      : { verdict: "failed" as const, error: result.error };
    this.#runs.set(run.script, { ...run, index, ...end });
    this.changed.emit();
  }
}
