import { css, type SVGTemplateResult, svg } from "lit";
import type { Fate } from "./items.ts";

/** Each fate has a shape as well as a colour. These go on from a centre, and reach 4 pixels from it. */
const signOutlines: Readonly<Record<Fate, string>> = {
  added: "m-4 0h8m-4-4v8",
  removed: "m-3-3l6 6m0-6l-6 6",
  switched: "m0-4v4m-2.6-2.4a3.6 3.6 0 1 0 5.2 0",
  moved: "m-4 0h8m-3.5-3.5l3.5 3.5l-3.5 3.5",
  changed: "m-4 1q2-5 4-1t4-1",
};

export const signStyles = css`
  .added,
  .moved,
  .changed {
    --tint: var(--accent);
  }
  .switched {
    --tint: var(--warning);
  }
  .removed {
    --tint: var(--danger);
  }
  path {
    fill: none;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .disc {
    stroke: var(--tint);
    stroke-width: 15;
  }
  .sign {
    stroke: var(--surface);
    stroke-width: 1.6;
  }
`;

/** Any number of signs as two paths. Each centre is written as "x y". */
export function signsAt(fate: Fate, centres: readonly string[]): SVGTemplateResult {
  const data = (outline: string): string => centres.map((centre) => `M${centre}${outline}`).join("");
  return svg`<path class="disc" d=${data("h0")} /><path class="sign" d=${data(signOutlines[fate])} />`;
}
