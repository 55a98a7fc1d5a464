import { type CodeFile, type Entry, isEntry, tonelEntriesOf } from "./code-file.ts";
import { Installer } from "./installer.ts";
import type { Load } from "./load-report.ts";

/** Adds and changes, and removes nothing. Tonel files load in whatever order works, and the others as given. */
export function fileIn(files: readonly CodeFile[]): Load {
  const installer = new Installer();
  const fromTonel = tonelEntriesOf(files);
  let waiting: Entry[] = [...fromTonel];
  for (const step of files.flatMap(({ format, steps }) => (format === "tonel" ? [] : steps))) {
    if (isEntry(step)) waiting.push(step);
    else {
      installer.define(waiting);
      waiting = [];
      installer.run(step);
    }
  }
  installer.define(waiting);
  installer.checkAllIsDefined();
  installer.initialize(fromTonel);
  return { packages: [], leftOut: [], initialized: installer.initialized };
}
