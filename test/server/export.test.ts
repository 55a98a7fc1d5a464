import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { smalltalk } from "../../shared/syntax/literals.ts";
import { named, triangle } from "../support/map-page.ts";
import { launch, scratchFolder, startServer } from "../support/server.ts";

test("the network is arranged, exported by HTTP and by command, and imported back as it was", async () => {
  const server = await startServer();
  const exported = (query, init = {}) => server.request(`api/export?${query}`, init);
  const text = async (query, init = {}) => (await exported(query, init)).text();
  await server.run(triangle);
  await server.run(smalltalk`${named("a")} at: ${"it's"} put: ${'\\ "é" 😀\n'}; at: #tiny put: 1e-9`.text);
  await server.run(`WebHMIElement arrange; arrangeInTiers: ${named("a")} neighbours`);
  await expect(server.run("WebHMIElement arrange: #(1)")).rejects.toThrow("WebHMIElement");

  const response = await exported("format=ston");
  expect(response.headers.get("Content-Disposition")).toBe('attachment; filename="network.ston"');
  const ston = await response.text();
  const readBySmalltalk = smalltalk`((STON fromString: ${ston}) at: #elements) first at: #properties`;
  const matches = `(${readBySmalltalk}) associations collect: [ :each | (${named("a")} at: each key) = each value ]`;
  expect(await server.run(matches)).toMatch(/true true/);

  for (const query of [
    "",
    "format=xlsx",
    "format=constructor",
    "format=csv&part=all",
    "format=json&part=links",
  ]) {
    expect((await exported(query)).status).toBe(400);
  }

  const folder = scratchFolder();
  const command = (...args) => launch(["export", "--url", server.url, ...args], { cwd: folder }).ended;
  const [toFile, piped] = await Promise.all([
    command("net.ston"),
    command("--format", "csv", "--part", "links"),
  ]);
  expect([toFile.code, readdirSync(folder)]).toEqual([0, ["net.ston"]]);
  expect(readFileSync(join(folder, "net.ston"), "utf8")).toBe(ston);
  expect(piped.stdout).toContain("\r\na,b,,,0,0\r\n");

  await server.run("WebHMIElement removeAll: WebHMIElement elements");
  expect(await server.post("api/import?name=net.ston", ston)).toMatchObject({ ok: true, elements: 3 });
  expect(await text("format=ston")).toBe(ston);

  await server.run(`${named("c")} bindTo: (WebHMITcp host: '127.0.0.1' port: ${server.port})`);
  const json = JSON.parse(await text("format=json"));
  expect(json.elements[2].sources).toMatchObject([{ driver: "tcp" }]);
  expect(await text("format=json", { headers: {} })).not.toContain("127.0.0.1");
});
