import { expect, test } from "vitest";
import { accessibilityFaults, connectionShows, openAdmin } from "../support/browser.ts";
import { startServer } from "../support/server.ts";

test("the session panel lists the handlers with their results, saves, and quits", async () => {
  const server = await startServer();
  const page = await openAdmin(server);
  await page.getByRole("button", { name: "Session" }).click();
  const lastRow = page.getByRole("region", { name: "Handlers in starting order" }).getByRole("row").last();
  await lastRow.getByText("gateway").waitFor();

  await server.run(`(Object subclass: #Pump instanceVariableNames: '' classVariableNames: '' package: 'P') class
    compile: 'startUp: flag self error: ''<b>dry</b>'' '. SessionManager default registerUserClassNamed: #Pump`);
  await lastRow.getByText("Not called yet").waitFor();
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await lastRow.getByText(/Start-up failed at .* Error: <b>dry<\/b>/).waitFor();
  await page.getByText(/^Saved at \d\d:\d\d:\d\d,/).waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);

  await page.getByRole("button", { name: "Unregister Pump" }).click();
  await lastRow.getByText("gateway").waitFor();
  await page.getByRole("button", { name: "Save and quit" }).click();
  await page.getByRole("button", { name: "Quit now" }).click();
  expect((await server.ended).code).toBe(0);
  await connectionShows(page, "Disconnected");
});
