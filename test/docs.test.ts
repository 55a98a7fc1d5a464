import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { shareServer, startServer } from "./support/server.ts";

const emptyServer = shareServer();
const root = fileURLToPath(new URL("..", import.meta.url));
const pages = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)].filter((page) =>
  page.endsWith(".md"),
);
const textOf = (page) => readFileSync(join(root, page), "utf8");
const examplesIn = (page) =>
  [...textOf(page).matchAll(/```smalltalk\n(.*?)```/gs)].map(([, example]) => example);

/** Each line that states its result becomes a check within the script, so that it sees the lines before it. */
function withChecks(example) {
  const expected = [];
  const script = example.replace(/^(.*?)\.?\s*"→ (.*)"\.?$/gm, (_line, expression, printed) => {
    expected.push(printed.replaceAll('""', '"'));
    return `printedLines add: (${expression}) printString.`;
  });
  return { script, expected };
}

test.each(pages.filter((page) => examplesIn(page).length > 0))(
  "the examples in %s run as it says",
  async (page) => {
    // The README's script is for a first start, which has the demo.
    const server = await (page === "README.md" ? startServer({ args: [] }) : emptyServer());
    for (const { script, expected } of examplesIn(page).map(withChecks)) {
      await server.run("printedLines := OrderedCollection new");
      expect(await server.post("api/eval", script), script).toMatchObject({ ok: true });
      for (const [index, printed] of expected.entries()) {
        expect(await server.run(`printedLines at: ${index + 1}`)).toBe(`'${printed.replaceAll("'", "''")}'`);
      }
    }
  },
);

test.each(pages)("the links in %s lead to a file and a heading", (page) => {
  const anchorsOf = (path) =>
    [...textOf(path).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = [...textOf(page).matchAll(/\]\((?!http)([^)#\s]*)(?:#([^)]*))?\)/g)].filter(
    ([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
