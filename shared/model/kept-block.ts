/** A block in a record, such as an action's step. */
export interface KeptBlock {
  readonly source: string;
  /** A copy of what it captured, in the image's format. */
  readonly captured: string;
  /** The variables that it captured, which its source alone would not bring back. */
  readonly capturedNames: readonly string[];
}
