import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** @param {string} path @returns {string[]} */
function filesAt(path) {
  const stats = statSync(join(root, path), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [path] : [];
  return readdirSync(join(root, path))
    .sort()
    .flatMap((name) => filesAt(join(path, name)));
}

/**
 * Does the work unless its stamp shows that it was done for these very inputs.
 * Contents decide, since a checkout gives files new times.
 * @param {{ stamp: string, inputs: string[] }} task paths from the project's root
 * @param {() => void | Promise<void>} work
 */
export async function unlessFresh({ stamp, inputs }, work) {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap(filesAt)) {
    if (!file.endsWith(".test.ts")) hash.update(`${file}\0`).update(readFileSync(join(root, file)));
  }
  const digest = hash.digest("hex");
  const stampPath = join(root, stamp);
  if (existsSync(stampPath) && readFileSync(stampPath, "utf8") === digest) return;
  await work();
  writeFileSync(stampPath, digest);
}
