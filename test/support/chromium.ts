import { type Browser, chromium } from "playwright-core";
import { provideChromium } from "../../scripts/chromium.js";

/** A headless browser that makes no connection of its own accord. */
export async function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: await provideChromium(),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
}
