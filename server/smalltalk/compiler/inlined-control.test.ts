import { describe, expect, it } from "vitest";
import { TestScripts } from "../test-scripts.ts";

const scripts = new TestScripts();

describe("an inlined message", () => {
  const subjects = { conditional: ["true", "false"], nilCheck: ["nil", "3"] };
  const cases = [
    ...["ifTrue: A", "ifFalse: A", "ifTrue: A ifFalse: B", "ifFalse: A ifTrue: B", "and: A", "or: A"].flatMap(
      (message) => subjects.conditional.map((subject) => `${subject} ${message}`),
    ),
    ...[
      "ifNil: A",
      "ifNotNil: A",
      "ifNotNil: EACH",
      "ifNil: A ifNotNil: EACH",
      "ifNotNil: EACH ifNil: B",
    ].flatMap((message) => subjects.nilCheck.map((subject) => `${subject} ${message}`)),
    ...["1 to: 3 do: EACH", "3 to: 1 do: EACH", "5 to: 1 by: -2 do: EACH", "0.5 to: 2 by: 0.5 do: EACH"],
    ...[
      "1 / 2 to: 2 do: EACH",
      "SmallInteger maxVal to: SmallInteger maxVal + 2 do: EACH",
      "3 timesRepeat: A",
    ],
    ...["[ log size < 2 ] whileTrue: A", "[ log size > 1 ] whileFalse: A"],
  ];
  const blocks = { A: "[ log add: #a ]", B: "[ log add: #b ]", EACH: "[ :each | log add: each ]" };

  it.each(cases)("agrees with the real send: %s", (expression) => {
    const run = (suffix: string) => {
      const filled = expression.replace(/\b(A|B|EACH)\b/g, (name) => Reflect.get(blocks, name) + suffix);
      return scripts.print(`| log | log := OrderedCollection new. { ${filled}. log }`);
    };
    expect(run("")).toBe(run(" yourself"));
  });

  it("gives each iteration its own variables", () => {
    const source = `
      | blocks |
      blocks := OrderedCollection new.
      1 to: 3 do: [ :index | | twice | twice ifNil: [ twice := index * 2 ]. blocks add: [ index + twice ] ].
      blocks asArray collect: #value`;
    expect(scripts.print(source)).toBe("#(3 6 9)");
  });

  it("reads a loop's bound once", () => {
    expect(scripts.print("| n | n := 3. 1 to: n do: [ :each | n := n + 1 ]. n")).toBe("6");
  });

  it.each(["3 ifTrue: [ 1 ]", "nil and: [ true ]", "[ 3 ] whileTrue", "#(1) select: [ :each | each ]"])(
    "refuses a condition that is not a Boolean: %s",
    (source) => {
      expect(scripts.failure(source).class).toBe("NonBooleanReceiver");
    },
  );
});
