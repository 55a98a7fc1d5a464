import { isDeepStrictEqual } from "node:util";
import { checkedSource, titleOf } from "../../shared/devices/sources.ts";
import type { Source } from "../../shared/model/device-records.ts";
import type { Id } from "../../shared/model/records.ts";
import { causeOf } from "../faults.ts";
import { type CommandListener, Commands } from "./commands.ts";
import { Poller, type PollerParts } from "./poller.ts";
import { Samples } from "./samples.ts";

/** The running sources of one element, and its commands. */
export class BoundElement {
  readonly commands: Commands;
  readonly #parts: PollerParts;
  #pollers: Poller[] = [];
  #unusable: string | undefined;

  constructor(parts: PollerParts & CommandListener) {
    this.#parts = parts;
    this.commands = new Commands(parts);
  }

  get samples(): Samples[] {
    return this.#pollers.map(({ samples }) => samples);
  }

  get links(): Id[] {
    return this.samples.flatMap(({ subjects }) => subjects.filter((each) => typeof each === "number"));
  }

  get problem(): string | undefined {
    const problems = [
      this.commands.problem,
      this.#unusable ?? this.samples.find((each) => each.problem)?.problem,
    ];
    return problems.filter(Boolean).join(" ") || undefined;
  }

  /** Sources that are as they were go on undisturbed. One that is changed keeps its live readings. */
  follow(sources: readonly Source[]): void {
    const before = this.#pollers;
    this.#unusable = undefined;
    this.#pollers = sources.flatMap((source) => this.#pollerFor(source, before));
    for (const poller of before) if (!this.#pollers.includes(poller)) poller.close();
    this.commands.follow(this.#pollers);
  }

  reopen(isAffected: (source: Source) => boolean): void {
    for (const poller of this.#pollers) if (isAffected(poller.source)) poller.reopen();
  }

  #pollerFor(given: Source, running: readonly Poller[]): Poller | [] {
    try {
      // A stored source may come from a file, or from another version.
      const source = checkedSource(given.driver, given.settings, given.everyMs);
      const earlier = running.find((poller) => titleOf(poller.source) === titleOf(source));
      if (earlier && isDeepStrictEqual(earlier.source, source)) return earlier;
      const samples = new Samples(source, () => this.commands.noticeReadings(), earlier?.samples);
      return new Poller(source, samples, this.#parts);
    } catch (error) {
      this.#unusable = causeOf(error);
      return [];
    }
  }
}
