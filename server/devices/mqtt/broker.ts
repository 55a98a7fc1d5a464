import { type BrokerAddress, Session } from "./session.ts";
import { type Listener, Subscription } from "./subscription.ts";
import { TopicTree } from "./topic-tree.ts";

const firstRetryMs = 250;
const longestRetryMs = 30_000;

/** Keeps a connection to one broker, and the subscriptions of all elements that use it. */
export class Broker {
  readonly #address: BrokerAddress;
  readonly #subscriptions = new Map<string, Subscription>();
  readonly #tree = new TopicTree<Subscription>();
  readonly #firstAttempt: Promise<void>;
  #session: Session | undefined;
  #problem: string | undefined;
  #retry: NodeJS.Timeout | undefined;
  #retryMs = firstRetryMs;
  #isClosed = false;

  constructor(address: BrokerAddress) {
    this.#address = address;
    this.#firstAttempt = new Promise((settled) => this.#connect(settled));
  }

  /** Answers the function that stops listening. */
  listen(filter: string, listener: Listener): () => void {
    const subscription = this.#subscriptions.get(filter) ?? this.#addSubscription(filter);
    subscription.add(listener);
    return () => {
      if (!subscription.listeners.delete(listener) || subscription.listeners.size > 0) return;
      this.#subscriptions.delete(filter);
      this.#tree.delete(filter);
      if (this.#session?.isSignedIn) this.#session.unsubscribe(filter);
    };
  }

  /** Why no message can come for the filter, if none can. */
  problemWith(filter: string): string | undefined {
    if (!this.#subscriptions.get(filter)?.isRefused) return this.#problem;
    return "The broker refused the subscription. Check which topics this user may read.";
  }

  askAgainIfRefused(filter: string): void {
    const subscription = this.#subscriptions.get(filter);
    if (subscription?.isRefused) this.#subscribe(filter, subscription);
  }

  /** Sends now or never. */
  async publish(topic: string, payload: string, signal: AbortSignal): Promise<void> {
    await this.#firstAttempt;
    signal.throwIfAborted();
    if (!this.#session?.isSignedIn) throw new Error(`${this.#problem} The command was not sent.`);
    await this.#session.publish(topic, payload, signal);
  }

  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#retry);
    this.#session?.close();
  }

  #addSubscription(filter: string): Subscription {
    const subscription = new Subscription();
    this.#subscriptions.set(filter, subscription);
    this.#tree.set(filter, subscription);
    if (this.#session?.isSignedIn) this.#subscribe(filter, subscription);
    return subscription;
  }

  #subscribe(filter: string, subscription: Subscription): void {
    this.#session?.subscribe(filter, (isGranted) => subscription.setRefused(!isGranted));
  }

  #connect(settled?: () => void): void {
    this.#session = new Session(this.#address, {
      signedIn: () => {
        this.#retryMs = firstRetryMs;
        this.#problem = undefined;
        for (const [filter, subscription] of this.#subscriptions) this.#subscribe(filter, subscription);
        settled?.();
      },
      received: (message) => {
        for (const subscription of this.#tree.matching(message.topic)) subscription.receive(message);
      },
      ended: (problem, wasSignedIn) => {
        this.#problem = problem;
        settled?.();
        for (const subscription of this.#subscriptions.values()) {
          subscription.connectionEnded();
          if (wasSignedIn) for (const listener of subscription.listeners) listener.lost(problem);
        }
        if (!this.#isClosed) this.#retryLater();
      },
    });
  }

  #retryLater(): void {
    this.#retry = setTimeout(() => this.#connect(), this.#retryMs * (0.75 + Math.random() / 4));
    this.#retryMs = Math.min(2 * this.#retryMs, longestRetryMs);
  }
}
