import { expect, test } from "vitest";
import { accessibilityFaults, openAdmin } from "../support/browser.ts";
import { named, network, onMap, serverWith, triangle } from "../support/map-page.ts";

async function openTools(server) {
  const page = await openAdmin(server);
  const tools = page.getByRole("region", { name: "Tools" });
  const press = (name) => tools.getByRole("button", { name, exact: true }).first().click();
  return { page, tools, press };
}

test("a preview is marked on the map and listed, until it is left, discarded or applied", async () => {
  const server = await serverWith(triangle);
  const { page, tools, press } = await openTools(server);
  const status = tools.getByRole("status", { name: "Preview" });
  const marks = page.locator("hmi-preview-marks");
  const listed = (name) => tools.getByRole("list", { name, exact: true }).innerText();
  async function preview(script) {
    await press("Workspace");
    await tools.getByRole("textbox", { name: "Smalltalk editor" }).press("ControlOrMeta+a");
    // The editor would close a bracket that came first.
    await page.keyboard.insertText(`0. ${script}`);
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.press("ControlOrMeta+e");
    await status.getByText("Not applied yet").waitFor();
  }

  await preview(`${network({ "<d>": [300, 200] }, [["c", "<d>"]])}. ${named("a")} switch. ${named("b")} remove.
    ${named("c")} xPos: -200. Object subclass: #Pump. WebHMIServer emitText: 'hi'. 6 * 7`);
  expect(await listed("Remove")).toMatch(/^b\s+Link a – b/);
  expect(await listed("Add")).toMatch(/^<d> position 300@200 · type router\s+Link c – <d>/);
  expect(await listed("Switch")).toBe("a state on → off");
  expect(await listed("Move")).toBe("c position 0@200 → -200@200");
  expect(await listed("Code")).toContain("Pump added");
  expect(await listed("Afterwards")).toBe("Tell every page 'hi'");
  await expect.poll(() => marks.locator(".ring").count()).toBe(4);
  expect(await accessibilityFaults(page)).toEqual([]);
  await tools.getByRole("button", { name: "<d> position" }).click();
  await marks.locator("circle").waitFor();

  await press("Transcript");
  await marks.waitFor({ state: "detached" });
  await press("Preview");
  await marks.waitFor();
  await press("Discard");
  await marks.waitFor({ state: "detached" });
  expect(await server.run("WebHMIElement elements collect: #elName")).toBe("#('a' 'b' 'c')");

  await press("Preview again");
  await press("Apply");
  await status.getByText("Applied.", { exact: true }).waitFor();
  await marks.waitFor({ state: "detached" });
  await onMap(page).element("<d>").waitFor();

  await preview(`${named("a")} switch`);
  await server.run(`${named("a")} switch`);
  await status.getByText("has changed since this preview").waitFor();
  await press("Apply");
  await status.getByText("not quite what is listed").waitFor();

  await press("Preview again");
  await marks.waitFor();
  await tools.getByRole("button", { name: /^Close.*preview/i }).click();
  await marks.waitFor({ state: "detached" });
});

test("the Transcript and the change log follow what someone else does", async () => {
  const server = await serverWith("Transcript show: 'first'");
  const { page, tools, press } = await openTools(server);
  const log = tools.getByRole("log", { name: "Transcript" });
  const belowView = () => log.evaluate((node) => node.scrollHeight - node.scrollTop - node.clientHeight);
  await press("Transcript");
  await server.run("1 to: 200 do: [ :i | Transcript show: ' <b>', i printString; cr ]");
  await log.getByText("first <b>1").waitFor();
  expect(await belowView()).toBeLessThan(2);
  await log.evaluate((node) => node.scrollTo(0, 0));
  await tools.getByRole("button", { name: "Follow the end" }).waitFor();
  await server.run("Transcript show: 'last'");
  await log.getByText("last").waitFor();
  expect(await log.evaluate((node) => node.scrollTop)).toBe(0);
  await tools.getByRole("searchbox", { name: "Filter the Transcript" }).fill("B>177");
  await expect.poll(() => log.locator("samp").allInnerTexts()).toEqual([" <b>177"]);
  await tools.getByRole("searchbox", { name: "Filter the Transcript" }).fill("");
  await press("Clear");
  await log.getByText("What scripts write appears here").waitFor();

  await press("Changes");
  const outcome = tools.getByRole("status", { name: "Outcome" });
  const change = tools.getByRole("region", { name: "The change" });
  await server.run("(Object subclass: #Pump) compile: 'rate ^ 1'");
  await server.run("Pump compile: 'rate ^ 2'");
  await server.run("Pump compile: 'rate ^ 3'");
  await tools.getByRole("button", { name: "Pump>>rate changed" }).nth(1).click();
  await expect.poll(() => change.locator(".stressed").allInnerTexts()).toEqual(["1", "2"]);
  await press("Revert");
  await outcome.getByText("overwrites later changes to Pump>>rate").waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await press("Revert anyway");
  await change.getByText("changed · You").waitFor();
  expect(await server.run("Pump new rate")).toBe("1");

  await server.run("Pump removeFromSystem");
  await tools.getByRole("searchbox", { name: "Filter the changes" }).fill("added");
  await tools.getByRole("checkbox", { name: "Pump>>rate added" }).check();
  await press("Reapply");
  await outcome.getByText("The class Pump is not defined").waitFor();
  await tools.getByRole("checkbox", { name: "Pump added" }).check();
  await press("Reapply 2");
  await outcome.getByText("Reapplied 2 changes.").waitFor();
  expect(await server.run("Pump new rate")).toBe("1");
});
