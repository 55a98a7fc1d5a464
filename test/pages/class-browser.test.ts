import { expect, test } from "vitest";
import { smalltalk, statements } from "../../shared/syntax/literals.ts";
import { accessibilityFaults, connectionShows, openAdmin } from "../support/browser.ts";
import { drawerOf } from "../support/drawer.ts";
import { serverWith, triangle } from "../support/map-page.ts";

async function openBrowser(server) {
  const page = await openAdmin(server);
  const browser = page.locator("hmi-class-browser");
  const button = (name) => browser.getByRole("button", { name, exact: true });
  const list = (name) => browser.getByRole("listbox", { name });
  const option = (name) => browser.getByRole("option", { name, exact: true });
  await page.getByRole("button", { name: "Browser", exact: true }).click();
  const drawn = async (className) =>
    (await browser.locator(`.view-lines .${className}`).allTextContents()).join(" ").replace(/\s+/g, " ");
  async function write(text) {
    const editor = browser.getByRole("textbox", { name: /^Source/ });
    await editor.press("ControlOrMeta+a");
    await editor.press("Delete");
    await page.keyboard.insertText(text);
  }
  return {
    page,
    browser,
    button,
    option,
    write,
    drawn,
    shows: (text) => expect.poll(() => drawn("view-line")).toContain(text),
    says: (text) => browser.getByText(text).waitFor(),
    rows: (name) =>
      list(name)
        .getByRole("option")
        .evaluateAll((rows) => rows.map((row) => row.ariaLabel)),
    async accept(text) {
      await write(text);
      await page.keyboard.press("ControlOrMeta+s");
    },
  };
}

test("a class is made and changed, and neither a mistake, a rival nor a reload loses text", async () => {
  const server = await serverWith("");
  const { page, browser, button, option, write, accept, drawn, shows, says, rows } =
    await openBrowser(server);

  await button("New package").click();
  await accept("Object << #Pump slots: { #flow }; package: 'Plant'");
  await expect.poll(() => rows("Classes")).toEqual(["Pump"]);
  await button("Comment").click();
  await accept("I'm a pump.");
  await expect.poll(() => server.run("Pump comment")).toBe("'I''m a pump.'");
  await button("Class side").click();
  await accept("Object class << Pump class slots: { #count }");
  await expect.poll(() => server.run("Pump class instVarNames")).toBe("#(#count)");
  await button("Instance side").click();
  await button("New method").click();
  await accept("rate ^ 1");
  await option("rate").waitFor();
  expect(await server.run("Pump new rate")).toBe("1");

  await accept("rate\n^ flow + flaw");
  await expect.poll(() => drawn("failed-code")).toBe("flaw");
  expect(await server.run("Pump new rate")).toBe("1");
  await button("Discard").click();
  await server.run("Pump compile: 'rate ^ 2'");
  await shows("rate ^ 2");

  const tool = drawerOf(page).tool;
  const failedScript = page.locator("hmi-failed-script");
  await write("1 / 0");
  await page.keyboard.press("ControlOrMeta+p");
  await button("Debug").click();
  await failedScript.getByRole("textbox").press("ControlOrMeta+End");
  await page.keyboard.insertText(".5");
  await tool("Browser").click();

  await write("rate ^ 30");
  await option("All classes").click();
  await server.run("Pump compile: 'rate ^ 4'");
  await page.reload();
  await connectionShows(page, "Live");
  await tool("Error").click();
  await page.getByRole("button", { name: "Run again" }).click();
  await page.getByRole("status", { name: "Outcome" }).getByText("2.0", { exact: true }).waitFor();
  await tool("Browser").click();
  await button("1 unsaved").click();
  await option("Pump>>rate, unsaved").dblclick();
  const both = browser.getByRole("region", { name: "Both versions" });
  await says("Pump>>rate was changed by someone else");
  expect(await page.evaluate(() => getSelection().toString())).toBe("");
  expect(await both.getByRole("deletion").allInnerTexts()).toContain("rate ^ 4");
  expect(await both.getByRole("insertion").allInnerTexts()).toContain("rate ^ 30");
  await button("Accept").click();
  await says("is left as it is");
  expect(await server.run("Pump new rate")).toBe("4");
  expect(await accessibilityFaults(page)).toEqual([]);
  await button("Accept mine").click();
  await expect.poll(() => server.run("Pump new rate")).toBe("30");

  await browser.getByLabel("Protocol", { exact: true }).fill("measuring");
  await page.keyboard.press("Enter");
  await expect.poll(() => rows("Protocols")).toEqual(["All methods", "measuring"]);
  await option("Pump").click();
  await button("Rename").click();
  await browser.getByLabel("New name").fill("Point");
  await page.keyboard.press("Enter");
  await says("Point is already a global");
  await browser.getByLabel("New name").fill("Blower");
  await page.keyboard.press("Enter");
  await shows("Object << #Blower");
  await button("Remove").click();
  await page.getByRole("log", { name: "Notices" }).getByRole("button", { name: "Undo" }).click();
  await option("Blower").waitFor();
  expect(await server.run("{ Blower new rate. Blower comment size. Blower class instSize }")).toBe(
    "#(30 11 1)",
  );

  await option("Blower").click();
  await option("rate").click();
  await server.stop();
  await connectionShows(page, "Disconnected");
  await accept("rate ^ 50");
  await expect
    .poll(() => browser.getByRole("status", { name: "State of the source" }).innerText())
    .toMatch(/connect/i);
  await option("rate, unsaved").waitFor();
  await shows("rate ^ 50");
});

test("tests run from their rows without touching the map, and searches lead to an override", async () => {
  const server = await serverWith(triangle);
  await server.run(
    "TestCase subclass: #MapTest instanceVariableNames: '' classVariableNames: '' package: 'Plant'",
  );
  await server.run(
    statements([
      smalltalk`MapTest compile: ${"testSwitch (WebHMIElement named: 'a') switch"}`,
      smalltalk`MapTest compile: ${"testSum self assert: (1 @ 2) transposed x equals: 3"}`,
      smalltalk`MapTest compile: ${"testLater self skip"}`,
      smalltalk`Point compile: ${"transposed ^ self"}`,
    ]).text,
  );
  const { page, browser, button, option, says, shows, rows } = await openBrowser(server);

  await option("Plant, not run").getByTitle("Run").click();
  await says("1 failed, 1 passed, 1 skipped.");
  expect(await server.run("(WebHMIElement named: 'a') state")).toBe("'on'");
  for (const key of ["ArrowRight", "ArrowDown"]) await page.keyboard.press(key);
  await expect
    .poll(() => rows("Instance methods"))
    .toEqual(["testLater, skipped", "testSum, failed", "testSwitch, passed"]);

  await browser.getByRole("searchbox").fill("transposed");
  await browser.getByLabel("What to search for").selectOption("Senders");
  await shows("testSum");
  await browser.locator(".findMatch").waitFor();
  await browser.getByLabel("What to search for").selectOption("Implementors");
  await shows("transposed ^ self");
  expect(await rows("Implementors")).toContain("Point>>transposed, overrides the library");
  await button("Restore original").click();
  await option("Point>>transposed").waitFor();
  expect(await server.run("(1 @ 2) transposed")).toBe("(2@1)");

  await button("Back").click();
  await button("Show in its class").click();
  await option("testSum, failed before the code changed").click();
  await page.keyboard.press("ControlOrMeta+Enter");
  await option("testSum, failed").waitFor();
  await says(/Got 2 instead of 3/);
  expect(await accessibilityFaults(page)).toEqual([]);
  await button("Debug").click();
  await page.getByRole("button", { name: "Error", exact: true, expanded: true }).waitFor();
});
