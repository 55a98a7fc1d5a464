import { Source, smalltalk } from "../../../shared/syntax/literals.ts";

/** A switch that a class keeps in `WebHMISettings` as `Class.selector`, and sets with `selector:`. */
export interface Setting {
  readonly className: string;
  readonly selector: string;
  readonly label: string;
  readonly sentence: string;
  readonly byDefault: boolean;
}

export const settings: readonly Setting[] = [
  {
    className: "Deprecation",
    selector: "showWarning",
    label: "Log deprecated calls",
    sentence: "Writes a line on the Transcript, once for each caller.",
    byDefault: true,
  },
  {
    className: "Deprecation",
    selector: "activateTransformations",
    label: "Rewrite deprecated calls",
    sentence: "Replaces a call in the calling method as it happens, where the deprecated method says how.",
    byDefault: true,
  },
  {
    className: "Deprecation",
    selector: "raiseWarning",
    label: "Stop at deprecated calls",
    sentence: "Fails any script that makes a call which is not rewritten. Leave it off on a running plant.",
    byDefault: false,
  },
];

export const recordIdOf = ({ className, selector }: Setting): string => `${className}.${selector}`;

export const scriptToSet = ({ className, selector }: Setting, value: boolean): Source =>
  smalltalk`${new Source(className)} ${new Source(selector)}: ${value}`;
