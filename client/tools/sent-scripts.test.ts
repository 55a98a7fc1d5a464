import { expect, test } from "vitest";
import { SentScripts } from "./sent-scripts.ts";

const answer = (value) => Promise.resolve({ ok: true, value });

test("each script gets its own answer, in whatever order they come", async () => {
  const sent = new SentScripts(() => {});
  const answers = () => sent.entries.map(({ script, result }) => [script, result?.value]);
  let answerFirst = (_result) => {};
  const first = sent.record(
    "1",
    new Promise((resolve) => {
      answerFirst = resolve;
    }),
  );
  await sent.record("2", answer("two"));
  expect(answers()).toEqual([
    ["2", "two"],
    ["1", undefined],
  ]);

  answerFirst(answer("one"));
  await first;
  expect(answers()).toEqual([
    ["2", "two"],
    ["1", "one"],
  ]);
});

test("only the latest hundred scripts are kept", async () => {
  const sent = new SentScripts(() => {});
  await Promise.all(Array.from({ length: 150 }, (_, index) => sent.record(`${index}`, answer(""))));
  expect(sent.entries).toHaveLength(100);
  expect(sent.entries.at(-1).script).toBe("50");
});
