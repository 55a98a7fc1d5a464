const mostSteps = 200;

/** Where someone has been, for going back and forward. */
export class Trail<Step> {
  readonly #behind: Step[] = [];
  #ahead: Step[] = [];

  constructor(public current: Step) {}

  get canGoBack(): boolean {
    return this.#behind.length > 0;
  }

  get canGoForward(): boolean {
    return this.#ahead.length > 0;
  }

  goTo(step: Step): void {
    if (JSON.stringify(step) === JSON.stringify(this.current)) return;
    if (this.#behind.push(this.current) > mostSteps) this.#behind.shift();
    this.#ahead = [];
    this.current = step;
  }

  goBack(): void {
    this.#move(this.#behind, this.#ahead);
  }

  goForward(): void {
    this.#move(this.#ahead, this.#behind);
  }

  #move(from: Step[], to: Step[]): void {
    const step = from.pop();
    if (step === undefined) return;
    to.push(this.current);
    this.current = step;
  }
}
