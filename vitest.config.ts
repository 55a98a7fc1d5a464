import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

/** Loading the Smalltalk, or a browser, anew for each file would take longer than many of the tests. */
const sharingAProcess = { isolate: false };

const againstTheBuild = {
  ...sharingAProcess,
  globalSetup: "test/support/build-first.ts",
  testTimeout: 60_000,
  hookTimeout: 60_000,
  expect: { poll: { timeout: 15_000, interval: 25 } },
};

export default defineConfig({
  test: {
    // Most tests wait on a server or a browser, so even two cores are better used by two of them.
    maxWorkers: Math.min(4, availableParallelism()),
    projects: [
      {
        test: {
          name: "unit",
          include: ["{client,server,shared}/**/*.test.ts"],
          testTimeout: 20_000,
          ...sharingAProcess,
        },
      },
      {
        test: {
          name: "end-to-end",
          include: ["test/**/*.test.ts"],
          exclude: ["test/peers/**"],
          ...againstTheBuild,
        },
      },
      // These need Debian's servers, which `.ci/run` installs.
      { test: { name: "peers", include: ["test/peers/*.test.ts"], ...againstTheBuild } },
    ],
  },
});
