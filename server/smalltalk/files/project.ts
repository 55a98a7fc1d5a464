/** Loads folders of packages: in the order of their baselines, or else all at once. */
import type { SourceFile } from "../../../shared/code/source-file.ts";
import { codeIdOf } from "../../../shared/syntax/definitions.ts";
import { Source, smalltalk } from "../../../shared/syntax/literals.ts";
import { toData } from "../runtime/data-answer.ts";
import { type BaselinePart, loadOrder } from "./baseline-order.ts";
import { type Entry, placeOfStep, readCodeFiles, refuseLoad } from "./code-file.ts";
import { fileIn } from "./file-in.ts";
import { Installer } from "./installer.ts";
import { replacing } from "./leftovers.ts";
import type { Load } from "./load-report.ts";
import { entriesOf, type PackageFolder, packageFoldersIn } from "./package-folders.ts";

interface Baseline {
  /** Its `baseline:` method, or else its class, on which mistakes are blamed. */
  readonly entry: Entry;
  readonly name: string;
  readonly parts: readonly BaselinePart[];
  readonly order: readonly string[];
}

/** Decided by the text, since folders that the baseline leaves out must not be read. */
export function isBaselineFile({ text }: SourceFile): boolean {
  return /#superclass\s*:\s*#?'?BaselineOf(?![\p{L}\w])/u.test(text);
}

function install(installer: Installer, entries: readonly Entry[]): void {
  installer.define(entries);
  installer.checkAllIsDefined();
  installer.initialize(entries);
}

const definitionsOf = (entries: readonly Entry[]) => entries.map(({ definition }) => definition);
const wholeNames = (folders: readonly PackageFolder[]): string[] =>
  folders.filter(({ isWhole }) => isWhole).map(({ name }) => name);

function loadTogether(installer: Installer, folders: readonly PackageFolder[]): Entry[] {
  const entries = entriesOf(folders);
  replacing(wholeNames(folders), definitionsOf(entries), () => install(installer, entries));
  return entries;
}

function baselinesIn(
  installer: Installer,
  entries: readonly Entry[],
  groups: readonly string[],
  present: readonly string[],
): Baseline[] {
  return entries.flatMap((classEntry) => {
    const { definition } = classEntry;
    if (definition.kind !== "class" || definition.superclass !== "BaselineOf") return [];
    const { name } = definition;
    const entry = entries.find((each) => codeIdOf(each.definition) === `${name}>>baseline:`) ?? classEntry;
    const parts = toData(installer.runFor(entry, `${name} new parts`)) as unknown as BaselinePart[];
    const refuse = (problem: string): never => refuseLoad(`${placeOfStep(entry)}: ${problem}`);
    return [{ entry, name, parts, order: loadOrder(parts, groups, present, refuse) }];
  });
}

/** Answers the folders, in the order in which they were loaded. */
function loadInOrder(
  installer: Installer,
  baselines: readonly Baseline[],
  folders: readonly PackageFolder[],
): PackageFolder[] {
  const folderNamed = (name: string): PackageFolder[] => {
    const namesakes = folders.filter((folder) => folder.name === name);
    return namesakes.some(({ isWhole }) => isWhole) ? namesakes.filter(({ isWhole }) => isWhole) : namesakes;
  };
  const chosen = [...new Set(baselines.flatMap(({ order }) => order))].flatMap(folderNamed);
  const waiting = new Map(chosen.map((folder) => [folder, entriesOf([folder])]));
  const around = (baseline: Baseline, partName: string, load: () => void): void => {
    const part = baseline.parts.find(({ name }) => name === partName);
    const send = (selector: string | null | undefined): void => {
      if (!selector) return;
      installer.runFor(baseline.entry, smalltalk`${new Source(baseline.name)} new runDoIt: ${selector}`.text);
    };
    send(part?.preLoadDoIt);
    load();
    send(part?.postLoadDoIt);
  };
  const loadPackages = (baseline: Baseline): void => {
    for (const folder of baseline.order.flatMap(folderNamed)) {
      const entries = waiting.get(folder);
      if (entries) around(baseline, folder.name, () => install(installer, entries));
      waiting.delete(folder);
    }
  };
  replacing(wholeNames(chosen), definitionsOf([...waiting.values()].flat()), () => {
    for (const baseline of baselines) around(baseline, "", () => loadPackages(baseline));
  });
  return chosen;
}

/** Each package replaces the code that the system has of it. */
export function loadProject(files: readonly SourceFile[], groups: readonly string[]): Load {
  const folders = packageFoldersIn(files);
  const withBaseline = folders.filter((folder) => folder.files.some(isBaselineFile));
  if (withBaseline.length === 0 && groups.length > 0)
    refuseLoad(`There is no baseline that could name ${groups.join(", ")}. Load the folder without groups.`);
  if (withBaseline.length === 0 && wholeNames(folders).length === 0) return fileIn(readCodeFiles(files));

  const installer = new Installer();
  const first = withBaseline.length > 0 ? withBaseline : folders;
  const present = folders.map(({ name }) => name);
  const baselines = baselinesIn(installer, loadTogether(installer, first), groups, present);
  const loaded = [...first, ...loadInOrder(installer, baselines, folders)];
  const paths = new Set(loaded.flatMap((folder) => folder.files.map(({ path }) => path)));
  return {
    packages: [...new Set(loaded.map(({ name }) => name))].filter(Boolean),
    leftOut: files.map(({ path }) => path).filter((path) => !paths.has(path)),
    initialized: installer.initialized,
  };
}
