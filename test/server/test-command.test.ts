import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { create, named } from "../support/scripts.ts";
import { launch, scratchFolder, startServer } from "../support/server.ts";

const examples = fileURLToPath(new URL("../../examples/tests", import.meta.url));

/** A Tonel file with the class on line 1, and a method on each further line. */
const tonel = (name, superclass, ...methods) =>
  [
    `Class { #name : '${name}', #superclass : '${superclass}' }`,
    ...methods.map((each) => `${name} ${each}`),
  ].join("\n");
const tankTest = (...methods) => tonel("TankTest", "TestCase", ...methods);

function runTests(files, args = Object.keys(files)) {
  const cwd = scratchFolder();
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), contents);
  }
  return launch(["test", ...args], { cwd }).ended;
}

test("the example passes, and prints only its count", async () => {
  expect(await runTests({}, [examples])).toEqual({
    code: 0,
    stdout: "3 ran, 3 passed, 0 skipped, 0 expected failures, 0 failures, 0 errors, 0 passed unexpected\n",
    stderr: "",
  });
});

test("each defect is named with its message, file and line", async () => {
  const { code, stdout } = await runTests({
    "tank.st": tonel("Tank", "Object", ">> share: n [ ^ 10 / n ]"),
    "tests.st": tankTest(
      ">> testError [ Tank new share: 0 ]",
      ">> testFailure [ 'filling' traceCr.\n self assert: 3 equals: 4 ]",
      ">> testKnown [ <expectedFailure> self fail ]",
      ">> testMended [ <expectedFailure> ]",
      ">> testSkipped [ self skip ]",
    ),
    "more.st": "TankTest compile: 'testScripted ''a'' size.\n  Warning signal: ''Low'''",
  });
  expect(stdout).toBe(`ERROR TankTest>>#testError
    ZeroDivide: Cannot divide by zero. Check the divisor first.
    at tank.st:2:25 (Tank>>share:)
    at tests.st:2:34 (TankTest>>testError)

FAILED TankTest>>#testFailure
    Got 3 instead of 4.
    at tests.st:4:7 (TankTest>>testFailure)
    Transcript: filling

PASSED UNEXPECTEDLY TankTest>>#testMended
    It is marked as an expected failure. Remove the mark.
    at tests.st:6:13 (TankTest>>testMended)

ERROR TankTest>>#testScripted
    Warning: Low
    at more.st:2:11 (TankTest>>testScripted)

5 ran, 0 passed, 1 skipped, 1 expected failure, 1 failure, 2 errors, 1 passed unexpected
`);
  expect(code).toBe(1);
});

test("a folder's files load in any order and encoding, and classes are initialized", async () => {
  const files = {
    "src/a.st": `Extension { #name : #TankTest }\r\nTankTest >> testAll [self assert: Vat new size equals: 'é\r\n' size]`,
    "src/b.st": Buffer.from(
      `\uFEFF${tankTest(">> testFull [ self assert: Full ]", "class >> initialize [ Smalltalk at: #Full put: true ]")}`,
      "utf16le",
    ),
    "src/deep/c.st": tonel("Vat", "Vessel"),
    "src/deep/package.st": "Package { #name : 'Plant' }",
    "src/z.st": "(Object subclass: #Vessel) compile: 'size ^ 2'",
    "src/notes.txt": "Not Smalltalk (",
  };
  expect(await runTests(files, ["src", "src/a.st"])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^2 ran, 2 passed/),
  });
});

test("a test that loops, recurses or hoards is reported, and the next finds map and code untouched", async () => {
  const spoil = `${create("a")}. TankTest compile: 'spoilt ^ 1'`;
  const check = `self assertEmpty: WebHMIElement elements; deny: (self respondsTo: #spoilt). ${spoil}`;
  const loops = tankTest(
    `>> test1 [ ${check} ]`,
    `>> test2 [ ${check}. [ ] repeat ]`,
    ">> test3 [ self test3 ]",
    `>> test4 [ ${check} ]`,
  );
  const looped = await runTests({ "t.st": loops }, ["t.st", "--timeout", "1"]);
  expect(looped.stdout).toMatch(
    /test2\n +TimeLimitExceeded.*\n +at t.st:3:.*test3\n +StackOverflow.*4 ran, 2 passed/s,
  );
  const hoards = tankTest(
    ">> test1 [ | all | all := OrderedCollection new. [ all add: (Array new: 1000000) ] repeat ]",
    `>> test2 [ ${check} ]`,
  );
  const hoarded = await runTests({ "t.st": hoards }, ["t.st", "--timeout", "40"]);
  expect(hoarded.stdout).toMatch(/test1\n +OutOfMemory.*2 ran, 1 passed/s);
  expect([looped.code, hoarded.code]).toEqual([1, 1]);
});

test.each([
  ["a syntax error", tankTest(">> testA [\n 1 + (2 ]"), "t.st:3:6: "],
  ["an unknown variable", tankTest(">> testA [ levl ]"), "t.st:2:21: levl is not defined"],
  ["an unclosed method", tankTest(">> testA [ [ 1 ]"), "t.st:2:20: Expected a ]"],
  [
    "a test written twice",
    tankTest(">> testA [ ]", ">> testA [ ]"),
    "t.st:3:13: TankTest>>testA is already defined at t.st:2:13",
  ],
  ["a missing superclass", tonel("Vat", "Vessel"), "t.st:1:1: Vat needs its superclass Vessel"],
  ["a trait", "Trait { #name : 'TLevel' }", "t.st:1:1: Traits are left out"],
  ["a failing script", "1.\n1 / 0", "t.st:2:3: ZeroDivide"],
  ["a code page", Buffer.from("'é' size", "latin1"), "t.st, line 1, column 2"],
  ["no tests", tankTest(), "No tests were found in t.st"],
])("a file with %s fails with the place and the cause", async (_, contents, words) => {
  expect(await runTests({ "t.st": contents })).toEqual({
    code: 1,
    stdout: "",
    stderr: expect.stringContaining(words),
  });
});

test("--data and --url give a copy of a server's map and classes, and change nothing", async () => {
  const server = await startServer();
  await server.run(
    `${create("a")}. WebHMIElement compile: 'floor ^ 3'. (TestCase subclass: #Stored) compile: 'testNo self fail'`,
  );
  const files = {
    "t.st": tankTest(
      `>> testA [ ${create("b")}. self assert: ${named("a")} floor equals: 3. ${named("a")} remove ]`,
    ),
  };
  const passed = { code: 0, stdout: expect.stringMatching(/^1 ran, 1 passed/) };
  const before = await server.model();
  expect(await runTests(files, ["t.st", "--url", server.url])).toMatchObject(passed);
  expect(await runTests(files, ["t.st", "--data", server.data])).toMatchObject(passed);
  expect(await server.model()).toEqual(before);
  expect((await server.request("api/records", { headers: {} })).ok).toBe(false);

  await server.stop();
  const onDisk = () => [readdirSync(server.data), readFileSync(join(server.data, "webhmi.sqlite"), "hex")];
  const stored = onDisk();
  expect(await runTests(files, ["t.st", "--data", server.data])).toMatchObject(passed);
  expect(onDisk()).toEqual(stored);
  expect(await runTests(files, ["t.st", "--data", "nowhere"])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("no such file"),
  });
});
