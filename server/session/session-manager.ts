import type { Model } from "../../shared/model/model.ts";
import type { HandlerResult } from "../../shared/model/tool-records.ts";
import { logFault } from "../faults.ts";
import { Turns } from "../store/turns.ts";
import {
  defaultPriority,
  foundationPriority,
  type Place,
  type StandardCategory,
  startupList,
} from "./startup-order.ts";

export interface Service {
  start(): void | Promise<void>;
  stop?(): void | Promise<void>;
}

/** The handlers that users registered from Smalltalk. */
export interface Handlers {
  /** The records that list them. */
  readonly model: Model;
  /** Comes before a round of shutdowns. It never rejects. */
  prepareShutdown(): Promise<void>;
  /** `isFinal` tells a boot or a quit from a plain save. It never rejects. */
  tell(id: string, event: HandlerResult["event"], isFinal: boolean): Promise<void>;
}

interface Registration extends Place {
  readonly service: Service;
}

/** Starts services and users' handlers by category, priority and order of registration, and stops them in reverse. */
export class SessionManager {
  readonly #handlers: Handlers;
  readonly #registrations = new Map<string, Registration>();
  readonly #started = new Set<Registration>();
  /** Booting, saving and quitting never overlap. */
  readonly #turns = new Turns();
  readonly #quitListeners: ((isClean: boolean) => void)[] = [];
  #hasBooted = false;
  #stopping: Promise<boolean> | undefined;

  constructor(handlers: Handlers) {
    this.#handlers = handlers;
  }

  get services(): Place[] {
    return Array.from(this.#registrations.values(), ({ id, category, priority }) => ({
      id,
      category,
      priority,
    }));
  }

  /** Registering a name again moves it. */
  register(id: string, service: Service, category: StandardCategory, priority = defaultPriority): void {
    this.#registrations.delete(id);
    this.#registrations.set(id, { id, service, category, priority });
  }

  /** If a service cannot start, those before it are stopped again. */
  async start(): Promise<void> {
    try {
      await this.#turns.take(() => this.#startInOrder());
    } catch (error) {
      await this.#stop();
      throw error;
    }
  }

  /** Answers whether every service stopped cleanly. One that fails is reported, and the others still stop. */
  async quit(): Promise<boolean> {
    const isClean = await this.#stop();
    for (const listener of this.#quitListeners) listener(isClean);
    return isClean;
  }

  onQuit(listener: (isClean: boolean) => void): void {
    this.#quitListeners.push(listener);
  }

  /** Tells the users' handlers before and after. Services go on, so clients stay connected. */
  aroundSave<Result>(save: () => Promise<Result>): Promise<Result> {
    // A quit waits for the answer to the script that asks, so the save cannot wait for the quit.
    if (this.#stopping) return save();
    return this.#turns.take(async () => {
      await this.#handlers.prepareShutdown();
      const ids = this.#startupList().flatMap((step) => ("service" in step ? [] : step.id));
      for (const id of [...ids].reverse()) await this.#handlers.tell(id, "shutdown", false);
      try {
        return await save();
      } finally {
        for (const id of ids) await this.#handlers.tell(id, "startup", false);
      }
    });
  }

  #startupList(): (Registration | Place)[] {
    return startupList([...this.#registrations.values()], this.#handlers.model);
  }

  #stop(): Promise<boolean> {
    this.#stopping ??= this.#turns.take(() => this.#stopInReverse());
    return this.#stopping;
  }

  async #startInOrder(): Promise<void> {
    // The list is made twice, since handlers are known only once the store is open.
    const isFoundation = ({ category, priority }: Place) =>
      category === "System" && priority === foundationPriority;
    for (const step of this.#startupList().filter(isFoundation)) await this.#startOne(step);
    for (const step of this.#startupList()) await this.#startOne(step);
    this.#hasBooted = !this.#stopping;
  }

  async #startOne(step: Registration | Place): Promise<void> {
    if (this.#stopping) return;
    if (!("service" in step)) return this.#handlers.tell(step.id, "startup", true);
    if (this.#started.has(step)) return;
    await step.service.start();
    this.#started.add(step);
  }

  async #stopInReverse(): Promise<boolean> {
    let isClean = true;
    if (this.#hasBooted) await this.#handlers.prepareShutdown();
    for (const step of this.#startupList().reverse()) {
      try {
        if (!("service" in step)) {
          if (this.#hasBooted) await this.#handlers.tell(step.id, "shutdown", true);
        } else if (this.#started.delete(step)) await step.service.stop?.();
      } catch (error) {
        logFault(`The ${step.id} did not stop cleanly`, error);
        isClean = false;
      }
    }
    return isClean;
  }
}
