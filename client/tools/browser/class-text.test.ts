import { expect, test } from "vitest";
import { printClassSide, printShape } from "../../../shared/syntax/class-shape.ts";
import { readClassSlots, readShape } from "./class-text.ts";

const pump = {
  name: "Pump",
  superclass: "Object",
  slots: ["flow", "rate"],
  classVariables: ["All"],
  package: "O'Hare",
};

test("a definition reads back as it was printed", () => {
  expect(readShape(printShape(pump))).toEqual(pump);
  expect(readClassSlots(printClassSide({ ...pump, classSlots: ["count"] }))).toEqual(["count"]);
});

test.each([
  "Object subclass: #Pump instanceVariableNames: 'flow rate' classVariableNames: 'All' package: 'O''Hare'",
  "(Object << #Pump) slots: #(flow rate); sharedVariables: { #All }; package: 'O''Hare'; install.",
])("it can be written as %s", (text) => {
  expect(readShape(text)).toEqual(pump);
});

test.each([
  ["", "Begin with the superclass", ""],
  ["Object << #Pump", "Name the package", ""],
  ["Object << #Pump slots: { flow }; package: 'P'", "Write a name here", "flow"],
  ["Object << #Pump traits: {}; package: 'P'", "traits: is no part", "traits:"],
  ["Object << #Pump package: 'P'. 3 + 4", "one statement", "3 + 4"],
])("%j is refused at its mistake", (text, message, marked) => {
  const start = text.indexOf(marked);
  expect(() => readShape(text)).toThrow(
    expect.objectContaining({
      message: expect.stringContaining(message),
      span: { start, end: start + marked.length },
    }),
  );
});
