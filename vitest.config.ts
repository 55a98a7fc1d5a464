import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // Most tests wait on a server or a browser, so even two cores are better used by two of them.
    maxWorkers: Math.min(4, availableParallelism()),
    projects: [
      { test: { name: "unit", include: ["{client,server,shared}/**/*.test.ts"], testTimeout: 20_000 } },
      {
        test: {
          name: "end-to-end",
          include: ["test/**/*.test.ts"],
          globalSetup: "test/support/build-first.ts",
          testTimeout: 60_000,
          hookTimeout: 60_000,
          expect: { poll: { timeout: 15_000, interval: 25 } },
        },
      },
    ],
  },
});
