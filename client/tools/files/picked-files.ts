/** Turns what a person chose or dropped into the texts of its code files. */
import { unzipSync } from "fflate";
import {
  checkCodeSize,
  isCodeFileName,
  isPassedOver,
  placeIn,
  type SourceFile,
} from "../../../shared/code/source-file.ts";
import { limits } from "../../../shared/limits.ts";
import { Refusal } from "../../../shared/refusal.ts";

export interface PickedFile {
  /** It has a slash if the file came in a folder. */
  readonly path: string;
  readonly file: Blob;
}

export interface PickedCode {
  readonly files: readonly SourceFile[];
  /** Whether there was a folder or a zip, which loads as packages. */
  readonly isFolder: boolean;
}

type Content = readonly [path: string, bytes: Uint8Array];

const isZip = (path: string): boolean => /^[^/]*\.zip$/i.test(path);
const isWanted = (path: string): boolean => isCodeFileName(path) && !path.split("/").some(isPassedOver);

function refuse(message: string): never {
  throw new Refusal("FileUnreadable", message);
}

/** UTF-16 shows by its mark, or by the zero in every other byte of Latin text. A code page is never guessed. */
function decode([path, bytes]: Content): SourceFile {
  const [first, second] = bytes;
  const isLittle = (first === 0xff && second === 0xfe) || second === 0;
  const isBig = (first === 0xfe && second === 0xff) || first === 0;
  const encoding = isLittle ? "utf-16le" : isBig ? "utf-16be" : "utf-8";
  try {
    return { path, text: new TextDecoder(encoding, { fatal: true }).decode(bytes) };
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    const place = placeIn({ path, text }, text.indexOf("\uFFFD"));
    return refuse(`${place}: This character is not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`);
  }
}

function unzip([name, archive]: Content): Content[] {
  let bytes = 0;
  const filter = (entry: { name: string; originalSize: number }): boolean => {
    if (!isWanted(entry.name)) return false;
    bytes += entry.originalSize;
    checkCodeSize(bytes);
    return true;
  };
  try {
    return Object.entries(unzipSync(archive, { filter }));
  } catch (thrown) {
    if (thrown instanceof Refusal) throw thrown;
    return refuse(`${name} is damaged, or is no zip file. Unpack it, and load the folder.`);
  }
}

async function contentOf({ path, file }: PickedFile): Promise<Content> {
  if (file.size > limits.importBytes)
    refuse(`${path} is over the limit of ${limits.importBytes / 2 ** 20} MiB.`);
  const buffer = await file.arrayBuffer().catch(() => refuse(`Cannot read ${path}. Choose it again.`));
  return [path, new Uint8Array(buffer)];
}

/** A repository keeps its packages in `src`, and other scripts beside that. */
function withinSource(contents: Content[]): Content[] {
  const inSource = contents.filter(([path]) => /^([^/]+\/)?src\//.test(path));
  return inSource.length > 0 ? inSource : contents;
}

/** @throws Refusal */
export async function readPicked(picked: readonly PickedFile[]): Promise<PickedCode> {
  const wanted = picked.filter(({ path }) => !path.includes("/") || isWanted(path));
  checkCodeSize(wanted.reduce((sum, { path, file }) => sum + (isZip(path) ? 0 : file.size), 0));
  const read = await Promise.all(wanted.map(contentOf));
  const contents = read.flatMap((content) => (isZip(content[0]) ? unzip(content) : [content]));
  if (contents.length === 0) refuse("There are no .st files in it.");
  const isFolder = wanted.some(({ path }) => isZip(path) || path.includes("/"));
  const chosen = isFolder
    ? withinSource(contents).sort(([first], [second]) => (first < second ? -1 : 1))
    : contents;
  return { files: chosen.map(decode), isFolder };
}
