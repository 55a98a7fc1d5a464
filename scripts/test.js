import { join } from "node:path";
import { provideChromium } from "./chromium.js";
import { root } from "./freshness.js";
import { giveUp, run, setUp } from "./set-up.js";

await setUp();
await provideChromium().catch(giveUp);
run(process.execPath, [join(root, "node_modules/vitest/vitest.mjs"), "run", ...process.argv.slice(2)]);
