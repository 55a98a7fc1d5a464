import { describe, expect, test } from "vitest";
import { accessibilityFaults, connectionShows, openAdmin } from "../support/browser.ts";
import { startServer } from "../support/server.ts";

const toolFiles = /workspace-tool|editor\.worker|codicon/;

const addRouter = (name) =>
  `WebHMIElement Add: (WebHMIElement new createElement: '${name}' withType: WebHMIElementType router)`;

/** An admin page on a map of one router, with its drawer still closed. */
async function closedDrawer({ args = [], ...browser } = {}) {
  const server = await startServer({ args: ["--empty", ...args] });
  await server.run(addRouter("core-1"));
  const page = await openAdmin(server, browser);
  const tools = page.getByRole("region", { name: "Tools" });
  const button = (name) => tools.getByRole("button", { name, exact: true });
  const editor = tools.getByRole("textbox", { name: "Smalltalk editor" });
  const hasFocus = (locator) => locator.evaluate((node) => node.matches(":focus"));
  return {
    server,
    page,
    tools,
    button,
    editor,
    hasFocus,
    result: () => tools.getByRole("status", { name: "Result" }).innerText(),
    sent: tools.getByRole("region", { name: "Sent scripts" }).getByRole("listitem"),
    state: () => server.run("(WebHMIElement named: 'core-1') state"),
    async open() {
      await button("Workspace").click();
      await expect.poll(() => hasFocus(editor)).toBe(true);
    },
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    /** Replaces the text, and leaves the cursor at its end. */
    async write(text) {
      await editor.press("ControlOrMeta+a");
      await editor.press("Delete");
      await page.keyboard.insertText(text);
    },
    /** What the editor draws with a class, such as `view-line`. */
    async drawn(className) {
      const texts = await tools.locator(`.view-lines .${className}`).allTextContents();
      return texts.join("").replaceAll("\u00a0", " ").trim();
    },
  };
}

async function openDrawer(options = {}) {
  const drawer = await closedDrawer(options);
  await drawer.open();
  return drawer;
}

describe("the drawer", () => {
  test("Monaco is fetched only when it opens, under any base path", async () => {
    const { page, open } = await closedDrawer({ args: ["--base-path", "/plant/hmi/"] });
    const fetchedBytes = () =>
      page.evaluate(() =>
        performance.getEntriesByType("resource").reduce((sum, entry) => sum + entry.decodedBodySize, 0),
      );
    expect(await fetchedBytes()).toBeLessThan(600_000);
    await open();
    expect(await fetchedBytes()).toBeGreaterThan(2_000_000);
  });

  test("a failed load says so, and can be tried again", async () => {
    const { page, tools, button, press, result, drawn } = await closedDrawer();
    await page.route(toolFiles, (route) => route.abort());
    await button("Workspace").click();
    expect(await tools.getByRole("alert").innerText()).toContain("The workspace could not be loaded.");

    await page.unroute(toolFiles);
    await button("Try again").click();
    await expect.poll(() => drawn("view-line")).toContain("WebHMIElement");
    await press("ControlOrMeta+p");
    await expect.poll(result).toBe("1");
  });

  test("it closes and opens by keyboard, with its text as it was left", async () => {
    const { button, editor, write, press, hasFocus, result } = await openDrawer();
    await write("6 * 7");
    await button("Workspace").press("Enter");
    await editor.waitFor({ state: "hidden" });
    await press("Enter");
    await expect.poll(() => hasFocus(editor)).toBe(true);
    await press("ControlOrMeta+p");
    await expect.poll(result).toBe("42");
  });

  test("it resizes by pointer and by keyboard, and never hides the whole map", async () => {
    const { page, tools } = await openDrawer();
    const handle = tools.getByRole("separator", { name: "Height of the drawer" });
    const top = async () => (await tools.boundingBox()).y;
    const start = await top();

    await page.mouse.move(400, start);
    await page.mouse.down();
    await page.mouse.move(400, start - 100, { steps: 4 });
    await page.mouse.up();
    await expect.poll(top).toBeCloseTo(start - 100, 0);
    await handle.press("ArrowDown");
    await expect.poll(top).toBeCloseTo(start - 68, 0);

    await handle.press("End");
    await page.setViewportSize({ width: 1280, height: 500 });
    await expect.poll(() => handle.getAttribute("aria-valuenow")).toBe("300");
    expect(await top()).toBeGreaterThan(150);
  });

  test.each(["light", "dark"])("it is accessible in the %s scheme, 800 px wide", async (colorScheme) => {
    const drawer = await closedDrawer({ colorScheme, viewport: { width: 800, height: 700 } });
    const { page, button, write, result } = drawer;
    await switchByClick(drawer);
    await drawer.open();
    await write("\"Note\" Transcript show: 'a'. #(1 $a) do: [ :each | nil frob ]");
    await button("Do all").click();
    await expect.poll(result).toContain("MessageNotUnderstood");
    expect(await accessibilityFaults(page)).toEqual([]);
    await drawer.press("ArrowLeft", "a", "ControlOrMeta+a");
    expect(await accessibilityFaults(page)).toEqual([]);
    const { x, width } = await button("Run again").boundingBox();
    expect(x + width).toBeLessThanOrEqual(800);
  });
});

describe("the workspace", () => {
  test("its first text runs as it stands and changes nothing, and only the first paste replaces it", async () => {
    const { server, page, button, press, result, drawn } = await openDrawer({
      permissions: ["clipboard-write"],
    });
    const paste = async (text) => {
      await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
      await press("ControlOrMeta+v");
    };
    const before = await server.model();
    await button("Print it").click();
    await expect.poll(result).toBe("1");
    await button("Do all").click();
    await expect.poll(result).toMatch(/\(\)$/);
    expect(await server.model()).toEqual(before);

    await paste("six := 6.\r\nsix * 7");
    await expect.poll(() => drawn("view-line")).toBe("six := 6.six * 7");
    await paste(" + 100");
    await button("Do all").click();
    await expect.poll(result).toBe("142");
  });

  test("Do it runs the whole statement at the cursor, and no other", async () => {
    const { write, press, result, state } = await openDrawer();
    await write("nil frob.\n(WebHMIElement named: 'core-1')\n  switch.\nnil frob");
    await press("ArrowUp", "ControlOrMeta+d");
    await expect.poll(result).toContain("core-1");
    expect(await state()).toBe("'off'");
  });

  test("Print it shows the selection's value in place, and leaves the text alone", async () => {
    const { write, press, result, drawn } = await openDrawer();
    await write("100 + 6 * 7");
    await press(...Array(5).fill("Shift+ArrowLeft"), "ControlOrMeta+p");
    await expect.poll(() => drawn("printed-value")).toBe("42");
    await press("End", "ControlOrMeta+p");
    await expect.poll(result).toBe("742");
    await press("0");
    await expect.poll(() => drawn("view-line")).toBe("100 + 6 * 70");
  });

  test("Do all shows what the script wrote to the Transcript, as text", async () => {
    const { write, press, result } = await openDrawer();
    await write("Transcript show: '<b>one</b>'; cr.\nTranscript show: 'two'");
    await press("ControlOrMeta+Shift+Enter");
    await expect.poll(result).toContain("<b>one</b>\ntwo");
  });

  test("a line without code says that there is nothing to run", async () => {
    const { write, press, result } = await openDrawer();
    await write('1 + 1.\n"Only a comment"');
    await press("ControlOrMeta+d");
    await expect.poll(result).toContain("nothing to run");
  });

  test("a syntax error is marked where it is in the editor, until the next edit", async () => {
    const { write, press, result, drawn, button } = await openDrawer();
    await write("1 + 1.\n\n'😀😀😀' size ) + 1 + 2");
    await press("ControlOrMeta+d");
    await expect.poll(() => drawn("failed-code")).toBe(")");
    expect(await result()).toContain("SyntaxError");

    await button("Line 3, column 15").click();
    await press("Delete");
    await expect.poll(() => drawn("failed-code")).toBe("");
    await press("ControlOrMeta+p");
    await expect.poll(result).toBe("6");
  });

  test("a failing send is marked, with the error's class, message and stack in view", async () => {
    const { tools, write, press, result, drawn } = await openDrawer();
    await write("1 + 1.\n#(1 2)\n  do: [ :each | each frob ]");
    await press("ControlOrMeta+d");
    await expect.poll(() => drawn("failed-code")).toBe("frob");
    expect(await result()).toMatch(/MessageNotUnderstood .*frob/);
    expect(await tools.getByRole("list", { name: "Stack" }).innerText()).toContain("do:");
  });

  test("an answer that comes after an edit marks nothing", async () => {
    const { write, press, result, drawn } = await openDrawer();
    await write("[ true ] whileTrue");
    await press("ControlOrMeta+d");
    await expect.poll(result).toBe("Running…");
    await write("'other code'");
    await expect.poll(result).toMatch(/time/i);
    expect(await drawn("failed-code")).toBe("");
  });

  test("colours follow the syntax across lines, and the colour scheme", async () => {
    const { page, tools, write } = await openDrawer();
    const colourOf = (text) =>
      tools
        .locator(".view-lines")
        .getByText(text)
        .evaluate((node) => getComputedStyle(node).color);
    await write("'first\nsecond' , \"note\" Object");
    const colours = () => Promise.all(["first", "second", "note", "Object"].map(colourOf));
    await expect.poll(async () => new Set(await colours()).size).toBe(3);
    const light = await colourOf("first");
    expect(await colourOf("second")).toBe(light);

    await page.emulateMedia({ colorScheme: "dark" });
    await expect.poll(() => colourOf("first")).not.toBe(light);
  });

  test("its text survives a reload, and follows another tab", async () => {
    const { page, write, open, drawn } = await openDrawer();
    await write("#keep -> 'Ж'");
    await page.reload();
    await open();
    await expect.poll(() => drawn("view-line")).toBe("#keep -> 'Ж'");

    const other = await page.context().newPage();
    await other.goto(page.url());
    await other.getByRole("button", { name: "Workspace" }).click();
    await other.getByRole("textbox", { name: "Smalltalk editor" }).pressSequentially("nil. ");
    await expect.poll(() => drawn("view-line")).toBe("nil. #keep -> 'Ж'");
  });

  test("it says when the browser cannot store the text", async () => {
    const { page, tools, write } = await openDrawer();
    await page.evaluate(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException("Full", "QuotaExceededError");
      };
    });
    await write("1");
    expect(await tools.getByRole("alert").innerText()).toContain("cannot store the text");
  });

  test("Tab indents, and leaves the editor after Escape", async () => {
    const { editor, button, press, hasFocus } = await openDrawer();
    await press("Tab");
    expect(await hasFocus(editor)).toBe(true);
    await press("Escape", "Shift+Tab");
    expect(await hasFocus(button("Do all"))).toBe(true);
    await press("Tab", "Escape", "Tab");
    expect(await hasFocus(editor)).toBe(false);
  });

  test("its keys do not act on the map", async () => {
    const drawer = await openDrawer();
    await switchByClick(drawer);
    await drawer.write("WebHMIElement elements collect: #state");
    await drawer.press("Delete", "x", "ControlOrMeta+z", "ControlOrMeta+d");
    await expect.poll(drawer.result).not.toMatch(/^Run/);
    expect(await drawer.sent.count()).toBe(1);
    expect(await drawer.state()).toBe("'off'");
  });

  test("a run without a server is reported", async () => {
    const { server, page, press, result } = await openDrawer();
    await server.stop();
    await connectionShows(page, "Disconnected");
    await press("ControlOrMeta+p");
    await expect.poll(result).toMatch(/connect/i);
  });
});

describe("the sent scripts", () => {
  test("the list invites a click, then shows its script and runs it again", async () => {
    const drawer = await openDrawer();
    const { tools, sent, button, state } = drawer;
    await tools.getByText("Learn Smalltalk by clicking").waitFor();
    await switchByClick(drawer);
    await expect.poll(() => sent.innerText()).toMatch(/switch\s+Done\s+\d\d:\d\d:\d\d\s/);

    await button("Run again").click();
    await expect.poll(state).toBe("'on'");
    expect(await sent.count()).toBe(2);
  });

  test("the closed drawer shows the latest one, and Edit selects it in the workspace", async () => {
    const drawer = await closedDrawer();
    const { tools, button, press, drawn, state } = drawer;
    await switchByClick(drawer);
    await tools.getByText("You sent").click();
    await button("Edit").click();
    await expect.poll(() => drawn("view-line")).toMatch(/#elName\..*'core-1'.* switch\.$/);
    await press("ControlOrMeta+d");
    await expect.poll(state).toBe("'on'");
  });

  test("a failure is shown with its script, and names stay text", async () => {
    const drawer = await openDrawer();
    const { server, sent, button } = drawer;
    await server.run(`(WebHMIElement named: 'core-1') elName: 'O''Hare "<b>#1</b>" Ж'`);
    await switchByClick(drawer);
    await server.run("WebHMIElement Remove: WebHMIElement elements first");
    await button("Run again").click();
    await expect.poll(() => sent.first().innerText()).toContain("NotFound");
    expect(await sent.first().innerText()).toContain(`'O''Hare "<b>#1</b>" Ж'`);
    expect(await sent.locator("b").count()).toBe(0);
  });
});

/** Double-clicks the map's only element, which is on. */
async function switchByClick({ page, server }) {
  const { x, y, width, height } = await page.locator("image[href*='router-on']").boundingBox();
  await page.mouse.dblclick(x + width / 2, y + height / 2);
  await expect.poll(() => server.run("WebHMIElement elements first state")).toBe("'off'");
}
