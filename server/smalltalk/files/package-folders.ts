import { packageFinder, sortedGroups } from "../../../shared/code/packages.ts";
import type { SourceFile } from "../../../shared/code/source-file.ts";
import type { Definition } from "../../../shared/syntax/definitions.ts";
import { isTonel, readPackageName } from "../code/tonel.ts";
import { type Entry, readCodeFiles, refuseLoad, tonelEntriesOf, withPlainLines } from "./code-file.ts";
import { usersCode } from "./users-code.ts";

export interface PackageFolder {
  readonly name: string;
  readonly files: readonly SourceFile[];
  /** Whether a `package.st` says that this is all of the package. */
  readonly isWhole: boolean;
}

const segmentsOf = (path: string): string[] => path.split(/[/\\]/);
const isMarker = ({ path }: SourceFile): boolean => segmentsOf(path).at(-1) === "package.st";
const isForTonel = ({ path, text }: SourceFile): boolean =>
  /\.(class|extension)\.st$/.test(path) || isTonel(text);

/** The folders that have Tonel files. One without a `package.st` goes by its own name. */
export function packageFoldersIn(files: readonly SourceFile[]): PackageFolder[] {
  const candidates = files.map(withPlainLines).filter((file) => isMarker(file) || isForTonel(file));
  const paths = new Map<string, string>();
  return sortedGroups(candidates, ({ path }) => segmentsOf(path).slice(0, -1).join("/")).map(
    ([folder, own]) => {
      const marker = own.find(isMarker);
      if (!marker) return { name: segmentsOf(folder).at(-1) ?? "", files: own, isWhole: false };
      const name =
        readPackageName(marker.text) ?? refuseLoad(`${marker.path}:1:1: Expected Package { #name : '…' }.`);
      const rival = paths.get(name);
      if (rival) refuseLoad(`${marker.path}:1:1: The package ${name} is also at ${rival}. Load one of them.`);
      paths.set(name, marker.path);
      return { name, files: own, isWhole: true };
    },
  );
}

/** The folder says which package its code is in. An older class file adds a tag to the name, and an extension may not say. */
export function entriesOf(folders: readonly PackageFolder[]): Entry[] {
  const read = folders.map((folder) => ({ ...folder, code: readCodeFiles(folder.files) }));
  tonelEntriesOf(read.flatMap(({ code }) => code));
  const placed = read.flatMap(({ name, isWhole, code }) =>
    tonelEntriesOf(code).map((entry) => {
      const { definition } = entry;
      const moved = isWhole && definition.kind === "class" ? { ...definition, package: name } : definition;
      return { entry, name: isWhole ? name : undefined, definition: moved satisfies Definition };
    }),
  );
  const packageOf = packageFinder(
    [...usersCode(), ...placed.map(({ definition }) => definition)],
    folders.map(({ name }) => name),
  );
  return placed.map(({ entry, name, definition }) => {
    const isAstray = name !== undefined && definition.kind === "method" && packageOf(definition) !== name;
    return { ...entry, definition: isAstray ? { ...definition, protocol: `*${name}` } : definition };
  });
}
