import { expect, test } from "vitest";
import { startServer } from "../support/server.ts";

const define = (slots, expected) =>
  `Object subclass: 'Pump' instanceVariableNames: '${slots}' classVariableNames: '' package: 'Plant' ifDefinitionIs: ${expected}`;

test("an edit that started from an old text is refused, and changes nothing", async () => {
  const server = await startServer({ args: ["--empty"] });
  const edits = [
    define("flow", "nil"),
    define("flow rate", "#('Object' 'flow' '' 'Plant')"),
    "Pump class instanceVariableNames: 'count' ifNamesAre: ''",
    "Pump comment: 'Moves water.' ifCommentIs: ''",
    "Pump compile: 'rate ^ 1' classified: 'accessing' ifSourceIs: nil",
    "Pump compile: 'rate ^ 2' classified: 'accessing' ifSourceIs: 'rate ^ 1'",
    "Pump class compile: 'rate ^ 3' classified: 'accessing' ifSourceIs: nil",
    "Pump class removeSelector: #rate ifSourceIs: 'rate ^ 3'",
  ];
  for (const edit of edits) {
    await server.run(edit);
    expect(await server.post("api/eval", edit), edit).toMatchObject({ error: { class: "EditConflict" } });
  }
  expect(await server.run("{ Pump new rate. Pump instSize. Pump class selectors }")).toBe("#(2 2 #())");
});

test("an expected failure is told from a pass, and fails once it passes", async () => {
  const server = await startServer({ args: ["--empty"] });
  await server.run("TestCase subclass: #PumpTest");
  await server.run(
    "PumpTest compile: 'testLeak <expectedFailure> 1 / 0'; compile: 'testFixed <expectedFailure>'",
  );
  expect(await server.run("(PumpTest selector: #testLeak) debugVerdict")).toBe("#expectedFailure");
  expect(await server.post("api/eval", "(PumpTest selector: #testFixed) debugVerdict")).toMatchObject({
    error: { class: "TestFailure" },
  });
});
