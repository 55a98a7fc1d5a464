import { expect, test } from "vitest";
import { smalltalk } from "../../shared/syntax/literals.ts";
import { startServer } from "../support/server.ts";

const renamed = (from, to) =>
  smalltalk`self deprecated: 'Use the new one.' transformWith: ${`\`@r ${from}`} -> ${`\`@r ${to}`}`.text;

/** A server with a Pump, some of whose methods are deprecated, and a Plant to call them from. */
async function plant() {
  const server = await startServer();
  const define = (home, ...sources) =>
    server.run(
      sources.map((each) => `${home} compile: ${smalltalk`${each}`} classified: 'running'`).join(". "),
    );
  await server.run("Object subclass: #Pump. Object subclass: #Plant. Object subclass: #Fan");
  await define(
    "Pump",
    "flowRate ^ 3",
    `rate ${renamed("rate", "flowRate")}. ^ self flowRate`,
    "take: b from: a ^ a - b",
    `from: a take: b ${renamed("from: `@a take: `@b", "take: `@b from: `@a")}. ^ a - b`,
    "speed self deprecated: 'Ask for the rate.' on: '2026-01-05' in: '1.2'. ^ 7",
  );
  await define("Fan", "rate ^ 10");
  return {
    server,
    define,
    async run(script) {
      const { value, transcript = "", error } = await server.post("api/eval", script);
      return { value: value ?? error.class, logged: transcript.split("\n").filter(Boolean) };
    },
    sourceOf: async (method) =>
      (await server.run(`(${method}) sourceCode`)).slice(1, -1).replaceAll("''", "'"),
  };
}

test("each call is rewritten as it happens, in loops and blocks too, and stays so after kill -9", async () => {
  const { server, define, run, sourceOf } = await plant();
  const source = `run
    "rate stays here"
    | sum |
    sum := 0.
    1 to: 3 do: [ :i | sum := sum + Pump new rate + Fan new rate + Pump new   rate ].
    #(1 2) do: [ :i | sum := sum + (Pump new from: Pump new rate take: i) ].
    false ifTrue: [ Pump new rate ].
    ^ sum`;
  await define("Plant class", source);
  expect(await run("Plant run. 1 / 0")).toMatchObject({ value: "ZeroDivide" });
  expect(await sourceOf("Plant class >> #run")).toBe(source);

  expect(await run("Plant run")).toEqual({
    value: "51",
    logged: ["rate", "from:take:"].map(
      (selector) =>
        `Pump>>${selector} is deprecated, and Plant class>>run calls it. Use the new one. [The call was rewritten.]`,
    ),
  });
  const expected = source
    .replace(
      "Pump new rate + Fan new rate + Pump new   rate",
      "Pump new flowRate + Fan new rate + Pump new   flowRate",
    )
    .replace("from: Pump new rate take: i", "take: i from: Pump new flowRate");
  expect(await sourceOf("Plant class >> #run")).toBe(expected);
  expect(await run("Plant run")).toEqual({ value: "51", logged: [] });

  const logged = smalltalk`(WebHMIChangeLog entriesFor: 'Plant class>>run') anySatisfy: [ :each |
    each oldSource = ${source} and: [ each newSource = ${expected} ] ]`;
  expect(await server.run(logged.text)).toBe("true");

  await server.stop("SIGKILL");
  const restarted = await startServer({ data: server.data });
  const stored = smalltalk`{ (Plant class >> #run) sourceCode = ${expected}. (Plant class >> #run) protocolName }`;
  expect(await restarted.run(stored.text)).toBe("#(true #running)");
});

test("only a call that is written out in a user's method is rewritten, and a bad rule only warns", async () => {
  const { server, define, run, sourceOf } = await plant();
  const indirect =
    "indirect ^ (Pump new perform: #rate) + ({ Pump new } collect: #rate) first + Fan new rate";
  await define(
    "Plant",
    indirect,
    "cascade ^ Pump new rate; yourself; rate",
    "bad ^ Pump new a + Pump new b + Pump new c",
  );
  expect(await run("Plant new indirect")).toEqual({
    value: "16",
    logged: ["Pump>>rate is deprecated, and Plant>>indirect calls it. Use the new one."],
  });
  expect(await sourceOf("Plant >> #indirect")).toBe(indirect);
  await run("Plant new cascade");
  expect(await sourceOf("Plant >> #cascade")).toBe("cascade ^ Pump new flowRate; yourself; flowRate");

  await server.run("Pump subclass: #BigPump");
  await define("BigPump", "double ^ super rate * 2");
  expect(await run("BigPump new double")).toMatchObject({ value: "6" });
  expect(await sourceOf("BigPump >> #double")).toBe("double ^ super flowRate * 2");

  await define("Pump", `printOn: s ${renamed("printOn: `@s", "show: `@s")}. s << 'pump'`);
  expect((await run("Pump new printString")).logged).toHaveLength(1);
  expect(
    await server.run("(Object methods select: [ :m | m sourceCode includesSubstring: 'self show:' ]) size"),
  ).toBe("0");

  await define(
    "Pump",
    `a ${renamed("a", "new:")}. ^ 1`,
    `b ${renamed("b", "at: nowhere")}. ^ 2`,
    "c self deprecated: 'No.' transformWith: 3. ^ 3",
  );
  expect(await run("Plant new bad")).toEqual({
    value: "6",
    logged: ["does not parse", "nowhere", "two strings"].map((reason) => expect.stringContaining(reason)),
  });
});

test("a rule may lead to another deprecated method, and may have a condition", async () => {
  const { define, run, sourceOf } = await plant();
  const conditional = `pace ${renamed("pace", "rate")} when: [ :warning | warning callerName = 'Plant>>one' ]. ^ 3`;
  await define("Pump", conditional);
  await define("Plant", "one ^ Pump new pace", "two ^ Pump new pace");
  await run("2 timesRepeat: [ Plant new one; two ]");
  expect(await sourceOf("Plant >> #one")).toBe("one ^ Pump new flowRate");
  expect(await sourceOf("Plant >> #two")).toBe("two ^ Pump new pace");
});

test("a warning is logged once for each caller, can be handled, and obeys the settings", async () => {
  const { server, define, run, sourceOf } = await plant();
  await define(
    "Plant",
    "one ^ Pump new speed + Pump new speed",
    "two ^ Pump new speed",
    "three ^ Pump new rate",
  );
  const line = (caller) =>
    `Pump>>speed is deprecated since 1.2 (2026-01-05), and ${caller} calls it. Ask for the rate.`;
  const script = "3 timesRepeat: [ Plant new one. Pump new speed ]. Pump new speed";
  expect((await server.post("api/eval?preview=1", script)).transcript).toContain(line("Plant>>one"));
  expect(await run(script)).toEqual({ value: "7", logged: [line("Plant>>one"), line("a script")] });
  expect(await run(script)).toEqual({ value: "7", logged: [line("a script")] });
  expect(await run("[ Plant new two ] on: Warning do: #resume")).toEqual({ value: "7", logged: [] });

  const counting =
    "| n | n := 0. [ 1 to: 1500 do: [ :i | Pump new speed ] ] on: Deprecation do: [ :w | n := n + 1. w resume ]. n";
  expect(await server.run(counting)).toBe("1500");
  expect(await run("1 to: 1500 do: [ :i | Pump new speed ]. 0")).toEqual({
    value: "0",
    logged: [line("a script")],
  });

  await server.run("Deprecation showWarning: false; activateTransformations: false");
  expect(await run("Plant new two + Plant new three")).toEqual({ value: "10", logged: [] });
  expect(await sourceOf("Plant >> #three")).toBe("three ^ Pump new rate");
  await server.run("Deprecation raiseWarning: true");
  expect(await run("Plant new two")).toMatchObject({ value: "Deprecation" });
  expect(await run("Deprecation raiseWarning: 'no'")).toMatchObject({ value: "InvalidValue" });

  await define("Fan class", "isDeprecated ^ true");
  await define("Plant class", "isDeprecated ^ 1 / 0");
  await server.run(`{ PackageManifest -> #ManifestOld. Object -> #Valve } do: [ :each |
    each key subclass: each value instanceVariableNames: '' classVariableNames: '' package: 'Old' ]`);
  await define("ManifestOld class", "isDeprecated ^ true");
  const facts = `{ (Deprecation deprecatedClasses collect: #name) sorted. Deprecation deprecatedPackageNames.
    (Pump >> #rate) isDeprecated. (Pump >> #flowRate) isDeprecated }`;
  expect(await server.run(facts)).toBe("#(#(#Fan #ManifestOld #Valve) #(#Old) true false)");
});
