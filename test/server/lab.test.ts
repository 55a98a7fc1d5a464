import { expect, test } from "vitest";
import { launch, startServer } from "../support/server.ts";

test("the lab sets its credentials, prints a script that discovers and binds its devices, and ends on Ctrl+C", async () => {
  const server = await startServer();
  const lab = launch(["lab", "--port", "0", "--data", server.data]);
  await expect.poll(() => lab.output.stdout).toContain("; start");
  expect(lab.output.stdout).toContain("The server now has the lab's credentials");

  await server.run(/\(WebHMIDiscovery .*/.exec(lab.output.stdout)[0]);
  await expect.poll(async () => (await server.model()).links.length).toBe(13);
  await expect.poll(() => server.run("WebHMIElement elements count: #isBound")).toBe("12");
  expect(await lab.stop("SIGINT")).toMatchObject({ code: 0, stderr: "" });
});
