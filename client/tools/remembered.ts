const keyOf = (name: string): string => `webhmi:${new URL(".", location.href).pathname}:${name}`;

/** A text that this browser keeps across reloads. Servers under different base paths each have their own. */
export class Remembered {
  readonly #key: string;

  constructor(readonly name: string) {
    this.#key = keyOf(name);
  }

  /** Those that have a text, and whose name starts so. */
  static allUnder(prefix: string): Remembered[] {
    try {
      const keys = Object.keys(localStorage).filter((key) => key.startsWith(keyOf(prefix)));
      return keys.map((key) => new Remembered(key.slice(keyOf("").length)));
    } catch {
      return [];
    }
  }

  read(): string | undefined {
    try {
      return localStorage.getItem(this.#key) ?? undefined;
    } catch {
      return undefined;
    }
  }

  /** Answers false where storage is full or forbidden. */
  write(text: string): boolean {
    try {
      localStorage.setItem(this.#key, text);
      return true;
    } catch {
      return false;
    }
  }

  forget(): void {
    if (this.read() !== undefined) localStorage.removeItem(this.#key);
  }

  onWrittenByAnotherTab(listener: (text: string) => void): void {
    addEventListener("storage", ({ key, newValue }) => {
      if (key === this.#key && newValue !== null) listener(newValue);
    });
  }
}
