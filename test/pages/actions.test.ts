import { expect, test } from "vitest";
import { connectionShows, openAdmin } from "../support/browser.ts";
import { drawerOf } from "../support/drawer.ts";
import { create, named } from "../support/scripts.ts";
import { startServer } from "../support/server.ts";

test("an admin builds, starts, cancels and edits an action, and a viewer follows it", async () => {
  const server = await startServer();
  await server.run(create("web-1"));
  const page = await openAdmin(server);
  const { tools, tool, button } = drawerOf(page);
  const step = (number) => tools.getByRole("group", { name: `Step ${number}` });
  const cards = page.locator("hmi-run-cards").getByRole("region", { name: "Restart" });
  const marks = () => cards.getByRole("img").evaluateAll((all) => all.map((each) => each.ariaLabel));

  await tool("Actions").click();
  await button("New action").click();
  await tools.getByLabel("Name of the action").fill("Restart");
  await button("Add: Wait").click();
  await step(1).getByLabel("Unit").selectOption("minutes");
  await button("Add: Switch").click();
  await step(2).getByLabel("Element").fill("web-2");
  await step(2).getByRole("button", { name: "Move up" }).click();
  await button("Add: Run code").click();
  await step(3).getByLabel("Code").fill("Error signal: '<b>Jam</b>'");
  await button("Save").click();
  await step(1).getByText("No element is named 'web-2'.").waitFor();
  await step(1).getByLabel("Element").fill("web-1");
  await button("Save and start").click();

  await expect.poll(marks).toEqual(["done", "running", "waiting"]);
  expect(await cards.innerText()).toMatch(/Switch web-1 off\s+Wait 5 min\s+[45] min.* left/);
  expect(await server.run(`${named("web-1")} state`)).toBe("'off'");
  await cards.getByRole("button", { name: "Cancel" }).click();
  await tools.getByText("Cancelled by admin.").waitFor();

  await button("Edit Restart").click();
  await step(2).getByLabel("Time").fill("0");
  await button("Save").click();
  await button("Start Restart").click();
  await tools.getByText("<b>Jam</b>").waitFor();

  await server.run("(WebHMIAction named: 'Long') wait: 1 hour; start");
  await page.goto(`${server.url}client.html`);
  await connectionShows(page, "Live");
  await page.getByRole("region", { name: "Long" }).waitFor();
  expect(await page.getByRole("button", { name: "Cancel" }).count()).toBe(0);
  const failed = cards.filter({ hasText: "<b>Jam</b>" });
  await failed.getByRole("button", { name: "Dismiss" }).click();
  await failed.waitFor({ state: "detached" });
});
