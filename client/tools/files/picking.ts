/** The browser's three ways of handing over files. */
import { isCodeFileName, isPassedOver } from "../../../shared/code/source-file.ts";
import type { PickedFile } from "./picked-files.ts";

/** It must be called from a click or a key. */
export function chooseCode(kind: "files" | "folder", onChosen: (picked: PickedFile[]) => void): void {
  const options = kind === "folder" ? { webkitdirectory: true } : { multiple: true, accept: ".st,.cs,.zip" };
  const input = document.createElement("input");
  Object.assign(input, { type: "file" }, options);
  input.onchange = () =>
    onChosen(Array.from(input.files ?? [], (file) => ({ path: file.webkitRelativePath || file.name, file })));
  input.click();
}

async function childrenOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const children: FileSystemEntry[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return children;
    children.push(...batch);
  }
}

async function filesAt(entry: FileSystemEntry): Promise<PickedFile[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const children = await childrenOf(entry as FileSystemDirectoryEntry);
  const wanted = children.filter(
    ({ name, isFile }) => !isPassedOver(name) && (!isFile || isCodeFileName(name)),
  );
  return (await Promise.all(wanted.map(filesAt))).flat();
}

/** It must be called during the drop event. */
export async function droppedFiles({ items }: DataTransfer): Promise<PickedFile[]> {
  const found = Array.from(items, (item) => {
    const entry = item.webkitGetAsEntry();
    if (entry?.isDirectory) return filesAt(entry);
    const file = item.getAsFile();
    return file ? [{ path: file.name, file }] : [];
  });
  return (await Promise.all(found)).flat();
}
