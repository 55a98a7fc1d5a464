import type { MethodName } from "./syntax/definitions.ts";

/** One line of a report's `stack`. Its objects are given as references, which an inspector can follow. */
export interface FrameReport {
  /** Such as `Pump>>start`. A script's frame has none. */
  readonly method?: string;
  /** Of the send, in the method's or the script's source. The frame of an earlier script has none. */
  readonly offset?: number;
  readonly receiver?: string;
  readonly arguments?: Readonly<Record<string, string>>;
}

/** An error as it travels to a page or a program. Lines and columns count from 1. */
export interface ErrorReport {
  readonly class: string;
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
  /** Smalltalk frames, innermost first. */
  readonly stack?: readonly string[];
  readonly frames?: readonly FrameReport[];
  /** The method that a MessageNotUnderstood found no trace of. */
  readonly missing?: MethodName;
}

type Place = Pick<ErrorReport, "line" | "column">;

/** Bad input, or a request that cannot be met. Its message is written for the user; any other error is a bug. */
export class Refusal extends Error {
  readonly report: ErrorReport;

  constructor(errorClass: string, message: string, place: Place = {}) {
    super(message);
    this.report = { class: errorClass, message, ...place };
  }

  static from(report: ErrorReport): Refusal {
    const { class: errorClass, message, ...rest } = report;
    return new Refusal(errorClass, message, rest);
  }
}
