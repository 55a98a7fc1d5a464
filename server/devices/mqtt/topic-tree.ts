/** Values by MQTT topic filter. Finding those that match a topic costs its depth, however many there are. */
export class TopicTree<Value> {
  readonly #branches = new Map<string, TopicTree<Value>>();
  #value: Value | undefined;

  set(filter: string, value: Value): void {
    let tree: TopicTree<Value> = this;
    for (const level of filter.split("/")) {
      const branch = tree.#branches.get(level) ?? new TopicTree<Value>();
      tree.#branches.set(level, branch);
      tree = branch;
    }
    tree.#value = value;
  }

  delete(filter: string): void {
    this.#prune(filter.split("/"));
  }

  matching(topic: string): Value[] {
    const found: Value[] = [];
    this.#collect(topic.split("/"), 0, found);
    return found;
  }

  #prune([level, ...rest]: readonly string[]): void {
    if (level === undefined) {
      this.#value = undefined;
      return;
    }
    const branch = this.#branches.get(level);
    if (!branch) return;
    branch.#prune(rest);
    if (branch.#value === undefined && branch.#branches.size === 0) this.#branches.delete(level);
  }

  #collect(levels: readonly string[], depth: number, found: Value[]): void {
    const level = levels[depth];
    // A leading wildcard leaves out the broker's own topics, such as $SYS.
    const allowsWildcards = depth > 0 || !level?.startsWith("$");
    // `a/#` matches `a` too.
    const everything = allowsWildcards ? this.#branches.get("#") : undefined;
    if (everything && everything.#value !== undefined) found.push(everything.#value);
    if (level === undefined) {
      if (this.#value !== undefined) found.push(this.#value);
      return;
    }
    for (const key of allowsWildcards ? [level, "+"] : [level]) {
      const branch = this.#branches.get(key);
      if (branch) branch.#collect(levels, depth + 1, found);
    }
  }
}
