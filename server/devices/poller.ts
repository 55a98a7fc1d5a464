import type { Command } from "../../shared/devices/set-points.ts";
import type { Source } from "../../shared/model/device-records.ts";
import type { State } from "../../shared/model/records.ts";
import { type Cause, causeOfFailure, unsureFate } from "./causes.ts";
import { Connection } from "./connection.ts";
import type { Credentials } from "./credentials.ts";
import type { Device, Readings } from "./driver.ts";
import type { Samples } from "./samples.ts";
import { type Pacer, Timetable } from "./timetable.ts";

const stallMs = 100;
const hurriedMs = 250;

/** A command on its way. The poller tells it how it fares. */
export interface Order {
  readonly command: Command;
  begin(): void;
  sent(): void;
  failed(cause: string): void;
}

export interface PollerParts {
  readonly credentials: Credentials;
  readonly pacer: Pacer;
}

/** Asks one source's device, one thing at a time, and shares nothing that a silent device could hold up. */
export class Poller {
  readonly source: Source;
  readonly samples: Samples;
  readonly #credentials: Credentials;
  readonly #timetable: Timetable;
  readonly #orders = new Set<Order>();
  #connection: Connection | undefined;
  #timer: NodeJS.Timeout | undefined;
  #misses = 0;
  #isBusy = false;
  #isHurried = false;
  #isClosed = false;

  constructor(source: Source, samples: Samples, { credentials, pacer }: PollerParts) {
    this.source = source;
    this.samples = samples;
    this.#credentials = credentials;
    this.#timetable = new Timetable(source.everyMs, pacer, performance.now());
    this.#wakeAt(this.#timetable.first);
  }

  /** Orders go out in turn, and not before the rest of their script has had its say. */
  send(order: Order): void {
    this.#orders.add(order);
    queueMicrotask(() => this.#work());
  }

  /** If the order has not gone out, it never will. */
  withdraw(order: Order): void {
    this.#orders.delete(order);
  }

  /** It polls often while a command waits to be confirmed. */
  setHurried(isHurried: boolean): void {
    if (isHurried && !this.#isHurried && !this.#isBusy) this.#wakeAt(performance.now());
    this.#isHurried = isHurried;
  }

  /** Starts again with a new connection, which reads the credentials anew. */
  reopen(): void {
    this.#disconnect();
    this.#misses = 0;
    const now = performance.now();
    this.#wakeAt(now + this.#timetable.waitInCrowd(now));
  }

  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    this.#disconnect();
    this.samples.close();
  }

  #wakeAt(due: number): void {
    if (this.#isClosed) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(
      () => {
        const now = performance.now();
        if (now - due < stallMs) void this.#work();
        else this.#timer = setTimeout(() => this.#work(), this.#timetable.waitInCrowd(now));
      },
      Math.max(0, due - performance.now()),
    );
  }

  async #work(): Promise<void> {
    if (this.#isBusy || this.#isClosed) return;
    this.#isBusy = true;
    clearTimeout(this.#timer);
    const began = performance.now();
    const [order] = this.#orders;
    if (order) this.#orders.delete(order);
    const connection = this.#connect();
    if (order) await this.#command(connection, order);
    const hasPolled = !order && (await this.#poll(connection));
    this.#isBusy = false;
    if (hasPolled) this.#planPoll(began);
    else this.#wakeAt(performance.now());
  }

  #planPoll(began: number): void {
    const now = performance.now();
    const next = this.#timetable.next(began, now, this.#misses);
    if (this.#orders.size > 0) this.#wakeAt(now);
    else this.#wakeAt(this.#isHurried ? Math.min(next, now + hurriedMs) : next);
  }

  /** Answers false if it was cut short from this side, which says nothing of the device. */
  async #poll(connection: Connection): Promise<boolean> {
    try {
      this.#take(connection, await connection.use((device, signal) => device.poll(signal)), true);
      this.#misses = 0;
    } catch (error) {
      if (connection !== this.#connection) return false;
      this.#miss(connection, error);
    }
    return true;
  }

  async #command(connection: Connection, order: Order): Promise<void> {
    const { command } = order;
    const carryOut = async (device: Device, signal: AbortSignal): Promise<void> =>
      command.reading === "state"
        ? device.command?.(command.value as State, signal)
        : device.write?.(command, signal);
    order.begin();
    try {
      await connection.use(carryOut, unsureFate);
      order.sent();
    } catch (error) {
      this.#disconnect();
      order.failed(this.#causeOf(connection, error).text);
    }
  }

  #take(connection: Connection, readings: Readings, isLive: boolean): void {
    const { problem } = readings;
    this.samples.take(
      problem ? { ...readings, problem: connection.withoutSecrets(problem) } : readings,
      isLive,
    );
  }

  #miss(connection: Connection, error: unknown): void {
    this.#disconnect();
    this.samples.miss(this.#causeOf(connection, error), ++this.#misses);
  }

  #noticeLoss(connection: Connection, error: unknown): void {
    // Closing the connection now would keep the work under way from telling its own fate.
    if (this.#isBusy) this.samples.miss(this.#causeOf(connection, error), ++this.#misses);
    else {
      this.#miss(connection, error);
      this.#planPoll(performance.now());
    }
  }

  #causeOf(connection: Connection, error: unknown): Cause {
    const { text, isSilence } = causeOfFailure(error);
    return { text: connection.withoutSecrets(text), isSilence };
  }

  #connect(): Connection {
    if (this.#connection) return this.#connection;
    const connection: Connection = new Connection(this.source, this.#credentials, {
      report: (readings, options) => this.#take(connection, readings, options?.isLive ?? true),
      fail: (error) => this.#noticeLoss(connection, error),
    });
    this.#connection = connection;
    return connection;
  }

  #disconnect(): void {
    const connection = this.#connection;
    this.#connection = undefined;
    connection?.close();
  }
}
