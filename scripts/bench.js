import { join } from "node:path";
import { provideChromium } from "./chromium.js";
import { root } from "./freshness.js";
import { build, giveUp, run, setUp } from "./set-up.js";

await setUp();
await provideChromium().catch(giveUp);
build("bench");
run(process.execPath, [join(root, "dist/bench/all.js"), ...process.argv.slice(2)]);
