/** Text that is already Smalltalk source, and so is never quoted again. */
export class Source {
  constructor(readonly text: string) {}

  toString(): string {
    return this.text;
  }
}

export type Printable = string | number | boolean | null | Source | readonly Printable[];

export function quote(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

function printNumber(value: number): string {
  if (Number.isNaN(value)) return "Float nan";
  if (!Number.isFinite(value)) return value > 0 ? "Float infinity" : "Float negativeInfinity";
  // Smalltalk reads 1e-7 as a fraction and has no plus sign in an exponent.
  return String(value)
    .replace(/^(-?\d)e/, "$1.0e")
    .replace("e+", "e");
}

export function printLiteral(value: Printable): string {
  if (value instanceof Source) return value.text;
  if (value === null) return "nil";
  if (typeof value === "string") return quote(value);
  if (typeof value === "number") return printNumber(value);
  if (typeof value === "boolean") return String(value);
  const items = value.map(printLiteral);
  return value.every((item) => typeof item === "string")
    ? `#(${items.join(" ")})`
    : `{ ${items.join(". ")} }`;
}

/** The one way to build a script around values: whatever is interpolated arrives as a literal. */
export function smalltalk(parts: TemplateStringsArray, ...values: Printable[]): Source {
  const literals = values.map(printLiteral);
  return new Source(parts.map((part, index) => part + (literals[index] ?? "")).join(""));
}

export function statements(sources: readonly Source[]): Source {
  return new Source(sources.join(".\n"));
}
