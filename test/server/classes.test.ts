import { expect, test } from "vitest";
import { create, named } from "../support/scripts.ts";
import { startServer } from "../support/server.ts";
import { connect } from "../support/sockets.ts";

const definePump = `Object subclass: #Pump instanceVariableNames: 'rate' classVariableNames: '' package: 'Plant'.
  (Smalltalk at: #Pump) compile: 'rate ^ rate ifNil: [ 3 ]'; comment: 'I move water.'.
  (Smalltalk at: #Pump) class compile: 'standard ^ self new'`;

test("classes, methods and their removal outlive kill -9", async () => {
  const server = await startServer();
  await server.run(`${definePump}. ${create("a")}. WebHMIElement compile: 'isBusy ^ self usage > 80'`);
  await server.run("Pump compile: 'rate ^ 4'; compile: 'gone ^ 1'");
  await server.run("Pump removeSelector: #gone");
  await server.stop("SIGKILL");
  const restarted = await startServer({ data: server.data });
  const facts = `{ Pump standard rate. Pump comment. Pump new respondsTo: #gone. ${named("a")} isBusy }`;
  expect(await restarted.run(facts)).toBe("#(4 'I move water.' false false)");
  await restarted.run("Pump removeFromSystem");
  await restarted.stop("SIGKILL");
  const last = await startServer({ data: server.data });
  await expect(last.run("Pump new")).rejects.toThrow("UndeclaredVariable");
  expect((await last.stop()).stderr).toBe("");
});

test("a class is rolled back when its script fails, and when its commit does", async () => {
  const [server, other] = [await startServer(), await startServer()];
  for (const failure of ["1 / 0", `WebHMIServer startServerOnPort: ${other.port}`]) {
    await expect(server.run(`${definePump}. ${failure}`)).rejects.toThrow(/ZeroDivide|in use/);
    expect(await server.run("Smalltalk includesKey: #Pump")).toBe("false");
  }
});

test("viewers are not sent code, and undo leaves it alone", async () => {
  const server = await startServer();
  const viewer = await connect(server, { headers: {} });
  await server.run(`${definePump}. ${create("a")}`);
  await server.run("WebHMI undo");
  await viewer.frame(({ seq }) => seq === 2);
  expect(JSON.stringify(viewer.frames)).not.toContain("Pump");
  expect(await server.run("{ Pump standard rate. WebHMIElement elements size }")).toBe("#(3 0)");
});

test("--safe-mode starts without overrides of library methods, and keeps them", async () => {
  const server = await startServer();
  await server.run(`${definePump}. Integer compile: 'factorial ^ 0'`);
  await server.stop();
  const safe = await startServer({ data: server.data, args: ["--safe-mode"] });
  expect(await safe.run("{ 3 factorial. Pump standard rate }")).toBe("#(6 3)");
  await safe.stop();
  expect(await (await startServer({ data: server.data })).run("3 factorial")).toBe("0");
});

test("a broken override is removed for good in --safe-mode", async () => {
  const server = await startServer();
  await server.run("Behavior compile: 'removeSelector: selector ^ 0'");
  await server.stop();
  const safe = await startServer({ data: server.data, args: ["--safe-mode"] });
  await safe.run("Behavior removeSelector: #removeSelector:");
  await safe.stop();
  const mended = await startServer({ data: server.data });
  expect(await mended.run("Point removeSelector: #none")).toBe("Point");
});

test("a renamed, moved and reshaped class is the same after a restart", async () => {
  const server = await startServer();
  await server.run(
    `${definePump}. Pump subclass: #Booster. WebHMIElement class compile: 'pump ^ Pump standard'`,
  );
  await server.run(
    "Pump rename: #Mover; superclass: (Object << #Machine) install; addInstVarNamed: 'head'; addClassVarNamed: 'Made'",
  );
  await server.stop("SIGKILL");
  const restarted = await startServer({ data: server.data });
  const facts =
    "{ WebHMIElement pump rate. Booster allSuperclasses asArray. Mover instVarNames. Mover classVarNames. Smalltalk includesKey: #Pump }";
  expect(await restarted.run(facts)).toBe("{3. {Mover. Machine. Object}. #(#rate #head). #(#Made). false}");
  expect((await restarted.stop()).stderr).toBe("");
});
