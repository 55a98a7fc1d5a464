import { describe, expect, it } from "vitest";
import { TestScripts } from "../test-scripts.ts";

const scripts = new TestScripts();

/** What the script added to `log`, then its value. */
const trace = (source: string) =>
  scripts.print(`log := OrderedCollection new. log add: [ ${source} ] value. log asArray`);

describe("exceptions", () => {
  it.each([
    ["skip handlers of other classes", "[ [ 1 / 0 ] on: NotFound do: [ 1 ] ] on: Error do: [ 2 ]", "#(2)"],
    [
      "run the handler before any clean-up",
      "[ [ 1 / 0 ] ensure: [ log add: 2 ] ] on: Error do: [ log add: 1. 3 ]",
      "#(1 2 3)",
    ],
    [
      "unwind clean-ups from the inside out",
      "[ [ [ 1 / 0 ] ensure: [ log add: 1 ] ] ifCurtailed: [ log add: 2 ] ] on: Error do: [ 3 ]",
      "#(1 2 3)",
    ],
    ["skip ifCurtailed: on a normal end", "[ 1 ] ifCurtailed: [ log add: 0 ]", "#(1)"],
    [
      "retry",
      "[ log size < 2 ifTrue: [ Error signal ]. 9 ] on: Error do: [ :e | log add: 0. e retry ]",
      "#(0 0 9)",
    ],
    [
      "resume again and again",
      "[ Warning signal + Warning signal ] on: Warning do: [ :e | e resume: 2 ]",
      "#(4)",
    ],
    [
      "resume the first signal after pass",
      "[ [ Warning signal + 1 ] on: Warning do: [ :e | e pass. 0 ] ] on: Warning do: [ :e | e resume: 5 ]",
      "#(6)",
    ],
    [
      "come back to the handler after outer",
      "[ [ Warning signal ] on: Warning do: [ :e | e return: e outer + 1 ] ] on: Warning do: [ :e | e resume: 5 ]",
      "#(6)",
    ],
    [
      "give a handler's own error to the handlers outside it",
      "[ [ [ 1 / 0 ] on: NotFound do: [ 1 ] ] on: ZeroDivide do: [ NotFound signal ] ] on: Error do: [ 2 ]",
      "#(2)",
    ],
    ["resume an unknown message", "[ 3 fly + 1 ] on: MessageNotUnderstood do: [ :e | e resume: 1 ]", "#(2)"],
    [
      "refuse to resume an Error",
      "[ [ Error signal ] on: Error do: #resume ] on: IllegalResumeAttempt do: [ 1 ]",
      "#(1)",
    ],
  ])("%s", (_, source, expected) => {
    expect(trace(source)).toBe(expected);
  });

  it("run clean-ups for a return and for an unhandled error", () => {
    scripts.print("count := 0. [ ^ 1 ] ensure: [ count := count + 1 ]");
    scripts.failure("[ 1 / 0 ] ensure: [ count := count + 1 ]");
    expect(scripts.print("count")).toBe("2");
  });

  it("cannot be cancelled by a clean-up once unhandled", () => {
    expect(scripts.failure("[ 1 / 0 ] ensure: [ ^ 1 ]").class).toBe("ZeroDivide");
  });

  it("cannot be returned from after their handler has ended", () => {
    expect(scripts.failure("([ 1 / 0 ] on: Error do: [ :e | e ]) return: 1").message).toContain(
      "running handler",
    );
  });

  it("take a user's default action, and report a user's description", () => {
    scripts.print("(Error subclass: #Mild) compile: 'defaultAction ^ 7'");
    expect(scripts.print("Mild signal + 1")).toBe("8");
    scripts.print("(Error subclass: #Odd) compile: 'messageText ^ nil'; compile: 'description ^ #Strange'");
    expect(scripts.failure("Odd signal").message).toBe("Strange");
  });

  it("point at evaluate: when they come from its text", () => {
    expect(scripts.failure("1.\nCompiler evaluate: '1 / 0'")).toMatchObject({
      class: "ZeroDivide",
      line: 2,
      column: 10,
    });
  });

  it("carry a user's class and text", () => {
    const error = scripts.failure("(Error subclass: #Overheated) signal: 'Too hot'");
    expect(error).toMatchObject({ class: "Overheated", message: "Too hot" });
  });
});
