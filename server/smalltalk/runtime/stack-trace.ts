/**
 * Smalltalk frames, read from V8's own stack. Each line of generated code holds at most one send, and the
 * code's file name is its position table, so positions cost nothing to keep and are collected with the code.
 */
import type { Value } from "./values.ts";

/** Whose code it is: a method such as `Point>>x`, or a script by its serial number. */
export type Owner = string | number;

export interface PositionTable {
  readonly owner: Owner;
  /** For each generated line, the offset of its send in the source, or -1. */
  readonly offsets: readonly number[];
  /** For each generated line, "b" if it is inside a block. */
  readonly blockMarks: string;
}

export interface Frame {
  readonly owner: Owner;
  readonly offset: number;
  readonly isBlock: boolean;
}

/** The offset of the outermost send that the running script has reached, for failures that leave no stack. */
export const progress = { offset: 0 };

const prefix = "smalltalk:";

export function fileNameFor(table: PositionTable): string {
  return prefix + JSON.stringify(table);
}

/** The frames that an error recorded, innermost first. Its `stack` must not have been read yet. */
export function framesOf(error: { readonly stack?: unknown }): Frame[] {
  const usualFormat = Error.prepareStackTrace;
  let callSites: NodeJS.CallSite[] = [];
  Error.prepareStackTrace = (failure, sites) => {
    callSites = sites;
    return String(failure);
  };
  void error.stack;
  Error.prepareStackTrace = usualFormat;

  const tables = new Map<string, PositionTable>();
  return callSites.flatMap((site) => {
    const fileName = site.getFileName();
    if (!fileName?.startsWith(prefix)) return [];
    const table: PositionTable = tables.get(fileName) ?? JSON.parse(fileName.slice(prefix.length));
    tables.set(fileName, table);
    const line = (site.getLineNumber() ?? 0) - 1;
    const offset = table.offsets[line] ?? -1;
    return offset < 0 ? [] : [{ owner: table.owner, offset, isBlock: table.blockMarks[line] === "b" }];
  });
}

/** Thrown to end a script when no handler takes an error. */
export class UnhandledError {
  declare readonly stack: unknown;

  constructor(
    readonly className: string,
    readonly message: string,
    readonly exception?: Value,
  ) {
    // The script's own frame is wanted however deep the error lies.
    const usualLimit = Error.stackTraceLimit;
    Error.stackTraceLimit = Number.POSITIVE_INFINITY;
    Error.captureStackTrace(this);
    Error.stackTraceLimit = usualLimit;
  }
}
