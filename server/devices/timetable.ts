const gapMs = 2;
/** Its multiples fall evenly over a period, however many there are. */
const goldenRatio = (Math.sqrt(5) - 1) / 2;
const retryMs = 1000;
const backOff = { mostPeriods: 8, mostMs: 30_000 };

/** Strings out polls that would otherwise all start at once: at a boot, in a large script, after a stall. */
export class Pacer {
  #freeAt = 0;
  #place = 0;

  /** `place` counts from 0 in each crowd. */
  takeTurn(now: number): { readonly waitMs: number; readonly place: number } {
    if (this.#freeAt + gapMs < now) this.#place = 0;
    const turn = Math.max(now, this.#freeAt);
    this.#freeAt = turn + gapMs;
    return { waitMs: turn - now, place: this.#place++ };
  }
}

/** When one source is polled: at fixed slots a period apart, so that slow answers cause no drift. */
export class Timetable {
  readonly first: number;
  readonly #everyMs: number;
  readonly #pacer: Pacer;
  readonly #origin: number;

  constructor(everyMs: number, pacer: Pacer, now: number) {
    this.#everyMs = everyMs;
    this.#pacer = pacer;
    const { waitMs, place } = pacer.takeTurn(now);
    this.first = now + (waitMs % everyMs);
    this.#origin = now + ((place * goldenRatio) % 1) * everyMs;
  }

  /** The poll after the one that began then. Slots that have passed are not made up for. */
  next(began: number, now: number, misses: number): number {
    const period = this.#everyMs;
    if (misses === 1) return now + Math.min(period, retryMs);
    const periods = Math.min(2 ** (misses - 2), backOff.mostPeriods, backOff.mostMs / period);
    const earliest = Math.max(now, began + (Math.max(1, periods) - 0.5) * period);
    return this.#origin + Math.ceil((earliest - this.#origin) / period) * period;
  }

  /** How long to put off a poll that is due together with many others, as after a stall. */
  waitInCrowd(now: number): number {
    return this.#pacer.takeTurn(now).waitMs % this.#everyMs;
  }
}
