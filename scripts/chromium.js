import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { root } from "./freshness.js";

// The headless shell is the same browser without its windows, and opens a page in little over half the time.
const commandNames = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
];

const howToInstall = `No Chrome or Chromium was found, and none could be installed. Install one:
  Debian:            sudo apt-get install chromium
  Fedora:            sudo dnf install chromium
  macOS:             brew install --cask google-chrome
  Ubuntu, any other: npx playwright-core install --with-deps chromium
If it is in an unusual place, set WEBHMI_CHROMIUM to the program's path.`;

/** @returns {Promise<string | undefined>} */
async function findChromium() {
  const { PATH = "", PROGRAMFILES, LOCALAPPDATA } = process.env;
  const { chromium } = await import("playwright-core");
  return [
    ...commandNames.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))),
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    ...[PROGRAMFILES, LOCALAPPDATA].map((folder) =>
      join(folder ?? "", "Google/Chrome/Application/chrome.exe"),
    ),
    chromium.executablePath(),
  ].find((path) => existsSync(path));
}

/** Debian's package where we may install it, as in a container; else Playwright's build, in the user's cache. */
function installers() {
  const playwright = [
    process.execPath,
    join(root, "node_modules/playwright-core/cli.js"),
    "install",
    "chromium",
  ];
  const install = "apt-get install -y -qq --no-install-recommends chromium";
  const apt = ["sh", "-c", `apt-get update -qq && { ${install} chromium-headless-shell || ${install}; }`];
  return process.getuid?.() === 0 && existsSync("/etc/debian_version") ? [apt, playwright] : [playwright];
}

/** Leaves a browser's path in WEBHMI_CHROMIUM, where the tests and benchmarks look for it. */
export async function provideChromium() {
  let path = process.env.WEBHMI_CHROMIUM || (await findChromium());
  for (const [command = "", ...args] of installers()) {
    if (path) break;
    console.error("Installing Chromium…");
    spawnSync(command, args, {
      stdio: "inherit",
      env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
    });
    path = await findChromium();
  }
  if (!path || !existsSync(path))
    throw new Error(path ? `WEBHMI_CHROMIUM names no file: ${path}` : howToInstall);
  process.env.WEBHMI_CHROMIUM = path;
  return path;
}
