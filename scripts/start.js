import { setUp } from "./set-up.js";

await setUp();
// The server runs in this very process, so signals reach it with nothing in between.
process.argv.splice(2, 0, "serve");
await import(new URL("../bin/webhmi.js", import.meta.url).href);
