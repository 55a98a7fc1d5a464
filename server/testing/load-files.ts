import { filesLiteral, type LoadOrder, loadScript } from "../../shared/code/load-scripts.ts";
import type { SourceFile } from "../../shared/code/source-file.ts";
import type { Change } from "../../shared/model/changes.ts";
import { Refusal } from "../../shared/refusal.ts";
import { codeIdOf } from "../../shared/syntax/definitions.ts";
import { smalltalk } from "../../shared/syntax/literals.ts";
import { superclassesFirst } from "../smalltalk/code/library-loader.ts";
import { type CodeFile, isEntry, readCodeFiles } from "../smalltalk/files/code-file.ts";
import { isBaselineFile } from "../smalltalk/files/project.ts";
import { LoadedCode } from "./loaded-code.ts";
import type { Sandbox } from "./sandbox.ts";

interface Loaded {
  readonly leftOut: readonly string[];
  readonly initialized: readonly string[];
  readonly changes: readonly Change[];
}

/**
 * Loads every package of the baselines among the files, and files in the rest, as a server would.
 * @throws Refusal that names each place which does not load
 */
export async function loadFiles(files: readonly SourceFile[], sandbox: Sandbox): Promise<LoadedCode> {
  const project =
    files.some(isBaselineFile) && (await load({ action: "load", groups: ["ALL"] }, files, sandbox));
  const others = project ? files.filter(({ path }) => project.leftOut.includes(path)) : files;
  const loads = [project || [], await load({ action: "fileIn" }, others, sandbox)].flat();

  const read = readCodeFiles(files);
  const code = new LoadedCode();
  for (const entry of read.flatMap(({ steps }) => steps.filter(isEntry))) code.add(entry);
  const scripts = read.filter(({ format }) => format !== "tonel");
  for (const change of loads.flatMap(({ changes }) => changes)) noteChange(change, scripts, code);
  await initializeTheRest(
    read,
    loads.flatMap(({ initialized }) => initialized),
    sandbox,
    code,
  );
  return code;
}

function refuse(problem: string): never {
  throw new Refusal("LoadError", `${problem}\nThe files do not load, so the tests cannot run.`);
}

async function load(order: LoadOrder, files: readonly SourceFile[], sandbox: Sandbox): Promise<Loaded> {
  const report = loadScript(order, filesLiteral(files));
  const script = smalltalk`| report | report := ${report}. { report leftOut. report initialized }`;
  const { result, changes } = await sandbox.runAndKeep(script.text, { answer: "data" });
  if (!result.ok) refuse(result.error.message);
  const [leftOut = [], initialized = []] = result.data as string[][];
  return { leftOut, initialized, changes };
}

function noteChange(change: Change, scripts: readonly SourceFile[], code: LoadedCode): void {
  if (change.kind !== "code") return;
  if (change.op === "remove") code.remove(change.id);
  else {
    const { definition } = change.op === "add" ? change.record : change.fields;
    if (definition && !code.has(definition)) code.addFromScript(scripts, definition);
  }
}

/** A copy of a server has its classes but not their variables, so those that did not change need it too. */
async function initializeTheRest(
  files: readonly CodeFile[],
  initialized: readonly string[],
  sandbox: Sandbox,
  code: LoadedCode,
): Promise<void> {
  const definitions = files
    .flatMap(({ format, steps }) => (format === "tonel" ? steps.filter(isEntry) : []))
    .map(({ definition }) => definition);
  for (const name of superclassesFirst(definitions).map(codeIdOf)) {
    const place = code.placeOf(`${name} class>>initialize`);
    if (!place || initialized.includes(name)) continue;
    const { result } = await sandbox.runAndKeep(`${name} initialize. nil`);
    if (!result.ok) refuse(`${place}: ${result.error.class}: ${result.error.message}`);
  }
}
