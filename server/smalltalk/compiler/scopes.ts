import { isCapitalized } from "../../../shared/syntax/selectors.ts";
import { SourceError } from "../../../shared/syntax/source-error.ts";
import type { VariableNode } from "../../../shared/syntax/tree.ts";
import { globals } from "../runtime/globals.ts";
import { checkMutable, isValueClass } from "../runtime/immutability.ts";
import { mangled } from "../runtime/mangling.ts";
import { unknownName } from "../runtime/unknown-names.ts";
import { type CodeBuffer, nilOperand, type Operand } from "./code-buffer.ts";
import type { Environment, OuterVariable } from "./environment.ts";

interface Local extends Operand {
  /** How many real blocks enclose its declaration. */
  readonly blockDepth: number;
  /** For a temporary, the code for its `Holder`. */
  readonly holder?: string;
}

/** What a real block takes from outside. */
export interface Captures {
  /** The code that reads each variable, and that for its `Holder`, by its name. */
  readonly variables: Map<string, Pick<Local, "code" | "holder">>;
  returns: boolean;
}

/** Resolves names, emits their reads and writes, and notes what each block captures. */
export class Scopes {
  readonly #scopes: Map<string, Local>[] = [];
  readonly #blocks: Captures[] = [];
  /** Workspace variables that had no value when they were read, and those that the script assigns. */
  readonly #doubtfulReads: { node: VariableNode; visible: Map<string, Local>[] }[] = [];
  readonly #assigned = new Set<string>();
  #declarations = 0;

  constructor(
    private readonly source: string,
    private readonly environment: Environment,
    private readonly code: CodeBuffer,
  ) {}

  inScope<Result>(emit: () => Result): Result {
    this.#scopes.push(new Map());
    const result = emit();
    this.#scopes.pop();
    return result;
  }

  inBlock(emit: (captures: Readonly<Captures>) => void): Captures {
    const captures: Captures = { variables: new Map(), returns: false };
    this.#blocks.push(captures);
    this.inScope(() => emit(captures));
    this.#blocks.pop();
    return captures;
  }

  /** Answers the variable's JavaScript name. The number keeps it from hiding an outer one of the same name. */
  declare(node: VariableNode, role: "parameter" | "temporary"): string {
    const scope = this.#scopes.at(-1);
    if (scope?.has(node.name)) this.#fail(node, `${node.name} is declared twice. Rename one of them.`);
    const code = `v${this.#declarations++}_${mangled(node.name)}`;
    scope?.set(node.name, { code, isAssignable: role === "temporary", blockDepth: this.#blocks.length });
    return code;
  }

  declareTemporary(node: VariableNode, isSplit: boolean): void {
    const object = this.declare(node, "temporary");
    this.code.line(`let ${object} = nil, holder_${object};`);
    this.#amend(node, { holder: `holder_${object} ??= {}` });
    if (!isSplit) return;
    const split = { object, double: `double_${object}` };
    this.#amend(node, { code: `(${object} ?? float(${split.double}))`, split });
    this.code.line(`let ${split.double} = 0;`);
  }

  /** Makes a parameter, whose argument is a `Binding`, stand for the variable in that binding. */
  openBinding(node: VariableNode): void {
    const holder = this.read(node).code;
    this.#amend(node, { code: `${holder}.value`, holder, isAssignable: true });
  }

  splitTemporary(node: VariableNode): Operand | undefined {
    const local = this.#local(node);
    return local?.split && local;
  }

  noteReturn(): void {
    for (const block of this.#blocks) block.returns = true;
  }

  read(node: VariableNode): Operand {
    if (node.name === "self" || node.name === "super") return { code: this.#capture("self", "self") };
    if (node.name === "thisContext") this.#failAsUnknown(node);
    const local = this.#local(node);
    if (local) return local;

    const variable = this.environment.forReading(node.name);
    if (!variable) return this.#removed(node) ?? this.#failAsUnknown(node);
    const place = this.#placeOf(node, variable);
    const target = this.code.temporary();
    if (variable.kind === "slot") {
      this.code.line(`${target.code} = ${place};`);
      return target;
    }
    if (variable.kind === "workspace" && variable.binding.value === undefined) {
      this.#doubtfulReads.push({ node, visible: [...this.#scopes] });
    }
    const complaint = `unassigned(${this.code.literal(node.name)}, ${this.code.literal(variable.among)})`;
    this.code.line(`${target.code} = ${place} ?? ${complaint};`, node.start);
    return target;
  }

  write(node: VariableNode, value: Operand): void {
    const local = this.#local(node);
    if (local && !local.isAssignable) {
      this.#fail(node, `${node.name} is an argument, so it cannot be assigned. Use a temporary.`);
    }
    if (!local && !this.environment.forWriting(node.name) && this.#removed(node)) return;
    const { home } = this.environment;
    if (!local && home?.layout.has(node.name) && isValueClass(home)) {
      this.code.line(
        `${this.code.literal(checkMutable)}(self, ${this.code.literal(node.name)});`,
        node.start,
      );
    }
    if (local?.split && value.split) {
      this.code.line(
        `${local.split.double} = ${value.split.double}; ${local.split.object} = ${value.split.object};`,
      );
      return;
    }
    this.code.line(
      `${local?.split?.object ?? local?.code ?? this.#outerPlaceToWrite(node)} = ${value.code};`,
    );
  }

  /** Once the whole script is known: refuses a name that nothing has assigned and nothing will. */
  checkReads(): void {
    const read = this.#doubtfulReads.find(({ node }) => !this.#assigned.has(node.name));
    if (read) this.#failAsUnknown(read.node, read.visible);
  }

  #outerPlaceToWrite(node: VariableNode): string {
    const { name } = node;
    const variable = this.environment.forWriting(name);
    this.#assigned.add(name);
    if (variable) return this.#placeOf(node, variable);
    if (!isCapitalized(name)) this.#failAsUnknown(node);
    const advice = globals.at(name) === undefined ? `, or Smalltalk at: #${name} put: for a global` : "";
    return this.#fail(node, `${name} cannot be assigned. Use a lower-case name${advice}.`);
  }

  /** In a method that was accepted earlier, emits the error for using a variable that is gone. */
  #removed({ name, start }: VariableNode): Operand | undefined {
    const { home, wasAccepted } = this.environment;
    if (!wasAccepted) return undefined;
    this.code.line(`removedVariable(${this.code.literal(name)}, ${this.code.literal(home)});`, start);
    return nilOperand;
  }

  #amend({ name }: VariableNode, changes: Partial<Local>): void {
    const scope = this.#scopes.at(-1);
    const local = scope?.get(name);
    if (local) scope?.set(name, { ...local, ...changes });
  }

  #local({ name }: VariableNode): Local | undefined {
    const local = this.#scopes.findLast((scope) => scope.has(name))?.get(name);
    if (local) this.#capture(name, local.code, local.holder, local.blockDepth);
    return local;
  }

  #placeOf({ name }: VariableNode, variable: OuterVariable): string {
    if (variable.kind === "slot") return `${this.#capture("self", "self")}.${variable.key}`;
    const place = `${this.code.literal(variable.binding)}.value`;
    return variable.kind === "workspace"
      ? this.#capture(name, place, this.code.literal(variable.among))
      : place;
  }

  #capture(name: string, code: string, holder?: string, declaredAtDepth = 0): string {
    for (const block of this.#blocks.slice(declaredAtDepth)) block.variables.set(name, { code, holder });
    return code;
  }

  #failAsUnknown(node: VariableNode, visible = this.#scopes): never {
    const locals = visible.flatMap((scope) => [...scope.keys()]);
    const known = [...locals, ...this.#assigned, ...this.environment.names(), "self", "nil", "true", "false"];
    const candidates = [...known, ...globals.names()].filter((name) => name !== node.name);
    const { errorClass, message } = unknownName(node.name, candidates);
    throw new SourceError(message, this.source, node, errorClass);
  }

  #fail(node: VariableNode, message: string): never {
    throw new SourceError(message, this.source, node);
  }
}
