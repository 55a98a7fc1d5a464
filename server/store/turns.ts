/** Runs jobs one at a time, in the order in which they came. */
export class Turns {
  #last: Promise<unknown> = Promise.resolve();
  #lastBehind: Promise<unknown> = Promise.resolve();
  #waiting = 0;

  /** The one that is running counts too. */
  get waiting(): number {
    return this.#waiting;
  }

  take<Result>(job: () => Result | Promise<Result>): Promise<Result> {
    const done = (): void => {
      this.#waiting--;
    };
    this.#waiting++;
    const result = this.#last.then(job);
    this.#last = result.then(done, done);
    return result;
  }

  /** Such jobs join the line one by one, so however many wait, any other job waits for at most one of them. */
  takeBehind<Result>(job: () => Result | Promise<Result>): Promise<Result> {
    const result = this.#lastBehind.then(() => this.take(job));
    this.#lastBehind = Promise.allSettled([result]).then(() => undefined);
    return result;
  }
}
