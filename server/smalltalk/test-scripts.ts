import type { ErrorReport } from "../../shared/refusal.ts";
import { type BootOptions, type Evaluation, Smalltalk } from "./smalltalk.ts";

/** A freshly booted Smalltalk for tests, in which a script that ends the wrong way fails the test. */
export class TestScripts {
  readonly smalltalk: Smalltalk;

  constructor(options?: BootOptions) {
    this.smalltalk = Smalltalk.boot(options);
  }

  evaluate(source: string, timeoutMs = 10_000): Evaluation {
    return this.smalltalk.evaluate(source, { workspace: "test", timeoutMs });
  }

  print(source: string): string {
    const evaluation = this.evaluate(source);
    if (!evaluation.ok) throw new Error(`The script failed: ${JSON.stringify(evaluation.error)}`);
    return evaluation.printed;
  }

  failure(source: string, timeoutMs?: number): ErrorReport {
    const evaluation = this.evaluate(source, timeoutMs);
    if (evaluation.ok) throw new Error(`The script did not fail, but answered ${evaluation.printed}`);
    return evaluation.error;
  }
}
