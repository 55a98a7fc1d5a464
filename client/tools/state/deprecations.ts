import type { Definition } from "../../../shared/syntax/definitions.ts";
import { Emitter } from "../../state/emitter.ts";

/** Which code the tools strike through. */
export class Deprecations {
  readonly changed = new Emitter();

  includes(definition: Definition): boolean {
    return definition.kind === "method" && /\bself\s+deprecated:/.test(definition.source);
  }

  includesPackage(_name: string): boolean {
    return false;
  }
}
