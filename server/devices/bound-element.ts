import { isDeepStrictEqual } from "node:util";
import { confirmWithinField } from "../../shared/devices/fields.ts";
import { checkedSource, hasCommand } from "../../shared/devices/sources.ts";
import type { Source } from "../../shared/model/device-records.ts";
import type { Id, State } from "../../shared/model/records.ts";
import { causeOf } from "../faults.ts";
import { inSeconds } from "./connection.ts";
import { Poller, type PollerParts } from "./poller.ts";
import { stateIn } from "./reading-values.ts";
import { Samples, speakerFor } from "./samples.ts";

interface Parts extends PollerParts {
  readonly onChange: () => void;
  readonly onFailedCommand: (state: State, cause: string) => void;
}

interface Command {
  readonly state: State;
  readonly poller: Poller;
  readonly timer: NodeJS.Timeout;
  beganAt: number;
  isSent: boolean;
}

/** The running sources of one element, and its command. That is kept nowhere else, so no restart repeats it. */
export class BoundElement {
  readonly #parts: Parts;
  #pollers: Poller[] = [];
  #unusable: string | undefined;
  #command: Command | undefined;
  /** It shows until the next command, or until the device gets there after all. */
  #failed: { readonly state: State; readonly problem: string; readonly at: number } | undefined;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  get samples(): Samples[] {
    return this.#pollers.map(({ samples }) => samples);
  }

  get links(): Id[] {
    return this.samples.flatMap(({ subjects }) => subjects.filter((each) => typeof each === "number"));
  }

  get pending(): State | null {
    return this.#command?.state ?? null;
  }

  get problem(): string | undefined {
    const problems = [
      this.#failed?.problem,
      this.#unusable ?? this.samples.find((each) => each.problem)?.problem,
    ];
    return problems.filter(Boolean).join(" ") || undefined;
  }

  /** Sources that are as they were go on undisturbed. */
  follow(sources: readonly Source[]): void {
    const before = this.#pollers;
    this.#unusable = undefined;
    this.#pollers = sources.flatMap((source) => this.#pollerFor(source, before));
    const gone = before.filter((poller) => !this.#pollers.includes(poller));
    for (const poller of gone) poller.close();
    if (this.#command && gone.includes(this.#command.poller)) this.#endCommand();
    if (gone.length > 0) this.#failed = undefined;
  }

  reopen(isAffected: (source: Source) => boolean): void {
    for (const poller of this.#pollers) if (isAffected(poller.source)) poller.reopen();
  }

  /** Answers false if no source has a command. */
  command(state: State): boolean {
    const poller = this.#pollers.find(({ source }) => hasCommand(source));
    if (!poller) return false;
    this.#endCommand();
    this.#failed = undefined;
    const limitMs = Number(poller.source.settings.confirmWithin ?? confirmWithinField.default);
    const fail = (cause: string): void => this.#fail(command, cause);
    const timer = setTimeout(fail, limitMs, `The device did not confirm it within ${inSeconds(limitMs)}.`);
    const command: Command = { state, poller, timer, beganAt: 0, isSent: false };
    this.#command = command;
    this.#parts.onChange();
    const begin = (): void => {
      command.beganAt = Date.now();
    };
    poller.send({ state, begin, sent: () => this.#awaitConfirmation(command), failed: fail });
    return true;
  }

  #pollerFor(given: Source, running: readonly Poller[]): Poller | [] {
    try {
      // A stored source may come from a file, or from another version.
      const source = checkedSource(given.driver, given.settings, given.everyMs);
      const same = running.find((poller) => isDeepStrictEqual(poller.source, source));
      return same ?? new Poller(source, new Samples(source, () => this.#noticeReadings()), this.#parts);
    } catch (error) {
      this.#unusable = causeOf(error);
      return [];
    }
  }

  #awaitConfirmation(command: Command): void {
    if (command !== this.#command) return;
    command.isSent = true;
    for (const poller of this.#pollers) if (poller.samples.of("state")) poller.hurry();
    this.#noticeReadings();
  }

  #noticeReadings(): void {
    const command = this.#command;
    if (command?.isSent && this.#hasReached(command.state, command.beganAt)) this.#endCommand();
    if (this.#failed && this.#hasReached(this.#failed.state, this.#failed.at)) this.#failed = undefined;
    this.#parts.onChange();
  }

  #hasReached(state: State, since: number): boolean {
    const sample = speakerFor("state", this.samples)?.of("state");
    return sample?.standing === "live" && Number(sample.time) >= since && stateIn(sample.value) === state;
  }

  #fail(command: Command, cause: string): void {
    if (command !== this.#command) return;
    const { state } = command;
    this.#endCommand();
    this.#failed = { state, problem: `Switching ${state} failed. ${cause}`, at: Date.now() };
    this.#parts.onFailedCommand(state, cause);
    this.#parts.onChange();
  }

  #endCommand(): void {
    clearTimeout(this.#command?.timer);
    this.#command = undefined;
    for (const poller of this.#pollers) poller.relax();
  }
}
