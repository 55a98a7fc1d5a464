import { expect, test } from "vitest";
import { CodeIndex } from "../state/code-index.ts";
import { search } from "./search.ts";

const aClass = (name, comment) => ({ kind: "class", name, comment, superclass: null, package: "P" });
const aMethod = (selector, source, protocol = "a") => ({
  kind: "method",
  className: "Tank",
  side: "instance",
  selector,
  source,
  protocol,
});
const index = new CodeIndex(
  [aClass("Tank", "I hold water. A valve drains me."), aClass("BallValve", ""), aClass("Valve", "")],
  [
    aMethod("valveCount", "valveCount ^ 1"),
    aMethod("drain", 'drain "Opens each valve." ^ 1'),
    aMethod("valveAt:", "valveAt: i ^ 1", "private"),
  ],
);
const titles = (query) => search(index, query).map(({ title }) => title);

test("whole names come before parts of names, and those before comments", () => {
  expect(titles("VALVE")).toEqual(["Valve", "Tank>>valveCount", "BallValve", "Tank", "Tank>>drain"]);
  expect(search(index, "valve")[3].detail).toBe("A valve drains me.");
});

test("every word must be found, and a method can be named with its class", () => {
  expect(titles("valve water")).toEqual(["Tank"]);
  expect(titles("Tank>>#valveCount")).toEqual(["Tank>>valveCount"]);
  expect(titles("valve (.*")).toEqual([]);
});
