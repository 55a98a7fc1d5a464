import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { accessibilityFaults, openAdmin } from "../support/browser.ts";
import { tanks, textsIn } from "../support/code-folders.ts";
import { startServer } from "../support/server.ts";

test("a folder is loaded, a package goes out as a zip and comes back, and a bad file names its line", async () => {
  const server = await startServer();
  const page = await openAdmin(server);
  const button = (name) =>
    page.getByRole("region", { name: "Tools" }).getByRole("button", { name, exact: true });
  const shows = (text) => page.getByRole("status", { name: "Outcome" }).getByText(text).waitFor();
  const after = async (name, event) =>
    (await Promise.all([page.waitForEvent(event), button(name).click()]))[0];
  const download = async (what) => {
    const file = await after(`Download the ${what}`, "download");
    return { name: file.suggestedFilename(), mimeType: "", buffer: readFileSync(await file.path()) };
  };

  await button("Files").click();
  await (await after("Load a folder…", "filechooser")).setFiles(tanks);
  await shows("Loaded BaselineOfTanks, Tanks, Tanks-Tests.");
  await button("Tanks").click();
  const original = textsIn(join(tanks, "src"));
  const tank = await download("class Tank as Tonel");
  expect([tank.name, String(tank.buffer)]).toEqual(["Tank.class.st", original["Tanks/Tank.class.st"]]);
  expect(String((await download("class Tank as Chunks")).buffer)).toContain("!Tank methodsFor: 'flowing'");
  const zip = await download("package Tanks as Tonel");
  expect(strFromU8(unzipSync(zip.buffer)["Tanks/Pump.class.st"])).toBe(original["Tanks/Pump.class.st"]);

  await server.run("Tank compile: 'leak'");
  await (await after("Choose files…", "filechooser")).setFiles(zip);
  await shows("Removed Tank>>leak.");

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["Class { #name : #Vat }\rVat >> a [\r\t^ levl ]"], "<b>Vat.st"));
    return transfer;
  });
  await page.locator("hmi-files-tool").dispatchEvent("drop", { dataTransfer });
  await shows("<b>Vat.st:3:4");
  expect(await server.run("Smalltalk includesKey: #Vat")).toBe("false");
  expect(await accessibilityFaults(page)).toEqual([]);
});
