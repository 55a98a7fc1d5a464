import type { Field, Settings } from "./fields.ts";
import type { SetPoint } from "./set-points.ts";

/**
 * All that the runner and the pages know of a driver. `drivers/NAME.ts` exports one as `spec`, and imports no library.
 * Its methods get settings that have passed the checks of their fields.
 */
export interface DriverSpec<Own = Settings> {
  /** The name of both of the driver's files. */
  readonly name: string;
  readonly label: string;
  /** One sentence, for someone who chooses a driver. */
  readonly summary: string;
  /** A subclass of WebHMISource, with a setter for each field. */
  readonly className: string;
  /** The fields whose names make up a message to the class, such as `host:port:`. */
  readonly creation: readonly string[];
  readonly fields: readonly Field[];
  /** The period of a plain `bindTo:`, if not 10 seconds. */
  readonly everyMs?: number;
  /** What it reaches, in a few words. Binding a source of this driver with the same address replaces the old one. */
  address(settings: Own): string;
  /** Its readings: `state`, `usage`, and properties by name. The links that it measures are its `link` settings. */
  gives(settings: Own): readonly string[];
  /** Whether its state is "the device answers". A state read from a coil or a topic turns stale instead. */
  silenceMeansOff?(settings: Own): boolean;
  hasCommand?(settings: Own): boolean;
  /** Answers only for a reading that scripts may write to the device. */
  setPoint?(settings: Own, reading: string): SetPoint | undefined;
  /** What is wrong with the settings together, if anything, as a sentence. */
  fault?(settings: Own): string | undefined;
}
