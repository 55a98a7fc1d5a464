import type { Position } from "../../shared/model/geometry.ts";
import type { Id } from "../../shared/model/records.ts";
import type { ImportSketch } from "../../shared/protocol/answers.ts";
import type { Network } from "./import-request.ts";

/** Of the old and of the new each, so that a few new elements are not lost in a large map. */
const mostOfEach = 1500;

export function sketchOf(kept: Network, added: Network): ImportSketch {
  const positions = new Map<Id, Position>();
  for (const { id, x, y } of [...kept.elements, ...added.elements]) positions.set(id, { x, y });
  const positionOf = (id: Id): Position => positions.get(id) as Position;
  const parts = [
    { ...kept, isNew: false },
    { ...added, isNew: true },
  ];
  return {
    elements: parts.flatMap(({ elements, isNew }) =>
      sample(elements).map(({ name, x, y }) => ({ name, x, y, isNew })),
    ),
    links: parts.flatMap(({ links, isNew }) =>
      sample(links).map(({ from, to }) => ({ from: positionOf(from), to: positionOf(to), isNew })),
    ),
    isPartial: parts.some(({ elements, links }) => Math.max(elements.length, links.length) > mostOfEach),
  };
}

function sample<Item>(items: readonly Item[]): Item[] {
  const stride = Math.ceil(items.length / mostOfEach);
  return items.filter((_, index) => index % stride === 0);
}
