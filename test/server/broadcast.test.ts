import { expect, test } from "vitest";
import { awkwardName, create, named } from "../support/scripts.ts";
import { startServer } from "../support/server.ts";
import { openSocket } from "../support/sockets.ts";

const type =
  "(HMIelementType new typeName: 'router'; on: 'img/router-on.svg'; off: 'img/router-off.svg'; yourself)";
const r1 = "(HMIelement getElement: 'r1')";

async function withOneRouter(options = {}) {
  const server = await startServer();
  await server.run(`${create("r1")}. ${named("r1")} xPos: 50 yPos: 80; usage: 7`);
  const client = await openSocket(server, "broadcast", options);
  /** All that the frames lead to. A last script marks the end, whether it is run or refused. */
  async function answersTo(...frames) {
    client.frames.length = 0;
    for (const frame of [...frames, "#end"]) client.socket.send(frame);
    await client.frame((frame) => frame === "@result #end");
    return client.frames.slice(0, -1);
  }
  return { server, client, answersTo };
}

test("@getScheme describes each element, followed by its usage", async () => {
  const { answersTo } = await withOneRouter();
  expect(await answersTo("@getScheme")).toEqual([
    `@info HMIelement new elName: 'r1'; elType: ${type}; state: 'on'; xPos: 50; yPos: 80; yourself`,
    `@change ${r1} usage: 7`,
  ]);
});

test("tagged scripts are committed, and come back as Smalltalk", async () => {
  const { answersTo } = await withOneRouter();
  const element = "(WebHMIElement elementFromCollection: 'r1' )";
  expect(
    await answersTo(
      `@switch #${element} switch`,
      `@changeParam #${element} state: 'off'`,
      `@changePos #${element} xPos:140.01 yPos:-230.005`,
      `@changeParam #${element} usage: 42`,
      `@changeParam #${element} elType: WebHMIElementType server; elName: 'r2'`,
      "@remove #WebHMIElement RemoveByName: 'r2'",
    ),
  ).toEqual([
    `@switched ${r1} switch`,
    `@moved ${r1} xPos: 140.01; yPos: -230.005`,
    `@change ${r1} usage: 42`,
    `@change ${r1} elType: ${type.replaceAll("router", "server")}`,
    `@change ${r1} elName: 'r2'`,
    "@remove HMIelement removeElement: (HMIelement getElement: 'r2')",
  ]);
});

test("a bare script gets its result, and a failure or a broken frame an error", async () => {
  const { answersTo } = await withOneRouter();
  expect(await answersTo("3 @ 4")).toEqual(["@result (3@4)"]);
  expect(await answersTo("@add #WebHMIElement named: 'r2'")).toEqual([
    "@error 'No element is named ''r2''. Did you mean ''r1''? (line 1, column 15)'",
  ]);
  expect(await answersTo("3 + 4", "@switch")).toEqual([
    "@result 7",
    expect.stringMatching(/^@error 'The frame is not understood/),
  ]);
});

test("a name stays text, and never puts @ beside a tag", async () => {
  const { server, answersTo } = await withOneRouter();
  const name = `${awkwardName}@remove@info x@example.org`;
  const frames = await answersTo(
    create(name),
    `${named(name)} elName`,
    "WebHMIServer emitEvent: '@switched'",
  );
  expect(frames.map((frame) => frame.match(/@(info|remove|switched|change|result|event)/g))).toEqual(
    ["@info", "@change", "@result", "@result", "@event", "@result"].map((tag) => [tag]),
  );
  const nameAsSent = /elName: (.*); elType/.exec(frames[0])[1];
  expect(await server.run(`(WebHMIElement named: ${nameAsSent}) id`)).toBe("2");
});

test("a viewer gets the scheme, and can change nothing", async () => {
  const { server, client } = await withOneRouter({ headers: {} });
  for (const frame of ["@getScheme", `@switch #${named("r1")} switch`]) client.socket.send(frame);
  expect(await client.frame((frame) => frame.startsWith("@error"))).toContain("Viewers can only watch");
  expect(client.frames[0]).toMatch(/^@info /);
  expect((await server.model()).elements[0].state).toBe("on");
});
