import { beforeEach, describe, expect, it } from "vitest";
import { TestScripts } from "./test-scripts.ts";

let scripts: TestScripts;

function define(className: string, ...methods: string[]) {
  for (const method of methods) scripts.print(`${className} compile: '${method}'`);
}

beforeEach(() => {
  scripts = new TestScripts();
  scripts.print("Smalltalk at: #Log put: OrderedCollection new. TestCase subclass: #PumpTest");
});

describe("SUnit", () => {
  it("counts each way that a test can end", () => {
    define(
      "PumpTest",
      "testPass Notification signal",
      "testFail [ self fail ] on: Error do: [ ]",
      "testError 1 / 0",
      "testWarning Warning signal",
      "testSkip self skip",
      "testKnown self fly",
      "testMended <expectedFailure>",
      "testHelper: argument self fail",
      "expectedFailures ^ #(testKnown)",
    );
    expect(scripts.print("PumpTest suite run")).toBe(
      "6 ran, 1 passed, 1 skipped, 1 expected failure, 1 failure, 2 errors, 1 passed unexpected",
    );
  });

  it("tears down after a failure, and counts the test once if that fails too", () => {
    define(
      "PumpTest",
      "setUp Log add: #up",
      "testA Log add: #test. self fail",
      "tearDown Log add: #down. 1 / 0",
    );
    expect(
      scripts.print("result := PumpTest suite run. { result runCount. result failureCount. Log asArray }"),
    ).toBe("#(1 1 #(#up #test #down))");
  });

  it("runs an abstract class's tests in its subclasses only", () => {
    define("PumpTest class", "isAbstract ^ self == PumpTest");
    define("PumpTest", "testShared");
    define("(PumpTest subclass: #BoosterTest)", "testOwn");
    expect(scripts.print("PumpTest suite tests")).toBe(
      "an OrderedCollection(BoosterTest>>#testOwn BoosterTest>>#testShared)",
    );
  });

  it("sets a resource up once for a suite", () => {
    define("(TestResource subclass: #Rig)", "setUp Log add: #up", "tearDown Log add: #down");
    define("PumpTest class", "resources ^ { Rig }");
    define("PumpTest", "testA Log add: #a", "testB Log add: #b");
    expect(scripts.print("PumpTest suite run. Log asArray")).toBe("#(#up #a #b #down)");
  });

  it("ends a script with the failure that runCase lets through", () => {
    define("PumpTest", "testA self assert: 3 equals: 4");
    expect(scripts.failure("(PumpTest selector: #testA) runCase")).toMatchObject({
      class: "TestFailure",
      message: "Got 3 instead of 4.",
    });
  });
});
