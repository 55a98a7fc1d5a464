import { parseLiteral } from "./literal-parser.ts";
import { reservedNames } from "./selectors.ts";
import { TokenStream } from "./token-stream.ts";
import type {
  BlockNode,
  Body,
  BraceNode,
  Expression,
  LiteralNode,
  Message,
  MethodNode,
  Pragma,
  ScriptNode,
  Span,
  Statement,
  VariableNode,
} from "./tree.ts";

const mostArguments = 15;
const closers = new Set([")", "]", "}"]);

/** @throws SourceError at the first mistake. */
export function parseScript(source: string): ScriptNode {
  const tokens = new TokenStream(source);
  const body = new Parser(tokens).script();
  return { kind: "script", body, comments: tokens.comments, start: 0, end: source.length };
}

/** @throws SourceError at the first mistake. */
export function parseMethod(source: string): MethodNode {
  const tokens = new TokenStream(source);
  const method = new Parser(tokens).method();
  return { kind: "method", ...method, comments: tokens.comments, start: 0, end: source.length };
}

/** The shape that a message, a method's pattern and a pragma have in common. */
interface Phrase<Argument> extends Span {
  readonly selector: string;
  readonly selectorParts: readonly Span[];
  readonly arguments: readonly Argument[];
}

/** Recursive descent; each method is a rule of the grammar. */
class Parser {
  readonly #tokens: TokenStream;

  constructor(tokens: TokenStream) {
    this.#tokens = tokens;
  }

  script(): Body {
    return { temporaries: this.#temporaries(), statements: this.#finalStatements() };
  }

  method(): Pick<MethodNode, "selector" | "parameters" | "pragmas" | "body"> {
    const parameter = () => this.#declaration("a parameter's name");
    const pattern =
      this.#unaryPhrase() ??
      this.#binaryPhrase(parameter) ??
      this.#keywordPhrase(parameter) ??
      this.#tokens.expected("the method's selector");
    const earlyPragmas = this.#pragmas();
    const temporaries = this.#temporaries();
    const pragmas = [...earlyPragmas, ...this.#pragmas()];
    const body = { temporaries, statements: this.#finalStatements() };
    return { selector: pattern.selector, parameters: pattern.arguments, pragmas, body };
  }

  #pragmas(): Pragma[] {
    const pragmas: Pragma[] = [];
    const literal = (): LiteralNode => parseLiteral(this.#tokens) ?? this.#tokens.expected("a literal");
    for (let first = this.#tokens.current; this.#tokens.skipDelimiter("<"); first = this.#tokens.current) {
      const phrase = this.#unaryPhrase() ?? this.#keywordPhrase(literal) ?? this.#tokens.expected("a pragma");
      if (!this.#tokens.skipDelimiter(">")) this.#tokens.expected(">");
      pragmas.push({
        selector: phrase.selector,
        arguments: phrase.arguments,
        ...this.#tokens.spanFrom(first),
      });
    }
    return pragmas;
  }

  #temporaries(): VariableNode[] {
    const names: VariableNode[] = [];
    if (!this.#tokens.skipDelimiter("|")) return names;
    while (!this.#tokens.skipDelimiter("|")) names.push(this.#declaration("a variable's name or |"));
    return names;
  }

  #declaration(what: string): VariableNode {
    if (!this.#tokens.isAtKind("identifier")) this.#tokens.expected(what);
    const { text, start, end } = this.#tokens.current;
    if (reservedNames.has(text)) this.#tokens.fail(`${text} is reserved. Choose another name.`);
    this.#tokens.take();
    return { kind: "variable", name: text, start, end };
  }

  #finalStatements(): Statement[] {
    const statements = this.#sequence(() => this.#statement());
    if (this.#tokens.isAtKind("end")) return statements;
    return this.#tokens.fail(`This ${this.#tokens.current.text} closes nothing. Remove it.`);
  }

  #sequence<Item>(item: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.#isAtSequenceEnd()) {
      if (this.#tokens.skip(".")) continue;
      items.push(item());
      if (!this.#isAtSequenceEnd() && !this.#tokens.isAt(".")) this.#tokens.expected("a period or a message");
    }
    return items;
  }

  #isAtSequenceEnd(): boolean {
    return this.#tokens.isAtKind("end") || closers.has(this.#tokens.current.text);
  }

  #statement(): Statement {
    const first = this.#tokens.current;
    if (!this.#tokens.skip("^")) return this.#expression();
    return { kind: "return", value: this.#expression(), ...this.#tokens.spanFrom(first) };
  }

  #expression(): Expression {
    const isAssignment = this.#tokens.isAtKind("identifier") && this.#tokens.following.text === ":=";
    return isAssignment ? this.#assignment() : this.#cascade();
  }

  #assignment(): Expression {
    const variable = this.#declaration("a variable's name");
    this.#tokens.open();
    const value = this.#expression();
    this.#tokens.leave();
    return { kind: "assignment", variable, value, ...this.#tokens.spanFrom(variable) };
  }

  #cascade(): Expression {
    const first = this.#tokens.current;
    const head = this.#sends(first, this.#binaryExpression(), () => this.#keywordMessage());
    if (!this.#tokens.isAt(";")) return head;
    if (head.kind !== "send") this.#tokens.fail("A cascade needs a message before the semicolon.");
    const messages = [head.message];
    while (this.#tokens.skip(";")) {
      const message = this.#unaryPhrase() ?? this.#binaryMessage() ?? this.#keywordMessage();
      messages.push(message ?? this.#tokens.expected("a message"));
    }
    return { kind: "cascade", receiver: head.receiver, messages, ...this.#tokens.spanFrom(first) };
  }

  #binaryExpression(): Expression {
    return this.#sends(this.#tokens.current, this.#unaryExpression(), () => this.#binaryMessage());
  }

  #unaryExpression(): Expression {
    return this.#sends(this.#tokens.current, this.#primary(), () => this.#unaryPhrase());
  }

  #sends(first: Span, head: Expression, nextMessage: () => Message | undefined): Expression {
    let receiver = head;
    for (let message = nextMessage(); message; message = nextMessage()) {
      receiver = { kind: "send", receiver, message, start: first.start, end: message.end };
    }
    return receiver;
  }

  #binaryMessage(): Message | undefined {
    return this.#binaryPhrase(() => this.#unaryExpression());
  }

  #keywordMessage(): Message | undefined {
    return this.#keywordPhrase(() => this.#binaryExpression());
  }

  #unaryPhrase(): Phrase<never> | undefined {
    if (!this.#tokens.isAtKind("identifier")) return undefined;
    if (this.#tokens.following.text === ":=") this.#tokens.expected("a period before the assignment");
    const { text, start, end } = this.#tokens.take();
    return { selector: text, selectorParts: [{ start, end }], arguments: [], start, end };
  }

  #binaryPhrase<Argument>(argument: () => Argument): Phrase<Argument> | undefined {
    if (!this.#tokens.isAtKind("binary")) return undefined;
    const { text, start, end } = this.#tokens.take();
    const part = { start, end };
    return { selector: text, selectorParts: [part], arguments: [argument()], ...this.#tokens.spanFrom(part) };
  }

  #keywordPhrase<Argument>(argument: () => Argument): Phrase<Argument> | undefined {
    const first = this.#tokens.current;
    if (first.kind !== "keyword") return undefined;
    let selector = "";
    const selectorParts: Span[] = [];
    const values: Argument[] = [];
    while (this.#tokens.isAtKind("keyword")) {
      if (values.length === mostArguments) {
        this.#tokens.fail(`A message takes at most ${mostArguments} arguments. Is a period missing?`);
      }
      const { text, start, end } = this.#tokens.take();
      selector += text;
      selectorParts.push({ start, end });
      values.push(argument());
    }
    return { selector, selectorParts, arguments: values, ...this.#tokens.spanFrom(first) };
  }

  #primary(): Expression {
    const literal = parseLiteral(this.#tokens);
    if (literal) return literal;
    if (this.#tokens.isAt("(")) return this.#parenthesized();
    if (this.#tokens.isAt("[")) return this.#block();
    if (this.#tokens.isAt("{")) return this.#brace();
    if (!this.#tokens.isAtKind("identifier")) this.#tokens.expected("an expression");
    const { text, start, end } = this.#tokens.take();
    return { kind: "variable", name: text, start, end };
  }

  #parenthesized(): Expression {
    const opening = this.#tokens.open();
    const expression = this.#expression();
    this.#tokens.close(opening, ")");
    return expression;
  }

  #block(): BlockNode {
    const opening = this.#tokens.open();
    const parameters: VariableNode[] = [];
    while (this.#tokens.skip(":")) {
      if (parameters.length === mostArguments) {
        this.#tokens.fail(`A block takes at most ${mostArguments} arguments. Pass a collection.`);
      }
      parameters.push(this.#declaration("a parameter's name"));
    }
    if (parameters.length > 0 && !this.#tokens.skipDelimiter("|") && !this.#tokens.isAt("]")) {
      this.#tokens.expected("a | after the block's parameters");
    }
    const body = { temporaries: this.#temporaries(), statements: this.#sequence(() => this.#statement()) };
    this.#tokens.close(opening, "]");
    return { kind: "block", parameters, body, ...this.#tokens.spanFrom(opening) };
  }

  #brace(): BraceNode {
    const opening = this.#tokens.open();
    const elements = this.#sequence(() => this.#expression());
    this.#tokens.close(opening, "}");
    return { kind: "brace", elements, ...this.#tokens.spanFrom(opening) };
  }
}
