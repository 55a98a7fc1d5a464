import { Silence } from "./failures.ts";
import { type Request, Session } from "./session.ts";

/** Silent units rest this many times as long as they held the line, which leaves four fifths to the others. */
const restFactor = 4;
const longestRestMs = 60_000;

interface Turn {
  readonly request: Request<unknown>;
  take(): Promise<void>;
  fail(problem: unknown): void;
}

interface Rest {
  readonly until: number;
  readonly silence: Silence;
}

/** The way to one host and port, which the requests of all its units and elements take in turn. */
export class Line {
  readonly #host: string;
  readonly #port: number;
  readonly #waiting = new Set<Turn>();
  readonly #answeringUnits = new Set<number>();
  readonly #silentUnits = new Map<number, Rest>();
  #session: Session | undefined;
  #isWorking = false;

  constructor(host: string, port: number) {
    this.#host = host;
    this.#port = port;
  }

  /** A request whose signal aborts before its turn is never sent. */
  ask<Answer>(request: Request<Answer>, signal: AbortSignal): Promise<Answer> {
    return new Promise((resolve, fail) => {
      const take = (): Promise<void> => this.#carry(request, signal).then(resolve, fail);
      this.#waiting.add({ request, take, fail });
      if (!this.#isWorking) void this.#work();
    });
  }

  close(): void {
    this.#failWaiting(new Error("The device is no longer bound."));
    this.#session?.close();
  }

  async #work(): Promise<void> {
    this.#isWorking = true;
    for (let turn = this.#next(); turn; turn = this.#next()) {
      this.#waiting.delete(turn);
      await turn.take();
    }
    this.#isWorking = false;
  }

  /** Writes go first, and units that may keep the others waiting go last. */
  #next(): Turn | undefined {
    const turns = [...this.#waiting];
    return (
      turns.find(({ request }) => request.isWrite) ??
      turns.find(({ request }) => this.#answeringUnits.has(request.unit)) ??
      turns[0]
    );
  }

  async #carry<Answer>(request: Request<Answer>, signal: AbortSignal): Promise<Answer> {
    const { unit, isWrite, timeoutMs } = request;
    signal.throwIfAborted();
    const rest = this.#silentUnits.get(unit);
    if (rest && !isWrite && performance.now() < rest.until) throw rest.silence;
    const session = this.#session?.isUsable ? this.#session : await this.#connect(timeoutMs);
    signal.throwIfAborted();
    this.#silentUnits.delete(unit);
    this.#answeringUnits.add(unit);
    const start = performance.now();
    try {
      return await session.exchange(request);
    } catch (failure) {
      if (failure instanceof Silence) this.#rest(unit, failure, performance.now() - start);
      throw failure;
    }
  }

  #rest(unit: number, silence: Silence, heldMs: number): void {
    this.#answeringUnits.delete(unit);
    // With nobody to make room for, it rests only so that its other requests need not each wait in vain.
    const factor = this.#answeringUnits.size === 0 ? 1 : restFactor * (this.#silentUnits.size + 1);
    this.#silentUnits.set(unit, {
      silence,
      until: performance.now() + Math.min(factor * heldMs, longestRestMs),
    });
  }

  async #connect(timeoutMs: number): Promise<Session> {
    this.#session?.close();
    const session = new Session(this.#host, this.#port);
    this.#session = session;
    try {
      await session.open(timeoutMs);
      return session;
    } catch (problem) {
      session.close();
      // One attempt answers for all who wait; their polls' back-off sets the pace of the next.
      this.#failWaiting(problem);
      throw problem;
    }
  }

  #failWaiting(problem: unknown): void {
    for (const turn of this.#waiting) turn.fail(problem);
    this.#waiting.clear();
  }
}
