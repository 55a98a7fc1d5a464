import type { Change } from "../../shared/model/changes.ts";
import { Refusal } from "../../shared/refusal.ts";
import type { Definition } from "../../shared/syntax/definitions.ts";
import { codeIdOf } from "../../shared/syntax/definitions.ts";
import { SourceError } from "../../shared/syntax/source-error.ts";
import { superclassesFirst } from "../smalltalk/code/library-loader.ts";
import { isTonel, readTonelWithPlaces } from "../smalltalk/code/tonel.ts";
import { LoadedCode } from "./loaded-code.ts";
import type { Sandbox } from "./sandbox.ts";
import { placeIn, type SourceFile } from "./source-files.ts";

/**
 * Loads Tonel files in whatever order works, and scripts in the order given. Either kind may need the
 * other's classes, so what Tonel cannot define at first is tried again after each script.
 * @throws Refusal that names each place which does not load
 */
export async function loadFiles(files: readonly SourceFile[], sandbox: Sandbox): Promise<LoadedCode> {
  const code = new LoadedCode();
  refuseIfAny(files.filter(({ text }) => isTonel(text)).flatMap((file) => addTonel(file, code)));
  const fromTonel = code.definitions();

  let problems = await sandbox.define(fromTonel);
  for (const script of files.filter(({ text }) => !isTonel(text))) {
    await runScript(script, sandbox, code);
    problems = await sandbox.define(problems.map(({ definition }) => definition));
  }
  const brokenClasses = new Set(problems.map(({ definition }) => codeIdOf(definition)));
  refuseIfAny(
    problems
      .filter(({ definition }) => definition.kind === "class" || !brokenClasses.has(definition.className))
      .map(({ definition, message, offset }) => `${code.placeOf(codeIdOf(definition), offset)}: ${message}`),
  );
  await initializeClasses(fromTonel, sandbox, code);
  return code;
}

function refuseIfAny(problems: readonly string[]): void {
  if (problems.length > 0) refuse(problems.join("\n"));
}

function refuse(problem: string): never {
  throw new Refusal("LoadError", `${problem}\nThe files do not load, so the tests cannot run.`);
}

/** Answers the file's problems. A second method of one name is one, since it would silently hide a test. */
function addTonel(file: SourceFile, code: LoadedCode): string[] {
  try {
    return readTonelWithPlaces(file.text).flatMap((placed) => {
      const id = codeIdOf(placed.definition);
      const earlier = code.placeOf(id);
      code.add(file, placed);
      return earlier
        ? [`${code.placeOf(id)}: ${id} is already defined at ${earlier}. Remove or rename one.`]
        : [];
    });
  } catch (thrown) {
    if (!(thrown instanceof SourceError)) throw thrown;
    return [`${placeIn(file, thrown.span.start)}: ${thrown.message}`];
  }
}

async function runScript(file: SourceFile, sandbox: Sandbox, code: LoadedCode): Promise<void> {
  const { result, changes } = await sandbox.runAndKeep(file.text);
  if (!result.ok) {
    const { line = 1, column = 1, message } = result.error;
    refuse(`${file.path}:${line}:${column}: ${result.error.class}: ${message}`);
  }
  for (const change of changes) noteChange(change, file, code);
}

function noteChange(change: Change, file: SourceFile, code: LoadedCode): void {
  if (change.kind !== "code") return;
  if (change.op === "remove") code.remove(change.id);
  else {
    const { definition } = change.op === "add" ? change.record : change.fields;
    if (definition) code.addFromScript(file, definition);
  }
}

/** As when Pharo loads a package, each class with a class-side initialize of its own is sent it. */
async function initializeClasses(
  definitions: readonly Definition[],
  sandbox: Sandbox,
  code: LoadedCode,
): Promise<void> {
  const ids = new Set(definitions.map(codeIdOf));
  for (const name of new Set([...superclassesFirst(definitions).map(codeIdOf), ...code.classNames()])) {
    const id = `${name} class>>initialize`;
    if (!ids.has(id)) continue;
    const { result } = await sandbox.runAndKeep(`${name} initialize. nil`);
    if (!result.ok) refuse(`${code.placeOf(id)}: ${result.error.class}: ${result.error.message}`);
  }
}
