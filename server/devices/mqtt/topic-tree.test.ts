import { expect, test } from "vitest";
import { TopicTree } from "./topic-tree.ts";

test("filters match by MQTT's rules, and a deleted one leaves those below it", () => {
  const tree = new TopicTree();
  for (const filter of ["#", "+", "a", "a/#", "a/+", "a/b", "+/+", "$SYS/#"]) tree.set(filter, filter);
  const matching = (topic) => tree.matching(topic).sort().join(" ");
  expect(matching("a")).toBe("# + a a/#");
  expect(matching("a/b")).toBe("# +/+ a/# a/+ a/b");
  expect(matching("a/")).toBe("# +/+ a/# a/+");
  expect(matching("a/b/c")).toBe("# a/#");
  expect(matching("$SYS/load")).toBe("$SYS/#");
  for (const filter of ["a", "a/#", "#"]) tree.delete(filter);
  expect([matching("a"), matching("a/b")]).toEqual(["+", "+/+ a/+ a/b"]);
});
