import type { Command } from "../../shared/devices/set-points.ts";
import type { Id, PropertyValue, State } from "../../shared/model/records.ts";

/** Bits a second that leave and enter this element by a link, and the port's speed if it is known. */
export interface LinkRates {
  /** One that a setting of the kind `link` names. */
  readonly id: Id;
  readonly out: number;
  readonly in: number;
  readonly speed?: number;
}

/**
 * What a device said at one moment. What it leaves out is not renewed, and so turns stale in time.
 * Only what the spec's `gives` names is taken. The service checks each value, so a driver need not.
 */
export interface Readings {
  readonly state?: State;
  readonly usage?: number;
  /** Here the names `state` and `usage` stand for the element's own. A state may be on or off, a boolean, 1 or 0. */
  readonly properties?: Readonly<Record<string, PropertyValue>>;
  readonly links?: readonly LinkRates[];
  /** Why a part is missing, as a sentence. Everyone may see it. */
  readonly problem?: string;
}

/** A failure that does not show the device to be down, such as a refused password: stale, and never off. */
export class Unreadable extends Error {}

/** One source of one element. After a failed poll it is closed, and the next poll opens another. */
export interface Device {
  /**
   * Called once a period, never twice at a time; a device that speaks unasked connects here and answers `{}`.
   * It rejects with the cause as a sentence, or with a socket's own error, which the service words.
   * The signal aborts when the source's `timeout` has passed, or the device is closed.
   */
  poll(signal: AbortSignal): Promise<Readings>;
  /** Settles once the command is sent, and never runs beside a poll. A later reading of the state confirms it. */
  command?(state: State, signal: AbortSignal): Promise<void>;
  /** The same for one of the spec's set points. The value has passed its checks. */
  write?(command: Command, signal: AbortSignal): Promise<void>;
  close(): void;
}

/** The fields that shared/devices/credential-kinds.ts lists for the kind, and the `kind` itself. */
export type Secrets = Readonly<Record<string, string>>;

export interface DeviceContext {
  readonly everyMs: number;
  /** Throws `Unreadable` if there are none of a fitting kind. When they change, the device is opened anew. */
  credentials(name: string): Secrets;
  /** For a device that speaks unasked. A value that it only repeats from the past is not live, and stays stale. */
  report(readings: Readings, options?: { readonly isLive: boolean }): void;
  /** For a connection that breaks unasked. It counts as a failed poll; a poll or command under way tells its own fate. */
  fail(cause: unknown): void;
}

/**
 * `drivers/NAME.ts` exports one as `driver`, and shared/devices/drivers/NAME.ts describes its settings.
 * The file is loaded when a source first needs it, so it may import its library at the top.
 */
export interface Driver<Settings> {
  /** The settings are checked, with their defaults filled in. If it throws, that is a failed poll. */
  open(settings: Settings, context: DeviceContext): Device;
}
