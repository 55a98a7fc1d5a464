/** Tells its listeners of one kind of event. */
export class Emitter<Event = void> {
  readonly #listeners = new Set<(event: Event) => void>();

  /** Answers the way to stop listening. */
  listen(listener: (event: Event) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  emit(event: Event): void {
    for (const listener of this.#listeners) listener(event);
  }
}

export interface Watchable {
  listen(listener: () => void): () => void;
}

/** Runs the work at once if it has rested for `restMs`, and otherwise once when it has. */
export function paced(restMs: number, work: () => void): () => void {
  let isResting = false;
  let isWanted = false;
  return function request(): void {
    isWanted = isResting;
    if (isResting) return;
    isResting = true;
    setTimeout(() => {
      isResting = false;
      if (isWanted) request();
    }, restMs);
    work();
  };
}
