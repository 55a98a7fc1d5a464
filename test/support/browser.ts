import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { afterAll, expect, onTestFinished } from "vitest";
import { launchChromium } from "./chromium.ts";

const axeSource = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

// One browser serves a whole test file; each page gets a profile of its own.
let browser: ReturnType<typeof launchChromium> | undefined;

afterAll(async () => {
  await (await browser)?.close();
  browser = undefined;
});

/**
 * Opens an address with Playwright's context options, such as `colorScheme`; `prepare` gets the page before it loads.
 * The test fails if the page throws or breaks its content security policy.
 */
export async function openPage(url, { prepare = (_page) => {}, ...options } = {}) {
  browser ??= launchChromium();
  const context = await (await browser).newContext({ viewport: { width: 1280, height: 800 }, ...options });
  context.setDefaultTimeout(15_000);
  const faults = [];
  await context.exposeFunction("reportViolation", (violation) => faults.push(violation));
  await context.addInitScript(() =>
    addEventListener("securitypolicyviolation", ({ violatedDirective, blockedURI }) =>
      window.reportViolation(`The policy's ${violatedDirective} blocked ${blockedURI}`),
    ),
  );
  const page = await context.newPage();
  page.on("pageerror", (error) => faults.push(error.stack ?? error.message));
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await prepare(page);
  await page.goto(url);
  return page;
}

export function connectionShows(page, state) {
  return page.getByRole("status", { name: "Connection" }).getByText(state, { exact: true }).waitFor();
}

async function openLive(url, options) {
  const page = await openPage(url, options);
  await connectionShows(page, "Live");
  return page;
}

/** The admin page, signed in by the link that the server printed, once it shows the live map. */
export const openAdmin = (server, options = {}) => openLive(server.signInLink, options);

export const openViewer = (server, options = {}) => openLive(`${server.url}client.html`, options);

/** What axe-core finds serious or critical, a line for each place. */
export async function accessibilityFaults(page) {
  await page.evaluate(axeSource);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`));
}
