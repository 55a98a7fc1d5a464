import { causeOf, logFault } from "../faults.ts";
import { Unreadable } from "./driver.ts";

export interface Cause {
  readonly text: string;
  /** Whether it suggests that the device is down. */
  readonly isSilence: boolean;
}

export const unsureFate = "The command may or may not have arrived, and is not sent again.";

const silences: Readonly<Record<string, string>> = {
  ECONNREFUSED: "The connection was refused.",
  ECONNRESET: "The device broke off the connection.",
  EPIPE: "The device broke off the connection.",
  ETIMEDOUT: "The connection timed out.",
  EHOSTUNREACH: "The host cannot be reached.",
  EHOSTDOWN: "The host is down.",
  ENETUNREACH: "The host's network cannot be reached.",
};

const obstacles: readonly (readonly [RegExp, string])[] = [
  [/^(ENOTFOUND|EAI_)/, "The host's name was not found."],
  [
    /^(EMFILE|ENFILE|ENOBUFS|ENOMEM|EADDRNOTAVAIL|EAGAIN)$/,
    "This server has run out of sockets or processes.",
  ],
  [/^(EACCES|EPERM)$/, "This server is not permitted to reach the device."],
  [/CERT|SIGNATURE/, "The device's certificate is not trusted."],
  [/^(EPROTO$|HPE_|ERR_SSL)/, "The device answered in another protocol."],
];

const bugs = [TypeError, RangeError, ReferenceError, SyntaxError];

/** Puts whatever a driver threw into words. */
export function causeOfFailure(error: unknown): Cause {
  if (error instanceof Unreadable) return { text: error.message, isSilence: false };
  const code = String((error as NodeJS.ErrnoException | undefined)?.code);
  const obstacle = obstacles.find(([codes]) => codes.test(code));
  if (obstacle) return { text: obstacle[1], isSilence: false };
  if (!bugs.some((bug) => error instanceof bug))
    return { text: silences[code] ?? causeOf(error), isSilence: true };
  logFault("A driver failed", error);
  return { text: "The driver met an internal error. The server's log has the details.", isSilence: false };
}
