/** An error as it travels to a page or a program. Lines and columns count from 1. */
export interface ErrorReport {
  readonly class: string;
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
  /** Smalltalk frames, innermost first. */
  readonly stack?: readonly string[];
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
