import { logFault } from "../faults.ts";

export interface Service {
  start(): void | Promise<void>;
  stop?(): void | Promise<void>;
}

/** In starting order. */
export const categories = ["System", "Network", "Graphical User Interface", "Tools", "User"] as const;
export type Category = (typeof categories)[number];
export const defaultPriority = 100;

interface Registration {
  readonly name: string;
  readonly service: Service;
  readonly category: Category;
  readonly priority: number;
}

/** Starts services by category, then priority, then order of registration, and stops them in reverse. */
export class SessionManager {
  readonly #registrations = new Map<string, Registration>();
  readonly #started: Registration[] = [];
  #starting: Promise<void> = Promise.resolve();
  #stopping: Promise<boolean> | undefined;

  /** Registering a name again moves it. */
  register(name: string, service: Service, category: Category, priority = defaultPriority): void {
    this.#registrations.delete(name);
    this.#registrations.set(name, { name, service, category, priority });
  }

  /** If a service cannot start, those before it are stopped again. */
  async start(): Promise<void> {
    this.#starting = this.#startInOrder();
    try {
      await this.#starting;
    } catch (error) {
      await this.stop();
      throw error;
    }
  }

  /** Answers whether every service stopped cleanly. One that fails is reported, and the others still stop. */
  stop(): Promise<boolean> {
    this.#stopping ??= this.#stopInReverse();
    return this.#stopping;
  }

  async #startInOrder(): Promise<void> {
    const rank = ({ category }: Registration): number => categories.indexOf(category);
    const startupList = [...this.#registrations.values()].sort(
      (one, other) => rank(one) - rank(other) || one.priority - other.priority,
    );
    for (const registration of startupList) {
      if (this.#stopping) return;
      await registration.service.start();
      this.#started.push(registration);
    }
  }

  async #stopInReverse(): Promise<boolean> {
    await Promise.allSettled([this.#starting]);
    let isClean = true;
    for (const { name, service } of this.#started.splice(0).reverse()) {
      try {
        await service.stop?.();
      } catch (error) {
        logFault(`The ${name} did not stop cleanly`, error);
        isClean = false;
      }
    }
    return isClean;
  }
}
