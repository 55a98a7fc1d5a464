import type { Span } from "../../../shared/syntax/tree.ts";
import type { Home } from "../state/code-index.ts";
import { answerOf, instanceOf, type Receiver, receiverOf } from "./receivers.ts";
import { type ScannedToken, scan } from "./scan.ts";
import type { Scope } from "./scope.ts";
import { statementsOf } from "./statements.ts";

/** A message, as far as it has been typed. */
export interface Send {
  selector: string;
  readonly receiver: Receiver;
}

/** A name or a part of a selector. */
export type Mention = Span &
  (
    | { readonly kind: "variable" | "symbol"; readonly name: string }
    | {
        readonly kind: "send";
        readonly send: Send;
        /** The keyword message whose argument it stands in. */
        readonly within?: Send | undefined;
      }
  );

/** What is known inside one pair of brackets. */
interface Level {
  readonly opener: string;
  readonly variables: string[];
  expects: "declarations" | "parameter" | "parameters" | "temporaries" | "code" | "literals";
  /** What the next unary message would go to; undefined while a value is still to come. */
  operand?: Receiver | undefined;
  isAfterOperator?: boolean;
  keywordSend?: Send | undefined;
  cascadesTo?: Receiver;
}

const brackets: Readonly<Record<string, { readonly expects: Level["expects"]; readonly makes?: Home }>> = {
  "(": { expects: "code" },
  "[": { expects: "declarations", makes: instanceOf("BlockClosure") },
  "{": { expects: "code", makes: instanceOf("Array") },
  "#(": { expects: "literals", makes: instanceOf("Array") },
  "#[": { expects: "literals", makes: instanceOf("ByteArray") },
};

/** What the names in a text are. Unlike the parser, it makes the best of code that is half typed. */
export class Reading {
  readonly mentions: Mention[] = [];
  readonly #scope: Scope;
  readonly #outer: Level[] = [];
  #level: Level = { opener: "", variables: [], expects: "declarations" };

  constructor(text: string, scope: Scope) {
    this.#scope = scope;
    const tokens = [...scan(text)].filter(({ kind }) => kind !== "comment");
    const starts = new Set(
      scope.kind === "method" ? [] : Array.from(statementsOf(text), ({ start }) => start),
    );
    for (const token of tokens.slice(scope.kind === "method" ? this.#readPattern(tokens) : 0)) {
      if (starts.has(token.start) && this.#outer.length === 0) this.#startStatement("declarations");
      if (!this.#declares(token)) this.#read(token);
    }
  }

  /** The arguments and temporaries that the end of the text can see, innermost first. */
  get variables(): string[] {
    return [...this.#outer, this.#level].reverse().flatMap(({ variables }) => variables);
  }

  /** Answers how many tokens the method's selector and arguments take. */
  #readPattern(tokens: readonly ScannedToken[]): number {
    let count = tokens[0]?.kind === "binary" ? 2 : 0;
    if (count === 0) while (tokens[count]?.kind === "keyword") count += 2;
    const pattern = tokens.slice(0, count || 1);
    this.#level.variables.push(...pattern.filter((_, index) => index % 2 === 1).map(({ text }) => text));
    return pattern.length;
  }

  #declares({ kind, text }: ScannedToken): boolean {
    const level = this.#level;
    const { expects } = level;
    if (expects === "code" || expects === "literals") return false;
    if (kind === "identifier" && (expects === "parameter" || expects === "temporaries")) {
      level.variables.push(text);
      if (expects === "parameter") level.expects = "parameters";
    } else if (text === ":") level.expects = "parameter";
    else if (text === "|" && expects === "declarations") level.expects = "temporaries";
    else if (text === "|") level.expects = expects === "parameters" ? "declarations" : "code";
    else if (text === "||") level.expects = expects === "parameters" ? "temporaries" : "code";
    else {
      level.expects = "code";
      return false;
    }
    return true;
  }

  #read(token: ScannedToken): void {
    const { kind, text, start, end } = token;
    const level = this.#level;
    if (kind === "punctuation") this.#punctuate(text);
    else if (level.expects === "literals") return;
    else if (
      kind === "keyword" ||
      kind === "binary" ||
      (kind === "identifier" && level.operand !== undefined)
    ) {
      this.mentions.push({ kind: "send", start, end, within: level.keywordSend, send: this.#send(token) });
    } else {
      level.operand = receiverOf(token, this.#scope);
      if (kind === "identifier") this.mentions.push({ kind: "variable", name: text, start, end });
      if (token.kind === "literal" && token.literal.type === "symbol")
        this.mentions.push({ kind: "symbol", name: token.literal.value, start, end });
    }
  }

  #send({ kind, text }: ScannedToken): Send {
    const level = this.#level;
    const { keywordSend, isAfterOperator, operand = "unknown" } = level;
    const receiver = kind !== "identifier" && isAfterOperator ? "unknown" : operand;
    if (!keywordSend && (kind !== "identifier" || !isAfterOperator)) level.cascadesTo = receiver;
    const send = { selector: text, receiver };
    level.operand = kind === "identifier" ? answerOf(send) : undefined;
    if (kind !== "identifier") level.isAfterOperator = kind === "binary";
    if (kind !== "keyword") return send;
    if (keywordSend) keywordSend.selector += text;
    level.keywordSend ??= send;
    return level.keywordSend;
  }

  #punctuate(text: string): void {
    const level = this.#level;
    const bracket = brackets[text];
    if (bracket) {
      this.#outer.push(level);
      const expects = level.expects === "literals" ? "literals" : bracket.expects;
      this.#level = { opener: text, variables: [], expects };
    } else if (")]}".includes(text)) {
      const value = level.keywordSend ? answerOf(level.keywordSend) : !level.isAfterOperator && level.operand;
      this.#level = this.#outer.pop() ?? level;
      this.#level.operand = brackets[level.opener]?.makes ?? (value || "unknown");
    } else if (level.expects !== "literals") {
      this.#startStatement("code");
      if (text === ";") level.operand = level.cascadesTo ?? "unknown";
    }
  }

  #startStatement(expects: Level["expects"]): void {
    Object.assign(this.#level, {
      expects,
      operand: undefined,
      isAfterOperator: false,
      keywordSend: undefined,
    });
  }
}
