import source from "./tutorial.md?raw";

export interface Step {
  readonly title: string;
  readonly text: string;
}

/** Each second-level heading of the text begins a step. */
export const tutorial: readonly Step[] = source
  .split(/^## /m)
  .slice(1)
  .map((section) => {
    const [title = "", ...lines] = section.split(/\r?\n/);
    return { title, text: lines.join("\n") };
  });
