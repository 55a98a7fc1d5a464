import { join } from "node:path";
import { provideChromium } from "./chromium.js";
import { root } from "./freshness.js";
import { giveUp, run, setUp } from "./set-up.js";

await setUp();
await provideChromium().catch(giveUp);
const projects = process.argv.includes("--project") ? [] : ["--project", "unit", "--project", "end-to-end"];
run(process.execPath, [
  join(root, "node_modules/vitest/vitest.mjs"),
  "run",
  ...projects,
  ...process.argv.slice(2),
]);
