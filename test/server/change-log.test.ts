import { expect, test } from "vitest";
import { startServer } from "../support/server.ts";
import { connect } from "../support/sockets.ts";

const subclass = (name, superclass = "Object", slots = "") =>
  `${superclass} subclass: #${name} instanceVariableNames: '${slots}'`;

async function withLog(options = {}) {
  const server = await startServer(options);
  const idsNow = async () => (await server.run("WebHMIChangeLog entries collect: #id")).match(/\d+/g) ?? [];
  return {
    ...server,
    /** Runs a script, and answers the entries that it made as a literal array. */
    async change(script) {
      const known = (await idsNow()).length;
      await server.run(script);
      return `#(${(await idsNow()).slice(known).join(" ")})`;
    },
    lines: async () =>
      (await server.run("String lf join: (WebHMIChangeLog entries collect: #printString)"))
        .slice(1, -1)
        .split("\n")
        .map((line) => line.replace(/ by \S+$/, "")),
  };
}

test("real changes are logged in their own commit with who and when, and outlast a restart", async () => {
  const server = await withLog();
  const [ada, bob] = [await connect(server, { path: "ws?author=ada-1" }), await connect(server)];
  bob.socket.send(JSON.stringify({ type: "openTools" }));
  await bob.frame(({ type }) => type === "toolSnapshot");
  const start = Date.now();
  await ada.evaluate(`(${subclass("Pump")}) compile: 'rate ^ 0'; compile: 'rate ^ 1'`);
  const { changes } = await bob.frame(({ type }) => type === "toolChanges");
  expect(changes.map(({ kind }) => kind)).toEqual(["code", "code", "codeChange", "codeChange"]);
  expect(changes[3].record).toMatchObject({
    target: "Pump>>rate",
    before: null,
    after: { source: "rate ^ 1" },
    author: expect.stringContaining("ada-1"),
    time: expect.toSatisfy((time) => time >= start && time <= Date.now()),
  });

  await server.run(`${subclass("Pump")}. Pump compile: 'rate ^ 1'; compile: 'x ^ 1'; removeSelector: #x`);
  await server.post("api/eval", "Pump compile: 'rate ^ 2'. 1 / 0");
  expect(await server.lines()).toEqual(["Pump added", "Pump>>rate added"]);
  await server.run("1 to: 10 do: [ :i | Pump compile: 'm', i printString, ' ^ 1' ]");
  await server.stop();

  const again = await withLog({ data: server.data });
  expect(await again.change("Pump comment: 'Moves water.'")).toBe("#(13)");
  expect(await again.run("WebHMIChangeLog entries last newSource")).toContain('"Moves water."');
  expect(await again.run("DateAndTime now - WebHMIChangeLog entries last time < 1 minute")).toBe("true");
});

test("each kind of change can be reverted", async () => {
  const { run, change, lines } = await withLog();
  const revert = (entries) => run(`WebHMIChangeLog revert: ${entries}`);
  await run(`(${subclass("Pump", "Object", "rate")}) compile: 'rate ^ 1'. ${subclass("Jet", "Pump")}`);

  await revert(await change("Pump compile: 'rate ^ 2'"));
  await revert(await change("Pump removeSelector: #rate"));
  expect(await run("Pump new rate")).toBe("1");

  await revert(await change("Integer compile: 'factorial ^ 0'"));
  expect(await run("3 factorial")).toBe("6");
  expect((await lines()).slice(-2)).toEqual([
    "Integer>>factorial overridden",
    "Integer>>factorial override removed",
  ]);

  const comment = await change("Pump comment: 'Wrong.'");
  await run("Pump addInstVarNamed: #head");
  await revert(comment);
  expect(await run("{ Pump comment. Pump instVarNames }")).toBe("#('' #(#rate #head))");

  await run("Jet compile: 'parent ^ Pump'. kept := Pump new");
  const rename = await change("Pump rename: #Mover");
  expect((await lines()).slice(-2)).toEqual(["Mover renamed from Pump", "Jet>>parent changed"]);
  await revert(`${rename} first`);
  expect(await run("{ kept class. kept rate. Jet new parent }")).toBe("{Pump. 1. Pump}");
  await run(`WebHMIChangeLog reapply: ${rename}`);
  expect(await run("kept class")).toBe("Mover");
  await revert(rename);

  await run("Jet removeFromSystem");
  await run("WebHMIChangeLog entries last revert");
  expect(await run("Jet new parent")).toBe("Pump");
});

test("overwriting a later change warns, and what cannot be reverted is refused whole", async () => {
  const { run, change, post } = await withLog();
  const revert = (entries) => post("api/eval", `WebHMIChangeLog revert: ${entries}`);
  const pump = await change(subclass("Pump", "Object", "rate"));
  await run("Pump compile: 'rate ^ rate'");
  const second = await change("Pump compile: 'rate ^ 2'");
  await run("Pump compile: 'rate ^ 3'");
  expect((await revert(second)).transcript).toContain("overwrites later changes to Pump>>rate.");
  expect((await revert("WebHMIChangeLog entries last")).transcript).toBeUndefined();
  expect(await run("Pump new rate")).toBe("3");

  await run(subclass("Jet", "Pump"));
  const extra = await change("Jet compile: 'extra ^ 1'");
  expect((await revert(`${pump}, ${extra}`)).error.message).toBe(
    "Cannot revert the change to Pump. Pump has the subclass Jet. Remove that first.",
  );
  expect(await run("{ Jet new extra. Pump instVarNames }")).toBe("#(1 #(#rate))");

  await run("Pump removeInstVarNamed: #rate");
  expect((await revert(second)).error.message).toMatch(/^Cannot revert the change to Pump>>rate\. .*rate/);
  await run("Pump rename: #Mover");
  expect((await revert(second)).error.message).toBe(
    "Pump has since been renamed to Mover. Revert that first.",
  );
  expect((await revert("999")).error.class).toBe("NotFound");
  expect((await revert("'Pump'")).error.message).toBe("Expected an integer, but got 'Pump'.");
});

test("a selection is reapplied in an order that works, whatever order it is given in", async () => {
  const { run, change, post } = await withLog();
  await run(`${subclass("Jet")}. ${subclass("Pump")}`);
  const method = await change("Jet addInstVarNamed: #rate; compile: 'rate ^ rate ifNil: [ 7 ]'");
  const slotMovedUp = await change(
    "Jet removeInstVarNamed: #rate; superclass: Pump. Pump addInstVarNamed: #rate",
  );
  await run(`WebHMIChangeLog revert: ${slotMovedUp}`);
  await run(`WebHMIChangeLog reapply: ${slotMovedUp}`);
  const removal = await change("Jet removeFromSystem. Pump removeFromSystem");

  expect((await post("api/eval", `WebHMIChangeLog reapply: ${method} last`)).error.message).toBe(
    "Cannot reapply the change to Jet>>rate. The class Jet is not defined. Bring that back too.",
  );
  await run(`WebHMIChangeLog reapply: ${slotMovedUp}, { ${method} last }`);
  expect(await run("{ Jet new rate. Jet superclass }")).toBe("{7. Pump}");
  await run(`WebHMIChangeLog reapply: ${removal} reversed`);
  expect(await run("Smalltalk includesKey: #Pump")).toBe("false");
});

test("a load of 5,000 methods is logged, and reverted as one", async () => {
  const { run } = await withLog({ args: ["--empty", "--script-timeout", "30"] });
  await run(`${subclass("Big")}. 1 to: 5000 do: [ :i | Big compile: 'm', i printString, ' ^ 1' ]`);
  await run("WebHMIChangeLog revert: WebHMIChangeLog entries allButFirst");
  expect(await run("{ Big selectors size. WebHMIChangeLog entries size }")).toBe("#(0 10000)");
});
