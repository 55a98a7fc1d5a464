import { describe, expect, it } from "vitest";
import { TestScripts } from "../test-scripts.ts";

const scripts = new TestScripts();

describe("the report of a failed script", () => {
  it.each([
    ["1 +\n  (2 factorail)", "MessageNotUnderstood", 2, 6, "Did you mean #factorial?"],
    ["| total |\ntotl + 1", "UndeclaredVariable", 2, 1, "Did you mean total?"],
    ["1.\nOrderedColection new", "UndeclaredVariable", 2, 1, "Did you mean OrderedCollection?"],
    ["Zyxwv new", "UndeclaredVariable", 1, 1, "as a class, or as a global"],
    ["Stopwatch new", "NotSupported", 1, 1, "timeToRun"],
    ["fresh := fresh + 1", "UndeclaredVariable", 1, 10, "fresh is not defined"],
    ["#(1 2) collect: [ :each |\n  each / 0 ]", "ZeroDivide", 2, 8, "divide by zero"],
    ["#() asOrderedCollection removeFirst", "CollectionIsEmpty", 1, 25, "empty"],
    ["#(1 2) at: 3", "SubscriptOutOfBounds", 1, 8, "from 1 to 2"],
    ["Dictionary new at: #a", "KeyNotFound", 1, 16, "no key #a"],
    ["#(1) detect: #even", "NotFound", 1, 6, "#even"],
    ["3 + nil", "Error", 1, 3, "nil is not a number"],
    ["'a' , 3", "Error", 1, 5, "asString"],
    ["1 + (2", "SyntaxError", 1, 5, "never closed"],
    ["1. thisContext", "NotSupported", 1, 4, "left out"],
    ["Delay forSeconds: 1", "NotSupported", 1, 1, "another script later"],
    ["[ ] fork", "NotSupported", 1, 5, "one at a time"],
    ["1 become: 2", "NotSupported", 1, 3, "left out"],
    ["| s | s := 'ab'.\n[ s := s , s ] repeat", "LimitExceeded", 2, 10, "too large"],
    ["| f | f := [ f value ].\nf value", "StackOverflow", 1, 16, "recursion"],
  ])("says what and where for %s", (source, errorClass, line, column, words) => {
    const message = expect.stringContaining(words);
    expect(scripts.failure(source)).toMatchObject({ class: errorClass, line, column, message });
  });

  it("lists Smalltalk's frames, innermost first", () => {
    scripts.print(
      "(Object subclass: #Meter) compile: 'read ^ #(0) collect: [ :each | 1 / each ]'. old := [ Meter new read ]",
    );
    expect(scripts.failure("1.\nold value").stack).toEqual([
      "Number>>/",
      "[] in Meter>>read",
      "SequenceableCollection>>collect:",
      "Meter>>read",
      "[] in an earlier script",
      "script, line 2",
    ]);
  });

  it("points at the script's send for a recursion among methods", () => {
    scripts.print("(Object subclass: #Spiral) compile: 'down ^ self down'");
    const error = scripts.failure("1.\n[ 2 ] value + Spiral new down");
    expect(error).toMatchObject({ class: "StackOverflow", line: 2, column: 26 });
    expect(error.stack?.[0]).toBe("Spiral>>down");
    expect(error.stack?.length).toBeLessThan(40);
  });

  it("finds the script's send beneath a thousand frames", () => {
    scripts.print("Integer compile: 'sink ^ self = 0 ifTrue: [ 1 / self ] ifFalse: [ (self - 1) sink ]'");
    expect(scripts.failure("[ 1000 sink ] value")).toMatchObject({ class: "ZeroDivide", column: 8 });
  });

  it("points at the loop that ran out of time", () => {
    expect(scripts.failure("1 + 1.\n[ true ] whileTrue: [ 3 + 4 ]", 50)).toMatchObject({
      class: "TimeLimitExceeded",
      line: 2,
      column: 10,
    });
  });
});
