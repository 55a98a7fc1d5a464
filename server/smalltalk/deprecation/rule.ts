import { Refusal } from "../../../shared/refusal.ts";
import { parseScript } from "../../../shared/syntax/parser.ts";
import { printScript } from "../../../shared/syntax/printer.ts";
import { identifierPattern } from "../../../shared/syntax/selectors.ts";
import { SourceError } from "../../../shared/syntax/source-error.ts";
import type { Expression, SendNode, Statement, VariableNode } from "../../../shared/syntax/tree.ts";
import { nodesIn } from "../../../shared/syntax/walk.ts";

/** What each hole of a pattern stands for in one call. */
export type Bindings = ReadonlyMap<string, Expression>;

/** The parser knows no backquotes, so a hole is read as a variable that starts with a letter nobody types. */
const holeKinds = [
  { written: "`@", letter: "ǂ", takes: undefined },
  { written: "`#", letter: "ǁ", takes: "literal" },
  { written: "`", letter: "ǀ", takes: "variable" },
] as const;

const quotedOrHole = new RegExp(`'[^']*'|"[^"]*"|\\$.|\`?(\`[@#]?)(?=${identifierPattern})`, "gsu");

const withLetters = (text: string): string =>
  text.replace(quotedOrHole, (all, mark) => holeKinds.find(({ written }) => written === mark)?.letter ?? all);

const asWritten = (text: string): string =>
  holeKinds.reduce((result, { written, letter }) => result.replaceAll(letter, written), text);

const holeKindOf = (name: string) => holeKinds.find(({ letter }) => name.startsWith(letter));

export const isHole = (node: Statement): node is VariableNode =>
  node.kind === "variable" && holeKindOf(node.name) !== undefined;

export const nodesUnder = (node: Statement): Statement[] => nodesIn({ temporaries: [], statements: [node] });

const printed = (node: Expression): string => printScript({ body: { temporaries: [], statements: [node] } });

export const operandsOf = ({ receiver, message }: SendNode): Expression[] => [receiver, ...message.arguments];

export function decline(reason: string): never {
  throw new Refusal("Deprecation", reason);
}

function read(what: string, text: string): Expression {
  try {
    const { temporaries, statements } = parseScript(text).body;
    const [only] = statements;
    if (only && only.kind !== "return" && statements.length === 1 && temporaries.length === 0) return only;
    return decline(`The ${what} must be one expression.`);
  } catch (thrown) {
    if (!(thrown instanceof SourceError)) throw thrown;
    return decline(`The ${what} does not parse. ${asWritten(thrown.message)}`);
  }
}

/** How to turn a deprecated call into its successor, such as `` `@a old: `@b `` into `` `@a new: `@b ``. */
export class Rule {
  readonly pattern: SendNode;
  readonly replacement: Expression;
  /** What the spans of `replacement` refer to. */
  readonly replacementText: string;

  /** @throws Refusal if the two make no rule for calls of that selector. */
  constructor(selector: string, patternText: string, replacementText: string) {
    const pattern = read("pattern", withLetters(patternText));
    if (pattern.kind !== "send" || pattern.message.selector !== selector)
      decline(`The pattern must be a send of #${selector}.`);
    this.pattern = pattern;
    this.replacementText = withLetters(replacementText);
    this.replacement = read("replacement", this.replacementText);
    this.#checkReplacement();
  }

  match(call: Expression): Bindings | undefined {
    const bindings = new Map<string, Expression>();
    return matches(this.pattern, call, bindings) ? bindings : undefined;
  }

  #checkReplacement(): void {
    const known = this.match(this.pattern);
    for (const node of nodesUnder(this.replacement)) {
      if (node.kind === "return") decline("The replacement must not return.");
      if (this.match(node))
        decline("The replacement matches the pattern again, so rewriting would never end.");
      const names = node.kind === "send" ? [node.message.selector] : [];
      if (node.kind === "assignment") names.push(node.variable.name);
      if (node.kind === "variable" && !known?.has(node.name)) names.push(node.name);
      const stray = names.find(holeKindOf);
      if (stray) decline(`The replacement has ${asWritten(stray)}, which is no operand of the pattern.`);
    }
  }
}

function matches(pattern: Expression, node: Expression, bindings: Map<string, Expression>): boolean {
  if (pattern.kind === "send") {
    if (node.kind !== "send" || node.message.selector !== pattern.message.selector) return false;
    const operands = operandsOf(node);
    return operandsOf(pattern).every((each, index) => matches(each, operands[index] as Expression, bindings));
  }
  if (!isHole(pattern)) return printed(pattern) === printed(node);
  const earlier = bindings.get(pattern.name);
  if (earlier) return printed(earlier) === printed(node);
  bindings.set(pattern.name, node);
  return pattern === node || (holeKindOf(pattern.name)?.takes ?? node.kind) === node.kind;
}
