import { expect, test } from "vitest";
import { create, named } from "../support/scripts.ts";
import { startServer } from "../support/server.ts";
import { connect } from "../support/sockets.ts";

const preview = (server, script) => server.post("api/eval?preview=1", script);

test("a preview lists changes and effects, and none of them leaves the server", async () => {
  const server = await startServer();
  const [sender, other] = [await connect(server), await connect(server)];
  for (const client of [sender, other]) client.socket.send(JSON.stringify({ type: "openTools" }));
  await sender.evaluate(`${create("a", "b")}. Transcript show: 'kept'`);
  await other.evaluate("0");
  const [model, seen] = [await server.model(), [sender.frames.length, other.frames.length]];

  const script = `${create("c")}. ${named("a")} switch; linkTo: ${named("c")}; info. ${named("b")} remove.
    Object subclass: #Pump. WebHMISettings at: #flag put: true. WebHMIEventCaster rate: 5.
    WebHMIServer emitText: 'hello'; startServerOnPort: ${server.port}. WebHMI zoomIn.
    Transcript clear; show: 'unseen'. SessionManager default snapshot: true andQuit: true. 42`;
  const result = await sender.evaluate(script, { preview: true });
  expect(result).toMatchObject({ ok: true, value: "42", transcript: "unseen" });
  expect(new Set(result.preview.changes.map(({ kind }) => kind))).toEqual(
    new Set(["element", "link", "code", "codeChange", "setting", "caster"]),
  );
  expect(result.preview.effects).toEqual([
    "Send an element's description",
    "Tell every page 'hello'",
    `Listen on port ${server.port}`,
    "Change this page's view",
    "Clear the Transcript",
    "Save the image and quit",
  ]);
  const undo = await sender.evaluate("WebHMI undo", { preview: true });
  expect(undo.preview.effects).toEqual(["Undo your last edit"]);

  const traces = "{ WebHMI scale. Smalltalk includesKey: #Pump. WebHMIChangeLog entries size }";
  expect((await sender.evaluate(traces)).value).toBe("#(1 false 0)");
  await other.evaluate("0");
  const typesSince = (client, index) => client.frames.slice(seen[index]).map(({ type }) => type);
  expect([sender, other].flatMap(typesSince)).toEqual(["result", "result", "result", "result"]);
  expect(await server.model()).toEqual(model);
  other.socket.send(JSON.stringify({ type: "openTools" }));
  await expect.poll(() => other.ofType("toolSnapshot")[1]?.transcript).toMatchObject([{ text: "kept" }]);

  await server.stop("SIGKILL");
  const again = await startServer({ data: server.data });
  expect((await again.model()).elements).toEqual(model.elements);
});

test("variables and code are as before, whether a preview succeeds, fails or times out", async () => {
  const server = await startServer({ args: ["--empty", "--script-timeout", "0.5"] });
  await server.run(`
    Object subclass: #Pump instanceVariableNames: 'rate' classVariableNames: 'Shared' package: 'Plant'.
    Pump class addInstVarNamed: #count; compile: 'set: n count := n. Shared := n'; compile: 'get ^ { count. Shared }'.
    Pump compile: 'rate ^ rate'; compile: 'rate: n rate := n'; set: 1.
    x := 1. pump := Pump new rate: 1. Smalltalk at: #Level put: 1; at: #Doomed put: 1. ${create("a")}`);
  const meddling = `x := 2. fresh := 2. Pump set: 2. ${named("a")} usage: 2.
    Smalltalk at: #Level put: 2; at: #Fresh put: 2; removeKey: #Doomed.
    Pump compile: 'rate ^ 2'; removeInstVarNamed: #rate; removeClassVarNamed: #Shared; rename: #Mover.
    Integer compile: 'factorial ^ 2'`;
  const state = `{ x. Pump get. Level. Doomed. Smalltalk includesKey: #Fresh. pump rate. pump class name.
    Smalltalk includesKey: #Mover. 1 factorial. ${named("a")} usage }`;
  const before = await server.run(state);
  for (const [ending, error] of [
    ["0", undefined],
    ["1 / 0", "ZeroDivide"],
    ["[ true ] whileTrue", "TimeLimitExceeded"],
  ]) {
    expect((await preview(server, `${meddling}. ${ending}`)).error?.class).toBe(error);
    expect(await server.run(state)).toBe(before);
    await expect(server.run("fresh")).rejects.toThrow("UndeclaredVariable");
  }

  const draw = "WebHMIEventCaster getRandomVariable";
  await server.run(`WebHMIEventCaster seed: 7. ${draw}`);
  const drawn = (await preview(server, draw)).value;
  await preview(server, `WebHMIEventCaster seed: 8. ${draw}`);
  expect(await server.run(draw), "random numbers are not used up").toBe(drawn);
  expect(await server.run(draw)).not.toBe(drawn);

  await preview(server, "pump rate: 5");
  expect(await server.run("pump rate"), "a change inside an ordinary object remains").toBe("5");
});

test("a script that is run after its preview puts elements where the preview did", async () => {
  const server = await startServer();
  const shown = (await preview(server, create("a", "b", "c"))).preview.changes.map(({ record }) => record);
  await server.run(create("a", "b", "c"));
  const spots = (elements) => elements.map(({ name, x, y }) => [name, x, y]);
  expect(spots((await server.model()).elements)).toEqual(spots(shown));
});
