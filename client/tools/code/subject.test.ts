import { expect, test } from "vitest";
import { describe, subjectAt } from "./subject.ts";
import { index } from "./test-index.ts";

function said(marked, scope = { kind: "script" }) {
  const subject = subjectAt(marked.replace("‸", ""), marked.indexOf("‸"), scope, index);
  return subject && describe(subject).map(({ heading, text }) => `${heading} ${text}`.trim());
}

test.each([
  ["Pu‸mp new", ["Pump I move water."]],
  ["Pump new st‸art", ["Pump>>start Opens the valve."]],
  ["x st‸art", ["Object>>start Does nothing.", "Pump>>start Opens the valve."]],
  ["x a‸t: (y at: 1) put: 2", ['Array>>at:put: Stores a "value".\nAnswers it.']],
  ["x at: (y a‸t: 1) put: 2", ["Array>>at:"]],
  ["x collect: #si‸ze", ["String>>size"]],
  ["x start ) ] 'st‸art'", undefined],
])("%j is about %j", (text, expected) => {
  expect(said(text)).toEqual(expected);
});

test("super leads past the method's own class", () => {
  const scope = { kind: "method", className: "Pump", side: "instance" };
  expect(said("start super st‸art", scope)).toEqual(["Object>>start Does nothing."]);
});
