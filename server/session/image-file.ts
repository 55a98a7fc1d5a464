import { randomUUID } from "node:crypto";
import { existsSync, readdirSync, renameSync, rmSync } from "node:fs";
import { open, rename } from "node:fs/promises";
import { basename, dirname, join } from "node:path";

const unfinished = ".unfinished";

/** The image on disk. The runner writes a draft beside it, and only a whole draft takes its place. */
export class ImageFile {
  constructor(readonly path: string) {}

  /** Never the same twice, since the runner of a server that was killed may still be writing. */
  newDraftPath(): string {
    return `${this.path}.${randomUUID()}${unfinished}`;
  }

  async publish(draft: string): Promise<void> {
    await rename(draft, this.path);
    // A rename outlives a power cut only once its folder is synced, which Windows neither needs nor allows.
    if (process.platform === "win32") return;
    const folder = await open(dirname(this.path));
    await folder.sync().finally(() => folder.close());
  }

  removeDrafts(): void {
    const folder = dirname(this.path);
    for (const name of readdirSync(folder)) {
      if (name.startsWith(basename(this.path)) && name.endsWith(unfinished))
        rmSync(join(folder, name), { force: true });
    }
  }

  /** Keeps an image that cannot be read from being written over. Answers where it is now, if there was one. */
  setAside(): string | undefined {
    if (!existsSync(this.path)) return undefined;
    const aside = `${this.path}.unreadable-${new Date().toISOString().replace(/[:.]/g, "-")}`;
    renameSync(this.path, aside);
    return aside;
  }
}
