import { specOf } from "../../shared/devices/driver-specs.ts";
import { deviceLimits } from "../../shared/devices/limits.ts";
import { linksMeasuredBy, readingsOf } from "../../shared/devices/sources.ts";
import type { Source } from "../../shared/model/device-records.ts";
import type { Id, PropertyValue } from "../../shared/model/records.ts";
import type { Cause } from "./causes.ts";
import { inSeconds, timeoutOf } from "./connection.ts";
import type { LinkRates, Readings } from "./driver.ts";

/** The name of a reading, or the id of a link. */
export type Subject = string | Id;

export interface Sample {
  readonly value: PropertyValue | LinkRates | undefined;
  /** When the last live value came, in epoch milliseconds. */
  readonly time: number | null;
  /** `awaited` is before there is anything to say. */
  readonly standing: "awaited" | "live" | "lapsed";
  /** By `performance.now()`, which setting the clock does not move. */
  readonly lapsesAt: number;
}

const problemCharacters = 300;
const forEver = Number.POSITIVE_INFINITY;

/** What one source has last said of each of its subjects, and whether that still holds. */
export class Samples {
  readonly silenceMeansOff: boolean;
  readonly #label: string;
  readonly #lifeMs: number;
  readonly #onChange: () => void;
  readonly #bySubject = new Map<Subject, Sample>();
  readonly #overdue = new Set<Subject>();
  #failure: string | undefined;
  #complaint: string | undefined;
  #timer: NodeJS.Timeout | undefined;

  /** `earlier` is of the source that this one replaces, at the same address. */
  constructor(source: Source, onChange: () => void, earlier?: Samples) {
    const spec = specOf(source.driver);
    this.silenceMeansOff = spec.silenceMeansOff?.(source.settings) ?? false;
    this.#label = spec.label;
    this.#lifeMs = Number(
      source.settings.staleAfter ?? deviceLimits.periodsUntilStale * source.everyMs + timeoutOf(source),
    );
    this.#onChange = onChange;
    const lapsesAt = performance.now() + this.#lifeMs;
    for (const subject of [...readingsOf(source), ...linksMeasuredBy(source)])
      this.#bySubject.set(subject, { value: undefined, time: null, standing: "awaited", lapsesAt });
    if (earlier) this.#inherit(earlier, lapsesAt);
    this.#watchTheClock();
  }

  get subjects(): Subject[] {
    return [...this.#bySubject.keys()];
  }

  get problem(): string | undefined {
    const [late] = this.#overdue;
    const what = typeof late === "number" ? "a link" : late;
    const lateness = what && `No reading of ${what} has come for ${inSeconds(this.#lifeMs)}.`;
    const text = this.#failure ?? this.#complaint ?? lateness;
    return text && `${this.#label}: ${text.slice(0, problemCharacters)}`;
  }

  of(subject: Subject): Sample | undefined {
    return this.#bySubject.get(subject);
  }

  take({ state, usage, properties = {}, links = [], problem }: Readings, isLive: boolean): void {
    const said: [Subject, Sample["value"]][] = [
      ["state", state],
      ["usage", usage],
      ...Object.entries(properties),
      ...links.map((rates): [Id, LinkRates] => [rates.id, rates]),
    ];
    const values = said.filter(([subject, value]) => value !== undefined && this.#bySubject.has(subject));
    for (const [subject, value] of values) {
      if (isLive) this.#renew(subject, value, performance.now() + this.#lifeMs);
      else if (value !== this.of(subject)?.value) this.#lapse(subject, { value });
    }
    this.#failure = undefined;
    const isEcho = !isLive && values.some(([subject]) => this.of(subject)?.standing === "live");
    // The empty poll of a device that speaks unasked does not answer its last complaint.
    if (!isEcho && (problem || values.length > 0)) this.#complaint = problem;
    this.#watchTheClock();
    this.#onChange();
  }

  /** One lost packet changes nothing but the problem. */
  miss({ text, isSilence }: Cause, missesInARow: number): void {
    this.#failure = text;
    if (!isSilence || missesInARow >= deviceLimits.missesUntilOff) {
      for (const subject of this.subjects) this.#lapse(subject);
      // Each further miss renews it, however far apart the polls then are.
      if (isSilence && this.silenceMeansOff) this.#renew("state", "off", forEver);
    }
    this.#onChange();
  }

  close(): void {
    clearTimeout(this.#timer);
  }

  #inherit(earlier: Samples, latestLapse: number): void {
    for (const subject of this.subjects) {
      const sample = earlier.of(subject);
      const meansTheSame = subject !== "state" || earlier.silenceMeansOff === this.silenceMeansOff;
      if (sample?.standing === "live" && meansTheSame)
        this.#bySubject.set(subject, { ...sample, lapsesAt: Math.min(sample.lapsesAt, latestLapse) });
    }
  }

  #renew(subject: Subject, value: Sample["value"], lapsesAt: number): void {
    this.#bySubject.set(subject, { value, time: Date.now(), standing: "live", lapsesAt });
    this.#overdue.delete(subject);
  }

  #lapse(subject: Subject, news: Partial<Sample> = {}): void {
    const sample = this.of(subject) as Sample;
    this.#bySubject.set(subject, { ...sample, ...news, standing: "lapsed", lapsesAt: forEver });
  }

  /** Renewing only puts a lapse off, so a timer that is set already is never too late. */
  #watchTheClock(): void {
    if (this.#timer) return;
    const soonest = Math.min(...Array.from(this.#bySubject.values(), ({ lapsesAt }) => lapsesAt));
    if (soonest < forEver)
      this.#timer = setTimeout(() => this.#lapseOverdue(), Math.max(0, soonest - performance.now()));
  }

  #lapseOverdue(): void {
    const overdue = [...this.#bySubject].filter(([, { lapsesAt }]) => lapsesAt <= performance.now());
    for (const [subject] of overdue) {
      this.#lapse(subject);
      this.#overdue.add(subject);
    }
    this.#timer = undefined;
    this.#watchTheClock();
    if (overdue.length > 0) this.#onChange();
  }
}

/** Of several sources, the first that is live speaks, or else the one that spoke last. */
export function speakerFor(subject: Subject, all: readonly Samples[]): Samples | undefined {
  const giving = all.filter((samples) => samples.of(subject));
  // That a controller answers does not show the state of the pump behind it.
  const reading = subject === "state" ? giving.filter(({ silenceMeansOff }) => !silenceMeansOff) : [];
  const candidates = reading.length > 0 ? reading : giving;
  const timeOf = (samples: Samples): number => samples.of(subject)?.time ?? 0;
  return (
    candidates.find((samples) => samples.of(subject)?.standing === "live") ??
    candidates.sort((one, other) => timeOf(other) - timeOf(one))[0]
  );
}
