import { expect, test } from "vitest";
import { elementRoom } from "../../shared/model/geometry.ts";
import { awkwardName, create, createMany, named } from "../support/scripts.ts";
import { startServer } from "../support/server.ts";

/** A server with the elements a, b and c, each in a workspace variable of its name. */
async function withThree() {
  const server = await startServer();
  await server.run(`${create("a", "b", "c")}. a := ${named("a")}. b := ${named("b")}. c := ${named("c")}`);
  return server;
}

async function expectAnswers(server, examples) {
  for (const [script, printed] of examples)
    expect([script, await server.run(script)]).toEqual([script, printed]);
}

test("elements are added, found, changed and removed", async () => {
  await expectAnswers(await withThree(), [
    [
      "WebHMIElement Add: (WebHMIElement new createElement: 'd' withType: WebHMIElementType server)",
      "a WebHMIElement('d')",
    ],
    ["WebHMIElement add: a. WebHMIElement elements collect: #elName", "#('a' 'b' 'c' 'd')"],
    ["{ a state. a usage. a elType typeName. a == (WebHMIElement named: #a) }", "#('on' 0 'router' true)"],
    [
      "{ (WebHMIElement elementFromCollection: 'a') = a. WebHMIElement elementFromCollection: 'x' }",
      "#(true false)",
    ],
    [
      "{ a switch state. a switch state. (a state: #off) state. (a state: 'on') state }",
      "#('off' 'on' 'off' 'on')",
    ],
    ["{ (a usage: 100) usage. (a usage: 1/2) usage }", "#(100 0.5)"],
    ["a elName: 'x'. b elName: 'a'. a elName: 'b'. { a elName. b elName }", "#('b' 'a')"],
    ["a elName at: 1 put: $z. a elName", "'b'"],
    ["WebHMIElement Remove: a; remove: b; RemoveByName: 'c'; removeByName: 'd'; elements", "#()"],
    ["{ a. a isOnMap }", "an Array(a WebHMIElement(not on the map) false)"],
  ]);
});

test("a widget is a live view of the place", async () => {
  await expectAnswers(await withThree(), [
    ["widget := a widget. a xPos: 140.01 yPos: -3. { widget xPos. widget yPos }", "#(140.01 -3)"],
    ["widget xPos: 5; yPos: 6. a position", "(5@6)"],
    ["widget xPos: 29 yPos: -31. a moveBy: 2 @ 0; snapToGrid: 20. { a xPos. a yPos }", "#(40 -40)"],
  ]);
});

test("a type is a value", async () => {
  await expectAnswers(await withThree(), [
    ["a elType typeName: 'changed'. a elType typeName", "'router'"],
    [
      "type := WebHMIElementType new typeName: 'pump'; imageOn: 'img/p.svg'; imageOff: 'img/q.svg'. a elType: type; elType",
      "a WebHMIElementType('pump')",
    ],
    [
      "type imageOn: 'img/later.svg'. { a elType imageOn. a elType imageOff. b elType typeName }",
      "#('img/p.svg' 'img/q.svg' 'router')",
    ],
    ["WebHMIElementType router typeName: 'x'. WebHMIElementType router = b elType", "true"],
    [
      "#(default server workstation) collect: [ :each | (WebHMIElementType perform: each) typeName ]",
      "#('undefined' 'server' 'workstation')",
    ],
  ]);
});

test("properties hold numbers, strings and booleans under any name", async () => {
  await expectAnswers(await withThree(), [
    [
      "a at: #rack put: '007'; at: 'load' put: 1.5; at: #up put: false. { a at: 'rack'. a at: #load. a at: #up }",
      "#('007' 1.5 false)",
    ],
    ["a at: #constructor ifAbsent: [ #none ]", "#none"],
    ["a at: '__proto__' put: 7. a removeKey: #rack. a at: #up put: nil. a keys", "#(#load #__proto__)"],
    ["a at: '__proto__'", "7"],
  ]);
});

test("links can be parallel or loop, carry a usage each way, and go with their element", async () => {
  await expectAnswers(await withThree(), [
    ["link := a linkTo: b. b linkTo: a. a linkTo: a. a linkTo: c. a links size", "4"],
    ["a neighbours collect: #elName", "#('b' 'a' 'c')"],
    [
      "link usageFrom: a put: 70; usageFrom: b put: 5. { link usageFrom: link from. link usageFrom: link to }",
      "#(70 5)",
    ],
    [
      "link label: 'up'; capacity: 1000. a elName: 'x'. { (WebHMILink withId: link id) label. link capacity }",
      "#('up' 1000)",
    ],
    ["link", "a WebHMILink('x' to 'b')"],
    ["b unlinkFrom: a. { a links size. b links size }", "#(2 0)"],
    ["(b linkTo: c) remove. WebHMIElement Remove: a. WebHMILink links", "#()"],
  ]);
});

test("duplicates get the next names, their own links and free spots", async () => {
  const server = await withThree();
  await expectAnswers(server, [
    [
      "a linkTo: b; linkTo: c; at: #k put: 1. copies := WebHMIElement duplicateAll: { a. b }. copies collect: #elName",
      "#('a 2' 'b 2')",
    ],
    [
      "{ copies first neighbours collect: #elName. copies first at: #k. a duplicate elName }",
      "#(#('b 2') 1 'a 3')",
    ],
  ]);
  await server.run(createMany(60));
  await server.run(create("last"));
  const { elements } = await server.model();
  const covers = (one, other) =>
    one !== other &&
    Math.abs(one.x - other.x) < elementRoom.width &&
    Math.abs(one.y - other.y) < elementRoom.height;
  expect(elements.filter((one) => elements.some((other) => covers(one, other)))).toEqual([]);
});

test("single random events change one element, and repeat with a seed", async () => {
  const server = await withThree();
  const draws =
    "WebHMIEventCaster seed: 3. (1 to: 200) collect: [ :i | WebHMIEventCaster getRandomPosition ]";
  expect(await server.run(draws)).toBe(await server.run(draws));
  await expectAnswers(server, [
    [`([ ${draws} ] value) asSet asArray sorted`, "#(1 2 3)"],
    ["WebHMIEventCaster castRandomSwitchChange. WebHMIElement elements count: #isOff", "1"],
    [
      "WebHMIEventCaster castRandomUsageChange. WebHMIElement elements count: [ :each | each usage > 0 ]",
      "1",
    ],
  ]);
});

test("an awkward name is stored and answered as it was typed", async () => {
  const server = await startServer();
  expect(await server.run(`${create(awkwardName)}. ${named(awkwardName)} elName`)).toBe(
    `'O''Hare "<b>#1</b>" Ж'`,
  );
  expect((await server.model()).elements[0].name).toBe(awkwardName);
});

test("bad input gets one clear message with its place, and its script changes nothing", async () => {
  const server = await withThree();
  const before = await server.model();
  const cases = [
    ["a usage: (3", "SyntaxError", 10, ")"],
    ["a swich", "MessageNotUnderstood", 3, "#switch"],
    ["WebHMIElemnt elements", "UndeclaredVariable", 1, "WebHMIElement"],
    ["WebHMIElement named: 'aa'", "NotFound", 15, "No element is named 'aa'. Did you mean 'a'?"],
    ["a elName: 'b'", "NameTaken", 3, "already named 'b'"],
    ["WebHMIElement new createElement: '' withType: WebHMIElementType router", "InvalidValue", 19, "empty"],
    [
      "WebHMIElement new createElement: 'z' withType: 3",
      "Error",
      19,
      "Expected a WebHMIElementType, but got 3",
    ],
    ["WebHMIElement Add: WebHMIElement new", "NotFound", 15, "createElement:withType:"],
    ["WebHMIElement Remove: (WebHMIElement elementFromCollection: 'x')", "Error", 15, "but got false"],
    ["a usage: 101", "InvalidValue", 3, "from 0 to 100, and 101 is not"],
    ["a usage: 'high'", "Error", 3, "Expected a number, but got 'high'"],
    ["a state: #broken", "InvalidValue", 3, "'on' or 'off'"],
    ["a xPos: Float nan yPos: 0", "InvalidValue", 3, "finite"],
    ["a widget yPos: Float infinity", "InvalidValue", 10, "finite"],
    ["a at: #missing", "KeyNotFound", 3, "'a' has no property #missing"],
    ["a at: #k put: #(1)", "Error", 3, "a number, a String or a Boolean"],
    ["a at: #k put: 20 factorial", "InvalidValue", 3, "lose digits"],
    ["a remove; switch", "NotFound", 11, "no longer on the map"],
    ["(a linkTo: b) usageFrom: c", "InvalidValue", 15, "neither end"],
    ["WebHMILink withId: 99", "NotFound", 12, "No link has the id 99"],
    ["WebHMIEventCaster rate: 0", "InvalidValue", 19, "above 0"],
    ["WebHMIServer startServerOnPort: 70000", "InvalidValue", 14, "65535"],
    ["WebHMI scale: 0", "InvalidValue", 8, "above 0"],
  ];
  for (const [script, errorClass, column, message] of cases) {
    const response = await server.request("api/eval", { method: "POST", body: `c switch.\n${script}` });
    expect([script, response.status, (await response.json()).error]).toMatchObject([
      script,
      422,
      { class: errorClass, line: 2, column, message: expect.stringContaining(message) },
    ]);
  }
  expect(await server.model()).toEqual(before);
});

test("a variable that holds a rolled-back element never comes to mean another", async () => {
  const server = await startServer();
  await expect(
    server.run("ghost := WebHMIElement new createElement: 'a' withType: #router. 1 / 0"),
  ).rejects.toThrow();
  await server.run(create("b"));
  await expect(server.run("ghost elName")).rejects.toThrow("no longer on the map");
});
