import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { Transcript } from "../scripting/transcript.ts";
import { Store } from "../store/store.ts";
import { Turns } from "../store/turns.ts";
import { autosaveMs, Image } from "./image.ts";
import { ImageFile } from "./image-file.ts";

test("the image is saved a minute after a script, not without one, and a failed save keeps the one before", async () => {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  vi.spyOn(console, "warn").mockImplementation(() => {});
  const folder = mkdtempSync(join(tmpdir(), "webhmi-"));
  const store = new Store(join(folder, "records"));
  onTestFinished(() => {
    vi.useRealTimers();
    store.stop();
    rmSync(folder, { recursive: true });
  });
  store.start();
  store.commit("edit", []);
  const supervisor = {
    scriptsRun: 0,
    writeImage: vi.fn(async (path) => {
      writeFileSync(path, "first");
      return { objects: 1, warnings: [] };
    }),
  };
  const file = new ImageFile(join(folder, "image.json"));
  const image = new Image({ file, store, supervisor, editTurns: new Turns(), transcript: new Transcript() });
  image.start();

  await vi.advanceTimersByTimeAsync(2 * autosaveMs);
  expect(supervisor.writeImage).not.toHaveBeenCalled();
  supervisor.scriptsRun++;
  await vi.advanceTimersByTimeAsync(autosaveMs);
  await vi.waitFor(() => expect(store.model.get("save", 0)).toMatchObject({ objects: 1, error: null }));

  supervisor.writeImage.mockRejectedValue(new Error("ENOSPC"));
  await expect(image.save()).rejects.toThrow("the one before is kept. ENOSPC");
  expect(readFileSync(file.path, "utf8")).toBe("first");
});
