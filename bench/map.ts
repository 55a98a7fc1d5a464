import { setTimeout as pause } from "node:timers/promises";
import type { Page } from "playwright-core";
import { launchChromium } from "../test/support/chromium.ts";
import { startServer } from "./harness/processes.ts";
import { median, type Row } from "./harness/report.ts";

export interface MapLoad {
  readonly elements: number;
  /** The caster's events a second. */
  readonly rate: number;
}

const viewport = { width: 1280, height: 800 };
const middle = { x: viewport.width / 2, y: viewport.height / 2 };
const gestureMs = 3000;
/** As often as an ordinary mouse reports, which is twice a frame. */
const reportMs = 8;

/** A lattice with a link and a half for each element. One link in a hundred runs far across the map. */
function networkScript(count: number): string {
  const columns = Math.ceil(Math.sqrt(count * 1.4));
  return `| all |
    all := (0 to: ${count - 1}) collect: [ :i |
      (WebHMIElement new createElement: 'node-', i printString withType: WebHMIElementType router)
        xPos: i \\\\ ${columns} * 160 + (i * 37 \\\\ 40) yPos: i // ${columns} * 140 + (i * 53 \\\\ 40);
        usage: i * 29 \\\\ 85;
        yourself ].
    2 to: ${count} do: [ :i | | each |
      each := all at: i.
      each linkTo: (all at: (i \\\\ ${columns} = 1 ifTrue: [ i - ${columns} ] ifFalse: [ i - 1 ])).
      i \\\\ 66 = 0 ifTrue: [ each linkTo: (all at: i * 7919 \\\\ ${count} + 1) ].
      (i odd and: [ i > ${columns} ]) ifTrue: [ each linkTo: (all at: i - ${columns}) ] ]`;
}

/** Input that goes through the browser's own pipeline. `turn` runs from 0 to 1 over the gesture. */
const gestures = {
  pan: (turn: number) =>
    ({
      type: "mouseMoved",
      button: "left",
      x: middle.x + 450 * Math.sin(4 * Math.PI * turn),
      y: middle.y + 250 * Math.sin(2 * Math.PI * turn),
    }) as const,
  // Out to half the scale and in to twice it, two times over.
  zoom: (turn: number) =>
    ({
      type: "mouseWheel",
      ...middle,
      deltaX: 0,
      deltaY: 7.5 * Math.sign(Math.cos(4 * Math.PI * turn)),
    }) as const,
};

/** Runs in the page. Frames without input are left out: they are quick, and would flatter the median. */
function timeFramesWithInput(forMs: number): Promise<number[]> {
  const lengths: number[] = [];
  const end = performance.now() + forMs;
  let hasInput = false;
  const note = (): void => {
    hasInput = true;
  };
  for (const type of ["pointermove", "wheel"])
    addEventListener(type, note, { passive: false, capture: true });
  return new Promise((resolve) => {
    const frame = (start: number | undefined) => (now: number) => {
      if (start !== undefined) lengths.push(now - start);
      if (now > end) resolve(lengths);
      else requestAnimationFrame(frame(hasInput ? now : undefined));
      hasInput = false;
    };
    requestAnimationFrame(frame(undefined));
  });
}

async function framesOf(page: Page, gesture: keyof typeof gestures): Promise<number[]> {
  const browser = await page.context().newCDPSession(page);
  await page.mouse.move(middle.x, middle.y);
  if (gesture === "pan") await page.mouse.down();
  const frames = page.evaluate(timeFramesWithInput, gestureMs);
  const reports: Promise<unknown>[] = [];
  const start = performance.now();
  // A hand does not wait for the page, so neither do the reports.
  for (let due = 0; due < gestureMs; due += reportMs) {
    await pause(Math.max(0, start + due - performance.now()));
    reports.push(browser.send("Input.dispatchMouseEvent", gestures[gesture](due / gestureMs)));
  }
  await Promise.all(reports);
  if (gesture === "pan") await page.mouse.up();
  return frames;
}

/** Pans and zooms the viewer, fitted and at 100%, against the same gestures on an empty page. */
export async function measureMap(
  { elements, rate }: MapLoad = { elements: 2000, rate: 200 },
): Promise<Row[]> {
  const [server, browser] = await Promise.all([
    startServer(["--empty", "--script-timeout", "60"]),
    launchChromium(),
  ]);
  try {
    await server.run(networkScript(elements));
    const page = await browser.newPage({ viewport });
    const empty = { pan: median(await framesOf(page, "pan")), zoom: median(await framesOf(page, "zoom")) };
    await server.run(`WebHMIEventCaster seed: 1; rate: ${rate}; start`);
    await page.goto(`${server.url}client.html`);
    await page.getByText(`${elements.toLocaleString("en")} elements`).waitFor();
    const rows: Row[] = [];
    for (const [view, keys] of Object.entries({ fitted: ["f"], "at 100%": ["f", "0"] })) {
      for (const gesture of ["pan", "zoom"] as const) {
        for (const key of keys) await page.keyboard.press(key);
        const ours = median(await framesOf(page, gesture));
        const what = `${gesture} ${view}, ${elements.toLocaleString("en")} elements, ${rate} events a second, median frame`;
        rows.push({ what, unit: "ms", ours, baseline: empty[gesture], most: 1.2 });
      }
    }
    return rows;
  } finally {
    await Promise.all([browser.close(), server.stop()]);
  }
}
