import type { TemplateResult } from "lit";
import { glyph as controlGlyph } from "../../controls/glyphs.ts";
import { glyph } from "../glyphs.ts";
import type { TestState } from "./test-runs.ts";

/** Each end of a test has a shape and a word, so that colour is never the only sign. */
export const testLooks: Readonly<Record<TestState["verdict"], { shape: TemplateResult; word: string }>> = {
  running: { shape: glyph("waiting"), word: "running" },
  failed: { shape: glyph("failed"), word: "failed" },
  passed: { shape: glyph("done"), word: "passed" },
  expectedFailure: { shape: glyph("done"), word: "failed as expected" },
  skipped: { shape: controlGlyph("minus"), word: "skipped" },
  unrun: { shape: glyph("run"), word: "not run" },
};

export function describeTests({ verdict, isStale }: TestState): string {
  return testLooks[verdict].word + (isStale ? " before the code changed" : "");
}
