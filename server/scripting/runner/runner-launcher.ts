// The child process. Scripts run in a thread of it, because only a new thread can be given a larger stack.
import { setFlagsFromString } from "node:v8";
import { Worker } from "node:worker_threads";
import { installation } from "../../installation.ts";

/** Enough for a recursion 10,000 deep with a dozen library frames at each level. */
const stackSizeMb = 24;

// Set here, a flag that a later V8 drops is ignored; on the command line it would stop Node.
// A Smalltalk method is longer in bytecode than its like in JavaScript, and should be inlined as readily.
setFlagsFromString("--max-inlined-bytecode-size=900 --max-inlined-bytecode-size-cumulative=2000");
// Arrays alone come in six shapes, and V8 would give up on a send at four.
setFlagsFromString("--max-valid-polymorphic-map-count=10");

// Ctrl+C reaches the whole process group, and it is for the server to decide when we end.
process.on("SIGINT", () => {});

// With its own streams, the thread leaves the process's pipes untouched, and so blocking.
new Worker(installation.runner, { resourceLimits: { stackSizeMb }, stdout: true, stderr: true });
