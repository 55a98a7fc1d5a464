import { fileURLToPath } from "node:url";

// The build puts all of the server's code in one folder, two below the package's root.
const here = import.meta.url;
const fromRoot = (path: string): string => fileURLToPath(new URL(`../../${path}`, here));

/** Where the installed package keeps its own files. */
export const installation = {
  manifest: fromRoot("package.json"),
  pages: fromRoot("dist/client"),
  runnerLauncher: fromRoot("dist/server/runner-launcher.js"),
  runner: fromRoot("dist/server/runner.js"),
  icons: fromRoot("img"),
  demo: fromRoot("examples/demo.st"),
} as const;
