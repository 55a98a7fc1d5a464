import { Remembered } from "../remembered.ts";
import type { Visits } from "../tool.ts";

const kept = new Remembered("edited-script");

/** The script that was last edited in the error view, with its failure, so that a reload loses neither. */
export const editedScript = {
  read(): Visits["error"] | undefined {
    try {
      const visit = JSON.parse(kept.read() ?? "") as Visits["error"];
      const texts = [visit.script, visit.edited, visit.error.message];
      return texts.every((each) => typeof each === "string") ? visit : undefined;
    } catch {
      return undefined;
    }
  },
  write: (visit: Visits["error"]): boolean => kept.write(JSON.stringify(visit)),
  forget: (): void => kept.forget(),
};
