import { classNameOf, packageFinder, sortedGroups } from "../../../shared/code/packages.ts";
import type { SourceFile } from "../../../shared/code/source-file.ts";
import { Refusal } from "../../../shared/refusal.ts";
import type { Definition } from "../../../shared/syntax/definitions.ts";
import { nearestName } from "../../../shared/text/nearest-name.ts";
import { writeChunks } from "./chunk-writer.ts";
import { propertiesFile, tonelFolder } from "./tonel-writer.ts";

/** Some of the users' packages and classes, as files. A class brings the methods that other packages add to it. */
export class FileOut {
  readonly #packageOf: (definition: Definition) => string;
  readonly #wholePackages: ReadonlySet<string>;
  readonly #chosen: readonly Definition[];

  /**
   * @param names each stands for the package and the class that have it
   * @throws Refusal
   */
  constructor(
    usersCode: readonly Definition[],
    names: readonly string[],
    classNames: readonly string[] = [],
  ) {
    this.#packageOf = packageFinder(usersCode);
    const known = new Set([...usersCode.map(this.#packageOf), ...usersCode.map(classNameOf)]);
    const classes = new Set([...names, ...classNames]);
    for (const name of classes) {
      if (known.has(name)) continue;
      const near = nearestName(name, known);
      const advice = near ? `Did you mean '${near}'?` : "The library's own code is not filed out.";
      throw new Refusal("NotFound", `No package or class of yours is named '${name}'. ${advice}`);
    }
    this.#wholePackages = new Set(names);
    this.#chosen = usersCode.filter(
      (each) => this.#wholePackages.has(this.#packageOf(each)) || classes.has(classNameOf(each)),
    );
  }

  tonel(): SourceFile[] {
    const files = sortedGroups(this.#chosen, this.#packageOf).flatMap(([name, definitions]) =>
      tonelFolder(name, definitions, this.#wholePackages.has(name)),
    );
    return files.some(({ path }) => path.endsWith("/package.st")) ? [propertiesFile, ...files] : files;
  }

  chunks(): string {
    return writeChunks(this.#chosen);
  }
}
