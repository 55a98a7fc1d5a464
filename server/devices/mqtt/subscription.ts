/** However many messages come, a filter's listeners hear only the latest in each such span. */
const gatherMs = 25;
export const maxPayloadBytes = 256 * 1024;

export interface Message {
  readonly topic: string;
  /** Null if it was larger than the limit. */
  readonly payload: Buffer | null;
  /** Whether it was published just now. One from the broker's memory, or from ours, may be years old. */
  readonly isLive: boolean;
}

export interface Listener {
  received(message: Message): void;
  /** The broker has refused or granted the sign-in or the subscription. */
  statusChanged(): void;
  /** A connection that worked has ended. */
  lost(problem: string): void;
}

/** One topic filter at one broker, and all who listen to it. */
export class Subscription {
  readonly listeners = new Set<Listener>();
  #isRefused = false;
  #latest: Message | undefined;
  #timer: NodeJS.Timeout | undefined;
  #hasHeardLive = false;

  /** Whether the broker refused the filter when it was last asked. */
  get isRefused(): boolean {
    return this.#isRefused;
  }

  add(listener: Listener): void {
    this.listeners.add(listener);
    // The broker repeats a retained message only for a new subscription, so a latecomer gets our copy.
    queueMicrotask(() => {
      if (!this.#latest || this.#timer || !this.listeners.has(listener)) return;
      listener.received({ ...this.#latest, isLive: false });
    });
  }

  receive(message: Message): void {
    // Subscribing to an overlapping filter makes the broker repeat retained messages, which are older.
    if (!message.isLive && this.#hasHeardLive) return;
    this.#hasHeardLive = message.isLive;
    this.#latest = message;
    this.#timer ??= setTimeout(() => this.#deliver(), gatherMs);
  }

  #deliver(): void {
    if (!this.#timer || !this.#latest) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    for (const listener of this.listeners) listener.received(this.#latest);
  }

  /** What was retained while we were away may be newer than anything we heard. */
  connectionEnded(): void {
    this.#deliver();
    this.#hasHeardLive = false;
    this.setRefused(false);
  }

  setRefused(isRefused: boolean): void {
    this.#isRefused = isRefused;
    for (const listener of this.listeners) listener.statusChanged();
  }
}
