import { SourceError } from "../../../shared/syntax/source-error.ts";
import type {
  AssignmentNode,
  BlockNode,
  Body,
  BraceNode,
  CascadeNode,
  Expression,
  Message,
  ReturnNode,
  SendNode,
  VariableNode,
} from "../../../shared/syntax/tree.ts";
import type { Routine } from "../runtime/activations.ts";
import type { BlockOutline } from "../runtime/blocks.ts";
import { methodKey } from "../runtime/mangling.ts";
import type { Primitive } from "../runtime/primitive.ts";
import { CodeBuffer, nilOperand, type Operand } from "./code-buffer.ts";
import type { Environment } from "./environment.ts";
import { emitFormula, isFormula, namesHoldingFormulas } from "./formulas.ts";
import { type Emitter, type Inlining, inliningOf, isSuper } from "./inlined-control.ts";
import { shortcuts } from "./inlined-operators.ts";
import { literalOperand } from "./literal-values.ts";
import { Scopes } from "./scopes.ts";

const listOf = (operands: readonly Operand[]): string => operands.map(({ code }) => code).join(", ");

/** Evaluating one of these assigns nothing. */
const inertKinds = new Set<Expression["kind"]>(["literal", "variable", "block"]);

/**
 * Turns one method or script into a JavaScript function, in a single pass. The output is flat: each send
 * is a statement on a line of its own, and leaves its answer in a temporary.
 */
export class Generator implements Emitter {
  readonly code: CodeBuffer;
  readonly #scopes: Scopes;
  #hasBlockThatReturns = false;
  #isInFormula = false;
  #namesToSplit: ReadonlySet<string> = new Set();

  constructor(
    private readonly source: string,
    private readonly environment: Environment,
  ) {
    this.code = new CodeBuffer(environment.isScript ?? false);
    this.#scopes = new Scopes(source, environment, this.code);
  }

  method(parameters: readonly VariableNode[], body: Body, primitive: Primitive | undefined): void {
    this.#outerFunction(parameters, body, (names) => {
      if (primitive) {
        this.code.line(`result = ${this.code.literal(primitive)}(${["self", ...names].join(", ")});`, 0);
        this.code.line("if (result !== undefined) return result;");
      }
      this.#body(body);
      this.code.line("return self;");
    });
  }

  script(body: Body): void {
    this.#outerFunction([], body, () => this.code.line(`return ${this.#body(body).code};`));
    this.#scopes.checkReads();
  }

  /** A function that makes a block anew from what it captured: first constants, then a `Binding` for each variable. */
  blockMaker(block: BlockNode, constants: readonly VariableNode[], variables: readonly VariableNode[]): void {
    this.#outerFunction([...constants, ...variables], block.body, () => {
      for (const variable of variables) this.#scopes.openBinding(variable);
      this.code.line(`return ${this.#block(block).code};`);
    });
  }

  expression(node: Expression): Operand {
    switch (node.kind) {
      case "literal":
        return literalOperand(node.literal, this.code);
      case "variable":
        return this.#scopes.read(node);
      case "assignment":
        return this.#assignment(node);
      case "send":
        return this.#chain(node);
      case "cascade":
        return this.#cascade(node);
      case "block":
        return this.#block(node);
      case "brace":
        return this.#brace(node);
    }
  }

  inlineBlock({ parameters: [parameter], body }: BlockNode, argument = nilOperand): Operand {
    return this.#scopes.inScope(() => {
      if (parameter)
        this.code.line(`const ${this.#scopes.declare(parameter, "parameter")} = ${argument.code};`);
      return this.#body(body);
    });
  }

  send(
    target: Operand,
    receiver: Operand,
    selector: string,
    values: readonly Operand[],
    offset: number,
  ): void {
    const miss = `send(${listOf([receiver, { code: this.code.literal(selector) }, ...values])})`;
    const realSend = `${receiver.code}.${methodKey(selector)}?.(${listOf(values)}) ?? ${miss}`;
    this.code.line(
      `${target.code} = ${shortcuts.get(selector)?.(receiver, values, realSend) ?? realSend};`,
      offset,
    );
  }

  #outerFunction(parameters: readonly VariableNode[], body: Body, emitBody: (names: string[]) => void): void {
    this.#namesToSplit = namesHoldingFormulas(body);
    this.#scopes.inScope(() => {
      const names = parameters.map((parameter) => this.#scopes.declare(parameter, "parameter"));
      this.code.line(`function (${names.join(", ")}) { const self = this;`);
      this.code.functionBody(() => {
        const noteFailures = this.#beginNoting();
        const openHome = this.code.reserveLine();
        emitBody(names);
        if (this.#hasBlockThatReturns) {
          openHome("const home = new Exit(); try {");
          this.code.line("} catch (thrown) { if (thrown === home) return home.value; throw thrown; }");
          this.code.line("finally { home.isOpen = false; }");
        }
        noteFailures(parameters, names);
      });
      this.code.line("}");
    });
  }

  /** Answers the way to enclose the lines from here on, so that a failure in them learns who ran them. */
  #beginNoting(): (parameters: readonly VariableNode[], names: string[], block?: Routine["block"]) => void {
    const open = this.code.reserveLine();
    return (parameters, names, block) => {
      const { isLibrary, isScript } = this.environment;
      if (isLibrary || (isScript && names.length === 0)) return;
      const routine = this.code.routine({ block, parameterNames: parameters.map(({ name }) => name) });
      const notes = [routine, `[${names.join(", ")}]`, ...(isScript ? [] : ["self"])];
      open("try {");
      this.code.line(`} catch (thrown) { throw unwound(thrown, ${notes.join(", ")}); }`);
    };
  }

  /** Answers the value of the last statement. */
  #body({ temporaries, statements }: Body): Operand {
    for (const each of temporaries) this.#scopes.declareTemporary(each, this.#namesToSplit.has(each.name));
    const mark = this.code.temporaryMark;
    let value = nilOperand;
    for (const statement of statements) {
      this.code.releaseTemporaries(mark);
      value = statement.kind === "return" ? this.#return(statement) : this.expression(statement);
    }
    return value;
  }

  #assignment({ variable, value: expression }: AssignmentNode): Operand {
    const split = this.#scopes.splitTemporary(variable);
    if (split && !this.code.runsOnce && isFormula(expression, 1)) {
      this.#formula(expression, split);
      return split;
    }
    const value = this.expression(expression);
    this.#scopes.write(variable, value);
    return value;
  }

  #return(node: ReturnNode): Operand {
    const value = this.expression(node.value);
    if (this.code.isInBlock) {
      this.#hasBlockThatReturns = true;
      this.#scopes.noteReturn();
      this.code.line(`returnFrom(home, ${value.code});`, node.start);
    } else {
      this.code.line(`return ${value.code};`);
    }
    return nilOperand;
  }

  /** Walks down the receivers with a loop, because a chain can be longer than the stack is deep. */
  #chain(node: SendNode): Operand {
    const mark = this.code.temporaryMark;
    const inlining = this.#inliningOf(node);
    if (inlining) {
      inlining(this, this.code.temporary(mark));
      return this.code.temporary(mark);
    }
    const messages = [node.message];
    let head = node.receiver;
    for (; head.kind === "send" && !this.#inliningOf(head); head = head.receiver) messages.push(head.message);
    return messages.reduceRight(
      (receiver, message, index) =>
        this.#message(receiver, message, mark, index === messages.length - 1 && isSuper(head)),
      this.expression(head),
    );
  }

  #inliningOf(node: SendNode): Inlining | undefined {
    if (this.#isInFormula || this.code.runsOnce || !isFormula(node)) return inliningOf(node);
    return (_, target) => this.#formula(node, target);
  }

  #formula(node: SendNode, target: Operand): void {
    this.#isInFormula = true;
    emitFormula(this, node, target, () => this.#chain(node));
    this.#isInFormula = false;
  }

  #cascade(node: CascadeNode): Operand {
    const receiver = this.code.hold(this.expression(node.receiver));
    const mark = this.code.temporaryMark;
    let value = receiver;
    for (const message of node.messages)
      value = this.#message(receiver, message, mark, isSuper(node.receiver));
    return value;
  }

  /** Leaves the answer in the temporary at `mark`. */
  #message(subject: Operand, message: Message, mark: number, isToSuper: boolean): Operand {
    const mayAssign = message.arguments.some(({ kind }) => !inertKinds.has(kind));
    const settled = (operand: Operand) => (mayAssign ? this.code.hold(operand) : operand);
    const receiver = settled(subject);
    const values = message.arguments.map((argument) => settled(this.expression(argument)));
    const target = this.code.temporary(mark);
    if (isToSuper) this.#sendToSuper(target, message, [receiver, ...values]);
    else this.send(target, receiver, message.selector, values, message.start);
    return target;
  }

  #sendToSuper(target: Operand, message: Message, operands: readonly Operand[]): void {
    const { home } = this.environment;
    if (!home) throw new SourceError("Only a method can send to super.", this.source, message);
    const method = `inherited(${this.code.literal(home)}, ${this.code.literal(message.selector)})`;
    this.code.line(`${target.code} = ${method}.call(${listOf(operands)});`, message.start);
  }

  #block(node: BlockNode): Operand {
    const target = this.code.temporary();
    const open = this.code.reserveLine();
    let names: string[] = [];
    const { variables, returns } = this.#scopes.inBlock((captures) => {
      names = node.parameters.map((parameter) => this.#scopes.declare(parameter, "parameter"));
      this.code.functionBody(() => {
        const noteFailures = this.#beginNoting();
        this.code.line(`return ${this.#body(node.body).code};`);
        // A ^ is a throw, and would take twice as long if it were caught here.
        if (!captures.returns) noteFailures(node.parameters, names, { start: node.start, end: node.end });
      });
    });
    const outline: BlockOutline = {
      source: this.source.slice(node.start, node.end),
      argumentCount: names.length,
      capturedNames: [...variables.keys()],
      returns,
      home: this.environment.home,
    };
    const captured = [...variables.values()];
    const lists = `[${listOf(captured)}], [${captured.map(({ holder }) => holder).join(", ")}]`;
    const isMiscalled = ["surplus !== undefined", ...names.slice(-1).map((last) => `${last} === undefined`)];
    const refusal = `miscalled(surplus, ${this.code.literal(outline)}, ${lists})`;
    const signature = [...names, "surplus"].join(", ");
    open(`${target.code} = (${signature}) => { if (${isMiscalled.join(" || ")}) return ${refusal};`);
    this.code.line("};");
    return target;
  }

  #brace({ elements }: BraceNode): Operand {
    const target = this.code.temporary();
    const mark = this.code.temporaryMark;
    this.code.line(`${target.code} = [];`);
    for (const element of elements) {
      this.code.line(`${target.code}.push(${this.expression(element).code});`);
      this.code.releaseTemporaries(mark);
    }
    return target;
  }
}
