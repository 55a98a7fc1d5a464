import { fileURLToPath } from "node:url";
import { defineConfig, type UserConfig } from "vite";

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const pages: UserConfig = {
  root: fromRoot("client"),
  publicDir: fromRoot("public"),
  // Relative addresses let one build serve under any base path.
  base: "./",
  build: {
    outDir: fromRoot("dist/client"),
    emptyOutDir: true,
    license: { fileName: "licenses.md" },
    reportCompressedSize: false,
    // The content security policy allows no inlined font; Monaco is one large chunk, loaded on demand.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 5000,
    modulePreload: { polyfill: false },
    rolldownOptions: { input: [fromRoot("client/admin.html"), fromRoot("client/client.html")] },
  },
};

const server: UserConfig = {
  root: fromRoot("."),
  publicDir: false,
  build: {
    ssr: true,
    target: "node20",
    outDir: fromRoot("dist/server"),
    emptyOutDir: true,
    rolldownOptions: {
      input: {
        cli: fromRoot("server/cli/cli.ts"),
        runner: fromRoot("server/scripting/runner/runner.ts"),
        "import-worker": fromRoot("server/exchange/import-worker.ts"),
      },
      // One flat folder, so that every chunk finds the others and the package's root.
      output: { chunkFileNames: "[name]-[hash].js" },
    },
  },
};

export default defineConfig(({ mode }) => (mode === "server" ? server : pages));
