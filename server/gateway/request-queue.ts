import { limits } from "../../shared/limits.ts";
import { Turns } from "../store/turns.ts";
import { HttpRefusal } from "./http-refusal.ts";

/**
 * One connection's requests, in order. Only the first of them waits for the runner,
 * so connections take turns, and a long pipeline holds nobody else up.
 */
export class RequestQueue extends Turns {
  /** Throws at once when the queue is full. */
  override take<Result>(job: () => Result | Promise<Result>): Promise<Result> {
    if (this.waiting > limits.waitingScripts) {
      const limit = limits.waitingScripts.toLocaleString("en");
      throw new HttpRefusal(429, `The limit of ${limit} waiting scripts is reached. Wait for their results.`);
    }
    return super.take(job);
  }
}
