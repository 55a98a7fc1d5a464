import type { Definition, MethodDefinition } from "../../../shared/syntax/definitions.ts";
import { deprecationAdviceIn } from "../../../shared/syntax/deprecation.ts";
import { Emitter, paced } from "../../state/emitter.ts";
import type { PageContext } from "../../state/page-context.ts";
import type { LiveCode } from "./live-code.ts";

type Names = readonly [classes: readonly string[], packages: readonly string[]];

const query = "{ Deprecation deprecatedClasses collect: #name. Deprecation deprecatedPackageNames }";
const restMs = 300;

/** Which code the tools strike through. A method's source tells; classes and packages have to be asked. */
export class Deprecations {
  readonly changed = new Emitter();
  readonly #advice = new WeakMap<MethodDefinition, string | undefined>();
  #names: Names = [[], []];

  constructor(
    private readonly code: LiveCode,
    private readonly page: Pick<PageContext, "evaluate">,
  ) {
    code.changed.listen(paced(restMs, () => void this.#refresh()));
  }

  get packages(): readonly string[] {
    return this.#names[1];
  }

  includes(definition: Definition): boolean {
    if (definition.kind === "class") return this.#names[0].includes(definition.name);
    return this.adviceOf(definition) !== undefined;
  }

  includesPackage(name: string): boolean {
    return this.packages.includes(name);
  }

  /** What a deprecated method says to use instead. */
  adviceOf(method: MethodDefinition): string | undefined {
    if (!this.#advice.has(method)) this.#advice.set(method, deprecationAdviceIn(method.source));
    return this.#advice.get(method);
  }

  async #refresh(): Promise<void> {
    const names = await this.#ask();
    if (!names || JSON.stringify(names) === JSON.stringify(this.#names)) return;
    this.#names = names;
    this.changed.emit();
  }

  /** The library deprecates no class, so a script is needed only once a user has had a say. */
  async #ask(): Promise<Names | undefined> {
    const { index } = this.code;
    if (!index.implementorsOf("isDeprecated").some((method) => index.isUsers(method))) return [[], []];
    const result = await this.page.evaluate(query, { answer: "data", preview: true });
    return result.ok ? (result.data as Names) : undefined;
  }
}
