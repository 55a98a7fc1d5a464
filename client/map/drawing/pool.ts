export interface Pooled {
  readonly node: SVGElement;
}

/** Lends shapes to whatever is in view. They are made once: one that leaves the view serves the next to enter. */
export class Pool<Key, Shape extends Pooled> {
  readonly #lent = new Map<Key, Shape>();
  readonly #spare: Shape[] = [];
  readonly #parent: Element;
  readonly #make: () => Shape;

  constructor(parent: Element, make: () => Shape) {
    this.#parent = parent;
    this.#make = make;
  }

  lentTo(key: Key): Shape | undefined {
    return this.#lent.get(key);
  }

  lend(key: Key): Shape {
    const lent = this.#lent.get(key);
    if (lent) return lent;
    const shape = this.#spare.pop() ?? this.#make();
    this.#parent.append(shape.node);
    this.#lent.set(key, shape);
    return shape;
  }

  takeBack(key: Key): void {
    const shape = this.#lent.get(key);
    if (!shape) return;
    shape.node.remove();
    this.#lent.delete(key);
    this.#spare.push(shape);
  }

  keepOnly(wanted: { has(key: Key): boolean }): void {
    for (const key of this.#lent.keys()) if (!wanted.has(key)) this.takeBack(key);
  }

  takeAllBack(): void {
    this.keepOnly(new Set());
  }
}
