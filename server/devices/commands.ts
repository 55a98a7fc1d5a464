import { confirmWithinField } from "../../shared/devices/fields.ts";
import type { Command } from "../../shared/devices/set-points.ts";
import { obeys, setPointOf, titleOf } from "../../shared/devices/sources.ts";
import type { State } from "../../shared/model/records.ts";
import { printLiteral, quote } from "../../shared/syntax/literals.ts";
import { inSeconds } from "./connection.ts";
import type { Order, Poller } from "./poller.ts";
import { stateIn } from "./reading-values.ts";
import { speakerFor } from "./samples.ts";

export interface CommandListener {
  readonly onChange: () => void;
  readonly onFailedCommand: (command: Command, cause: string) => void;
}

/** A command, from the commit until a reading confirms it. */
interface Attempt extends Order {
  readonly timer: NodeJS.Timeout;
  poller: Poller;
  beganAt: number;
  isSent: boolean;
}

interface Failure {
  readonly attempt: Attempt;
  readonly problem: string;
  readonly at: number;
}

/** With no element's name, it is for that element's own problem. */
export function failureText({ reading, value }: Command, cause: string, elementName?: string): string {
  const name = elementName && quote(elementName);
  const words =
    reading === "state"
      ? ["Switching", name, String(value)]
      : ["Setting", quote(reading), name && `of ${name}`, "to", printLiteral(value)];
  return `${words.filter(Boolean).join(" ")} failed. ${cause}`;
}

/** One element's commands, at most one for each reading. They are kept nowhere else, so no restart repeats one. */
export class Commands {
  readonly #listener: CommandListener;
  readonly #attempts = new Map<string, Attempt>();
  /** Each shows until the next command for its reading, or until the device gets there after all. */
  readonly #failures = new Map<string, Failure>();
  #pollers: readonly Poller[] = [];

  constructor(listener: CommandListener) {
    this.#listener = listener;
  }

  get pendingState(): State | null {
    return (this.#attempts.get("state")?.command.value as State | undefined) ?? null;
  }

  get problem(): string | undefined {
    return [...this.#failures.values()].at(-1)?.problem;
  }

  /** A source that takes another's place can confirm what that has sent, and sends nothing for it. */
  follow(pollers: readonly Poller[]): void {
    if (this.#pollers.some((poller) => !pollers.includes(poller))) this.#failures.clear();
    this.#pollers = pollers;
    for (const attempt of this.#attempts.values()) {
      if (pollers.includes(attempt.poller)) continue;
      const heir = pollers.find(({ source }) => titleOf(source) === titleOf(attempt.poller.source));
      if (!attempt.isSent) this.#fail(attempt, "Its source was changed or removed on the way.");
      else if (heir) attempt.poller = heir;
      else this.#end(attempt);
    }
    this.#setPace();
  }

  /** Answers false if no source takes it. */
  send(command: Command): boolean {
    const { reading } = command;
    const poller = this.#pollers.find(({ source }) => obeys(source, reading));
    if (!poller) return false;
    const earlier = this.#attempts.get(reading);
    if (earlier) this.#end(earlier);
    this.#failures.delete(reading);
    const limitMs = Number(poller.source.settings.confirmWithin ?? confirmWithinField.default);
    const late = `The device did not confirm it within ${inSeconds(limitMs)}.`;
    const attempt: Attempt = {
      command,
      poller,
      timer: setTimeout(() => this.#fail(attempt, late), limitMs),
      beganAt: 0,
      isSent: false,
      begin: () => {
        attempt.beganAt = Date.now();
      },
      sent: () => {
        attempt.isSent = true;
        this.#setPace();
        this.noticeReadings();
      },
      failed: (cause) => this.#fail(attempt, cause),
    };
    this.#attempts.set(reading, attempt);
    this.#listener.onChange();
    poller.send(attempt);
    return true;
  }

  noticeReadings(): void {
    for (const attempt of this.#attempts.values())
      if (attempt.isSent && this.#isConfirmed(attempt, attempt.beganAt)) this.#end(attempt);
    for (const [reading, { attempt, at }] of this.#failures)
      if (this.#isConfirmed(attempt, at)) this.#failures.delete(reading);
    this.#listener.onChange();
  }

  /** Any source may tell the state, as a feedback contact does. A set point is read back where it was written. */
  #witnessesOf({ command, poller }: Attempt): readonly Poller[] {
    return command.reading === "state"
      ? this.#pollers.filter(({ samples }) => samples.of("state"))
      : [poller];
  }

  #isConfirmed(attempt: Attempt, since: number): boolean {
    const { reading, value } = attempt.command;
    const said = this.#witnessesOf(attempt).map(({ samples }) => samples);
    const sample = speakerFor(reading, said)?.of(reading);
    if (sample?.standing !== "live" || Number(sample.time) < since) return false;
    if (reading === "state") return stateIn(sample.value) === value;
    const expected = setPointOf(attempt.poller.source, reading)?.nearest?.(value) ?? value;
    // What was sent as a number may come back as text, and the other way round.
    return String(sample.value) === String(expected) || Number(sample.value) === Number(expected);
  }

  #fail(attempt: Attempt, cause: string): void {
    const { command } = attempt;
    if (attempt !== this.#attempts.get(command.reading)) return;
    this.#end(attempt);
    this.#failures.set(command.reading, { attempt, problem: failureText(command, cause), at: Date.now() });
    this.#listener.onFailedCommand(command, cause);
    this.#listener.onChange();
  }

  #end(attempt: Attempt): void {
    clearTimeout(attempt.timer);
    attempt.poller.withdraw(attempt);
    this.#attempts.delete(attempt.command.reading);
    this.#setPace();
  }

  #setPace(): void {
    const sent = [...this.#attempts.values()].filter(({ isSent }) => isSent);
    const awaited = sent.flatMap((attempt) => this.#witnessesOf(attempt));
    for (const poller of this.#pollers) poller.setHurried(awaited.includes(poller));
  }
}
