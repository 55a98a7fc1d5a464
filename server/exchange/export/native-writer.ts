import type { Source } from "../../../shared/model/device-records.ts";
import type { ElementRecord, Id, LinkRecord } from "../../../shared/model/records.ts";
import type { PlainData } from "../../../shared/protocol/tool-messages.ts";
import { withLinksRenumbered } from "../native/measured-links.ts";
import { json, type Notation, printed, signature, ston } from "../native/notations.ts";
import { type Network, namesById, type Pieces, type Writer } from "./writer.ts";

/** Fields are named one by one, so that the text never depends on how a record came to be. */
function elementData(element: ElementRecord, sources: readonly Source[]): PlainData {
  const { name, type, imageOn, imageOff, state, usage, x, y, properties } = element;
  const binding = sources.length > 0 && { sources: sources.map((source) => ({ ...source })) };
  return { name, type, imageOn, imageOff, state, usage, x, y, properties, ...binding };
}

function linkData(link: LinkRecord, names: ReadonlyMap<Id, string>): PlainData {
  const { label, capacity, usageForward, usageBackward } = link;
  const [from = null, to = null] = [names.get(link.from), names.get(link.to)];
  return { from, to, label, capacity, usageForward, usageBackward };
}

function* sourcesById({ link: links, binding: bindings }: Network): Pieces<Map<Id, Source[]>> {
  const numbers = new Map<Id, number>();
  for (const { id } of links) {
    numbers.set(id, numbers.size + 1);
    yield "";
  }
  const found = new Map<Id, Source[]>();
  for (const { id, sources } of bindings) {
    found.set(
      id,
      withLinksRenumbered(sources, (link) => numbers.get(link)),
    );
    yield "";
  }
  return found;
}

/** One record a line, and no ids or dates, so that two files differ only where their networks do. */
function* document(network: Network, notation: Notation): Pieces {
  function* list<Item>(name: string, items: readonly Item[], dataOf: (item: Item) => PlainData): Pieces {
    yield `  ${notation.key(name)}: [`;
    for (const [index, item] of items.entries()) {
      yield `${index > 0 ? "," : ""}\n    ${printed(dataOf(item), notation)}`;
    }
    yield items.length > 0 ? "\n  ]" : "]";
  }

  const names = yield* namesById(network);
  const sources = yield* sourcesById(network);
  const { running, rate, seed } = network.caster;
  yield "{\n";
  for (const [name, value] of Object.entries({ ...signature, caster: { running, rate, seed } })) {
    yield `  ${notation.key(name)}: ${printed(value, notation)},\n`;
  }
  yield* list("elements", network.element, (element) => elementData(element, sources.get(element.id) ?? []));
  yield ",\n";
  yield* list("links", network.link, (link) => linkData(link, names));
  yield "\n}\n";
}

export const jsonWriter: Writer = {
  fileName: "network.json",
  mediaType: "application/json; charset=utf-8",
  write: (network) => document(network, json),
};

export const stonWriter: Writer = {
  fileName: "network.ston",
  mediaType: "text/plain; charset=utf-8",
  write: (network) => document(network, ston),
};
