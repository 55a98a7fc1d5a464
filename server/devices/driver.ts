import type { Id, PropertyValue, State } from "../../shared/model/records.ts";

/** What a device said at one moment. What it leaves out is not renewed, and so turns stale in time. */
export interface Readings {
  readonly state?: State;
  readonly usage?: number;
  readonly properties?: Readonly<Record<string, PropertyValue>>;
  /** Bits a second that leave and enter this element by a link, and the port's speed if it is known. */
  readonly links?: readonly {
    readonly id: Id;
    readonly out: number;
    readonly in: number;
    readonly speed?: number;
  }[];
}

/** One source of one element, while it is bound. */
export interface Device {
  /** Called once a period, never twice at a time. It rejects, with the cause in words, if there is no answer. */
  poll(signal: AbortSignal): Promise<Readings>;
  /** Settles once the command is sent. A later reading confirms it. */
  command?(state: State, signal: AbortSignal): Promise<void>;
  close(): void;
}

export interface DeviceContext {
  /** The secrets of these credentials, by field. It throws, with the cause in words, if there are none. */
  credentials(name: string): Readonly<Record<string, string>>;
  /** For a device that speaks unasked. A value that it only repeats from the past is not live. */
  report(readings: Readings, options?: { readonly isLive: boolean }): void;
}

/** Each file in `drivers/` exports one, and has a line in `drivers.ts`. */
export interface Driver<Settings> {
  open(settings: Settings, context: DeviceContext): Device;
}
