import { checkCodeSize, type SourceFile } from "../../../shared/code/source-file.ts";
import { Refusal } from "../../../shared/refusal.ts";
import { readCodeFiles } from "../../smalltalk/files/code-file.ts";
import { fileIn } from "../../smalltalk/files/file-in.ts";
import { FileOut } from "../../smalltalk/files/file-out.ts";
import { KeptParts } from "../../smalltalk/files/kept-parts.ts";
import { describeLoad, type Load } from "../../smalltalk/files/load-report.ts";
import { loadProject } from "../../smalltalk/files/project.ts";
import { usersCode } from "../../smalltalk/files/users-code.ts";
import {
  fromData,
  fromText,
  nil,
  type PrimitiveTable,
  signal,
  toArray,
  toSmallInteger,
  toText,
  type Value,
} from "../../smalltalk/smalltalk.ts";

const toTexts = (list: Value): string[] => toArray(list).map(toText);
const fromFiles = (files: readonly SourceFile[]): Value =>
  fromData(files.map(({ path, text }) => [path, text]));

function toFiles(pairs: Value): SourceFile[] {
  const files = toArray(pairs).map((pair) => {
    const [path = nil, text = nil] = toArray(pair);
    return { path: toText(path), text: toText(text) };
  });
  checkCodeSize(files.reduce((sum, { text }) => sum + text.length, 0));
  return files;
}

function reported(load: () => Load): Value {
  const before = usersCode();
  const done = load();
  return fromData([describeLoad(done, before, usersCode()), done.packages, done.leftOut, done.initialized]);
}

function fileOut(names: Value, classNames: Value): FileOut {
  try {
    return new FileOut(usersCode(), toTexts(names), toTexts(classNames));
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    return signal(thrown.report.class, thrown.message);
  }
}

export function primitives(): PrimitiveTable {
  const kept = new KeptParts();
  return {
    "codeFiles.fileIn": (_class, pairs) => reported(() => fileIn(readCodeFiles(toFiles(pairs)))),
    "codeFiles.load": (_class, pairs, groups) => reported(() => loadProject(toFiles(pairs), toTexts(groups))),
    "codeFiles.tonel": (_class, names, classNames) => fromFiles(fileOut(names, classNames).tonel()),
    "codeFiles.chunks": (_class, names, classNames) => fromText(fileOut(names, classNames).chunks()),
    "codeFiles.keep": (_class, pairs, key) => kept.keep(toText(key), toFiles(pairs)),
    "codeFiles.take": (_class, count, key) => fromFiles(kept.take(toText(key), toSmallInteger(count))),
  };
}
