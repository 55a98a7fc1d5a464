import { expect, test } from "vitest";
import { libraryDefinitions } from "./library-definitions.ts";

const sources = import.meta.glob(["../**/*.ts", "!**/*.test.ts"], {
  query: "?raw",
  import: "default",
  eager: true,
});

test("every class that a primitive signals exists, so that no error turns into an internal one", () => {
  const signalled = Object.values(sources).flatMap((source) =>
    Array.from(source.matchAll(/\bsignal\(\s*"(\w+)"/g), ([, name]) => name),
  );
  const classes = libraryDefinitions().flatMap((each) => (each.kind === "class" ? each.name : []));
  expect(signalled).toContain("LimitExceeded");
  expect(signalled.filter((name) => !classes.includes(name))).toEqual([]);
});
