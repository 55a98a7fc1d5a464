import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { classNameOf } from "../../shared/code/packages.ts";
import type { SourceFile } from "../../shared/code/source-file.ts";
import { Refusal } from "../../shared/refusal.ts";
import { SourceError } from "../../shared/syntax/source-error.ts";
import { causeOf } from "../faults.ts";
import { readTonel } from "../smalltalk/code/tonel.ts";
import { withPlainLines } from "../smalltalk/files/code-file.ts";
import { propertiesFile, tonelFile } from "../smalltalk/files/tonel-writer.ts";

/** A file, in the folder or in one below it. */
const harmlessPath = /^(?:[^./\\:][^/\\:]*\/)?[^./\\:][^/\\:]*\.st$/;

function textAt(path: string): string {
  return withPlainLines({ path, text: readFileSync(path, "utf8") }).text;
}

/** Whether filing out made the file and nobody has changed it since, so that removing it loses nothing else. */
function isAsFiledOut(path: string): boolean {
  const text = textAt(path);
  try {
    const definitions = readTonel(text);
    const [first] = definitions;
    const written = first && tonelFile(classNameOf(first), definitions);
    return written?.text === text && written.path === basename(path);
  } catch (thrown) {
    if (thrown instanceof SourceError) return false;
    throw thrown;
  }
}

function removeStale(folder: string, wanted: ReadonlySet<string>): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /\.(class|extension)\.st$/.test(entry.name))
    .map(({ name }) => join(folder, name))
    .filter((path) => !wanted.has(path))
    .map((path) => {
      if (!isAsFiledOut(path))
        return `Kept ${path}: the package lacks it, but filing out did not write it so.`;
      rmSync(path);
      return `Removed ${path}`;
    });
}

function write(path: string, text: string): string[] {
  if (existsSync(path) && (basename(path) === propertiesFile.path || textAt(path) === text)) return [];
  mkdirSync(dirname(path), { recursive: true });
  // A full disk must not leave half a class where a whole one was.
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, text);
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
  return [`Wrote ${path}`];
}

/** Writes the files that differ, and removes those that whole packages have lost. Answers a line for each. */
export function writeCodeFolder(target: string, files: readonly SourceFile[]): string[] {
  const stray = files.find(({ path }) => path !== propertiesFile.path && !harmlessPath.test(path));
  if (stray)
    throw new Refusal(
      "FileUnwritable",
      `'${stray.path}' cannot name a file in ${target}. Nothing was written.`,
    );
  const texts = new Map(files.map(({ path, text }) => [join(target, path), text]));
  const paths = new Set(texts.keys());
  const wholePackages = files
    .filter(({ path }) => path.endsWith("/package.st"))
    .map(({ path }) => join(target, dirname(path)));
  try {
    return [
      ...wholePackages.flatMap((folder) => removeStale(folder, paths)),
      ...[...texts].flatMap(([path, text]) => write(path, text)),
    ];
  } catch (error) {
    throw new Refusal("FileUnwritable", `Cannot write in ${target}: ${causeOf(error)}.`);
  }
}
