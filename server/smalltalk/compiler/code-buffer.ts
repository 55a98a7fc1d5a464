import type { Routine } from "../runtime/activations.ts";
import { fileNameFor, type Owner } from "../runtime/stack-trace.ts";
import { ownTemplate, sharedTemplate } from "./templates.ts";

/** A JavaScript expression with no effects, which may be repeated freely. */
export interface Operand {
  readonly code: string;
  /** Set for a variable, whose value a later assignment could change. */
  readonly isAssignable?: boolean;
  /**
   * Set for a temporary that is kept in two JavaScript variables. While `object` is undefined, the value is the
   * Float in `double`, which V8 can keep in a register.
   */
  readonly split?: { readonly object: string; readonly double: string };
  /** Set for a literal SmallInteger or finite Float. */
  readonly number?: { readonly value: number; readonly isFloat: boolean };
}

export const nilOperand: Operand = { code: "nil" };

interface Line {
  code: string;
  readonly offset: number;
  readonly isInBlock: boolean;
}

/** Collects the lines of one method or script, with their source positions and the table of literals. */
export class CodeBuffer {
  readonly #lines: Line[] = [];
  readonly #literals = new Map<unknown, string>();
  readonly #routines = new Set<unknown>();
  #functionDepth = 0;
  #temporariesInUse = 0;
  #temporariesNeeded = 0;
  #loopDepth = 0;
  /** Whether every line so far runs at most once. */
  #isStraight: boolean;

  constructor(private readonly isScript: boolean) {
    this.#isStraight = isScript;
  }

  /** Such code notes its own position, and takes even its numbers from the table, so that it can be shared. */
  get runsOnce(): boolean {
    return this.isScript && !this.isInBlock && this.#loopDepth === 0;
  }

  get isInBlock(): boolean {
    return this.#functionDepth > 1;
  }

  /** Adds a line. `offset` is the place in the source that a stack trace shows for a call on it. */
  line(code: string, offset = -1): void {
    const { runsOnce, isInBlock } = this;
    const note = runsOnce && offset >= 0 ? `progress.offset = ${this.literal(offset)}; ` : "";
    this.#isStraight &&= runsOnce;
    this.#lines.push({ code: note + code, offset, isInBlock });
  }

  loop(offset: number, emitBody: () => void): void {
    this.line("for (;;) {", offset);
    this.#loopDepth++;
    emitBody();
    this.#loopDepth--;
    this.line("}");
  }

  /** Adds a line whose code is known only later, and answers the way to fill it in. */
  reserveLine(): (code: string) => void {
    const line = { code: "", offset: -1, isInBlock: this.isInBlock };
    this.#lines.push(line);
    return (code) => {
      line.code = code;
    };
  }

  /** The name by which the code reaches a value. Text from the source gets in by no other way, unmangled. */
  literal(value: unknown): string {
    const name = this.#literals.get(value) ?? `literal${this.#literals.size}`;
    this.#literals.set(value, name);
    return name;
  }

  /** The name of a routine's description, which gets its owner once that is known. */
  routine(routine: Omit<Routine, "owner">): string {
    this.#routines.add(routine);
    return this.literal(routine);
  }

  /** Temporaries are a stack, so that a long chain of sends needs no more of them than one send. */
  get temporaryMark(): number {
    return this.#temporariesInUse;
  }

  releaseTemporaries(mark: number): void {
    this.#temporariesInUse = mark;
  }

  /** Takes the temporary at a mark, and releases those above it. */
  temporary(mark = this.#temporariesInUse): Operand {
    this.#temporariesInUse = mark + 1;
    this.#temporariesNeeded = Math.max(this.#temporariesNeeded, mark + 1);
    return { code: `t${mark}` };
  }

  /** An operand that keeps its present value whatever is assigned next. */
  hold(operand: Operand): Operand {
    if (!operand.isAssignable) return operand;
    const held = this.temporary();
    this.line(`${held.code} = ${operand.code};`);
    return held;
  }

  /** Emits the inside of a JavaScript function, which has temporaries of its own. */
  functionBody(emit: () => void): void {
    const [inUse, needed] = [this.#temporariesInUse, this.#temporariesNeeded];
    this.#temporariesInUse = this.#temporariesNeeded = 0;
    this.#functionDepth++;
    const declare = this.reserveLine();
    emit();
    const temporaries = Array.from({ length: this.#temporariesNeeded }, (_, index) => `, t${index}`);
    declare(`let result${temporaries.join("")};`);
    this.#functionDepth--;
    [this.#temporariesInUse, this.#temporariesNeeded] = [inUse, needed];
  }

  /** Compiles the lines, which must spell one function. Each call of the answer makes a new copy of it. */
  compile<Compiled>(owner: Owner): () => Compiled {
    const literals = Array.from(this.#literals.keys(), (each) =>
      this.#routines.has(each) ? { ...Object(each), owner } : each,
    );
    const code = this.#lines.map((line) => line.code).join("\n");
    const template = this.#isStraight
      ? sharedTemplate(code, literals.length)
      : ownTemplate(code, literals.length, this.#positionTable(owner));
    return () => template(literals) as Compiled;
  }

  #positionTable(owner: Owner): string {
    return fileNameFor({
      owner,
      offsets: this.#lines.map(({ offset }) => offset),
      blockMarks: this.#lines.map(({ isInBlock }) => (isInBlock ? "b" : "-")).join(""),
    });
  }
}
