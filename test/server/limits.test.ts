import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { create, createMany, named } from "../support/scripts.ts";
import { bearer, startServer } from "../support/server.ts";
import { connect } from "../support/sockets.ts";

const MiB = 2 ** 20;
const withTimeLimit = (seconds) => startServer({ args: ["--empty", "--script-timeout", String(seconds)] });

test("a script of 1 MiB runs, and one byte more is refused, by HTTP and by socket", async () => {
  const server = await startServer();
  const client = await connect(server);
  const largest = "3 + 4".padEnd(MiB);
  expect([await server.run(largest), (await client.evaluate(largest)).value]).toEqual(["7", "7"]);
  const error = { class: "LimitExceeded", message: "The script is larger than the limit of 1 MiB." };
  const response = await server.request("api/eval", { method: "POST", body: `${largest} ` });
  expect([response.status, await response.json()]).toEqual([413, { ok: false, error }]);
  expect((await client.evaluate(`${largest} `)).error).toEqual(error);
});

test.each([
  ["api/import?name=a.graphml", 64],
  ["api/icons?name=a.png", 2],
])("%s refuses a body past %i MiB, also one of unstated length", async (path, limit) => {
  const server = await startServer();
  const bytes = new Uint8Array(limit * MiB + 1);
  for (const body of [bytes, new Blob([bytes]).stream()]) {
    const response = await server.request(path, { method: "POST", headers: bearer, body, duplex: "half" });
    expect([response.status, (await response.json()).error.message]).toEqual([
      413,
      expect.stringContaining(`${limit} MiB`),
    ]);
  }
});

test("nesting past 500 levels is refused, and a long result is cut and marked", async () => {
  const server = await startServer();
  const nested = (depth) => `${"(".repeat(depth)}7${")".repeat(depth)}`;
  expect(await server.run(nested(500))).toBe("7");
  await expect(server.run(nested(501))).rejects.toThrow("500");
  const printed = await server.run("String new: 300000 withAll: $x");
  expect(printed.length).toBeLessThan(100_200);
  expect(printed).toMatch(/^'x{99900,}[^x].*cut/s);
});

test("past 1,000 waiting scripts a connection is refused, and the waiting ones still run", async () => {
  const client = await connect(await withTimeLimit(1));
  const results = await Promise.all(
    ["[ true ] whileTrue", ...Array(1001).fill("1")].map((script) => client.evaluate(script)),
  );
  expect(results.filter(({ ok }) => ok)).toHaveLength(1000);
  expect(results.at(-1).error).toMatchObject({
    class: "LimitExceeded",
    message: expect.stringContaining("1,000"),
  });
});

test("an endless loop is stopped and rolled back while readings go on, and variables outlive it", async () => {
  const server = await withTimeLimit(1);
  await server.run(`${createMany(5)}. kept := 42. WebHMIEventCaster rate: 100; start`);
  const client = await connect(server);
  const framesBefore = client.frames.length;
  const { error } = await client.evaluate(
    `${create("doomed")}. [ [ true ] whileTrue ] ensure: [ [ true ] whileTrue ]`,
  );
  expect(error).toMatchObject({ class: "TimeLimitExceeded", message: expect.stringContaining("1 s") });
  expect(client.frames.length - framesBefore).toBeGreaterThan(5);
  expect(await server.run("{ kept. WebHMIElement elementFromCollection: 'doomed' }")).toBe("#(42 false)");
});

test("a script that comes after the runner has waited past its time limit is run, once", async () => {
  const server = await withTimeLimit(0.5);
  await server.run("count := 0");
  const page = await connect(server, { path: "ws?author=patient" });
  // Two heartbeats lie further apart than the time limit.
  await page.frame(() => page.ofType("heartbeat").length === 2);
  expect(await server.run("count := count + 1")).toBe("1");
});

test("hoarding memory ends the runner, and a new one goes on from the records", async () => {
  const server = await withTimeLimit(50);
  await server.run(create("a"));
  const hoard = "all := OrderedCollection new. [ all add: (Array new: 1000000) ] repeat";
  const { error } = await server.post("api/eval", `${named("a")} usage: 9. ${hoard}`);
  expect(error).toMatchObject({ class: "OutOfMemory", message: expect.stringContaining("512 MiB") });
  expect(await server.run(`${named("a")} usage`)).toBe("0");
});

test.each(["SIGKILL", "SIGSTOP"])("a runner that gets %s is replaced", async (signal) => {
  const server = await withTimeLimit(0.5);
  await server.run(create("a"));
  process.kill(Number(execFileSync("pgrep", ["-P", String(server.child.pid)])), signal);
  await expect
    .poll(() => server.post("api/eval", `${named("a")} elName`))
    .toEqual({ ok: true, value: "'a'" });
  expect((await server.request("healthz")).status).toBe(200);
});

test("recursion 10,000 deep works, and endless recursion is an error", async () => {
  const server = await startServer();
  expect(
    await server.run("f := [ :n | n = 0 ifTrue: [ 0 ] ifFalse: [ 1 + (f value: n - 1) ] ]. f value: 10000"),
  ).toBe("10000");
  const throughTheLibrary = `g := [ :n | n = 0 ifTrue: [ 0 ] ifFalse: [
    [ #(1) inject: 1 into: [ :sum :each | sum + (g value: n - 1) ] ] on: Error do: [ :error | error pass ] ] ]`;
  expect(await server.run(`${throughTheLibrary}. g value: 10000`)).toBe("10000");
  await expect(server.run("f value: -1")).rejects.toThrow(/recurs/i);
});

test("every kind of runaway script ends in a clear error, is rolled back, and spares the variables", async () => {
  const server = await withTimeLimit(0.5);
  await server.run(`${create("a")}. kept := 42`);
  const runaways = [
    ["[ 1 / 0 ] on: ZeroDivide do: [ :error | error retry ]", "TimeLimitExceeded"],
    ["[ [ true ] whileTrue ] on: Exception do: [ :error | 0 ]", "TimeLimitExceeded"],
    ["[ 1 / 0 ] ensure: [ [ ] repeat ]", "TimeLimitExceeded"],
    ["Object compile: 'again ^ self again'. 3 again", "StackOverflow"],
    ["10 raisedTo: 1000000000", "LimitExceeded"],
    ["1000000000 factorial", "LimitExceeded"],
    ["| text | text := 'x'. [ text := text, text ] repeat", "LimitExceeded"],
    ...["(", "[", "{", "#("].map((bracket) => [bracket.repeat(50_000), "SyntaxError"]),
  ];
  for (const [script, errorClass] of runaways) {
    const { error } = await server.post("api/eval", `[ ${named("a")} usage: 9 ] value. [ ${script} ] value`);
    expect([script.slice(0, 60), error.class]).toEqual([script.slice(0, 60), errorClass]);
    expect(await server.run(`{ kept. ${named("a")} usage. 3 respondsTo: #again }`)).toBe("#(42 0 false)");
  }
});
