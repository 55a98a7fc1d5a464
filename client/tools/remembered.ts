/** A text that this browser keeps across reloads. Servers under different base paths each have their own. */
export class Remembered {
  readonly #key: string;

  constructor(name: string) {
    this.#key = `webhmi:${new URL(".", location.href).pathname}:${name}`;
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

  onWrittenByAnotherTab(listener: (text: string) => void): void {
    addEventListener("storage", ({ key, newValue }) => {
      if (key === this.#key && newValue !== null) listener(newValue);
    });
  }
}
