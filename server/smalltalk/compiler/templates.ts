import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { support } from "../runtime/support.ts";

/** Generated code that V8 has compiled, and that still wants its table of literals. */
type Template = (literals: readonly unknown[]) => unknown;

// On the command line, these would void Node's cache of its own code, and slow the runner's start.
const engineFlags = [
  // V8 would otherwise hold on to every script that it has compiled, some 3 kB for each.
  "--no-compilation-cache",
  // A Smalltalk method is longer in bytecode than its like in JavaScript, and should be inlined as readily.
  "--max-inlined-bytecode-size=900",
  "--max-inlined-bytecode-size-cumulative=2000",
  // Arrays alone come in six shapes, and V8 would give up on a send at four.
  "--max-valid-polymorphic-map-count=10",
];
setFlagsFromString(engineFlags.join(" "));

// V8 treats a global as a constant even in a loop that it optimises on the run, unlike a closure's variable.
for (const [name, value] of Object.entries(support)) {
  Object.defineProperty(globalThis, name, { value, configurable: true });
}

const kept = { templates: 256, characters: 8000 };
const sharedTemplates = new Map<string, Template>();

function scriptFor(code: string, literalCount: number, filename?: string): Script {
  const constants = Array.from(
    { length: literalCount },
    (_, index) => `const literal${index} = literals[${index}];`,
  );
  // The outer function shares the first line, so that line numbers index the position table.
  const outer = `"use strict"; (function (literals) { ${constants.join(" ")} return (${code}); })`;
  return new Script(outer, { filename });
}

/** Each use makes a function of its own, which V8 specialises for its literals and receivers. */
export function ownTemplate(code: string, literalCount: number, filename: string): Template {
  const script = scriptFor(code, literalCount, filename);
  return (literals) => script.runInThisContext()(literals);
}

/** For code that runs once. Clicks send the same few scripts with other values, so V8 compiles each only once. */
export function sharedTemplate(code: string, literalCount: number): Template {
  const key = `${literalCount} ${code}`;
  const known = sharedTemplates.get(key);
  if (known) return known;
  const template: Template = scriptFor(code, literalCount).runInThisContext();
  if (sharedTemplates.size >= kept.templates) sharedTemplates.clear();
  if (key.length <= kept.characters) sharedTemplates.set(key, template);
  return template;
}
