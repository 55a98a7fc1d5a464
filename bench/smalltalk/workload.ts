/** The same work twice, each written as a programmer of that language would write it. */
export interface Workload {
  readonly name: string;
  /** Runs once, untimed. */
  readonly setUp?: string;
  readonly smalltalk: string;
  /** Answers the whole number that the script must answer too. */
  javaScript(): number;
}

export function defineClass(
  name: string,
  superclass: string,
  slots: string,
  methods: readonly string[],
): string {
  const compiles = methods.map((method) => `${name} compile: '${method}'.`);
  return `${superclass} subclass: #${name} instanceVariableNames: '${slots}' classVariableNames: '' package: 'Bench'.
    ${compiles.join("\n")}`;
}
