import { type Change, update } from "../../shared/model/changes.ts";
import { type ElementRecord, type Id, idleCaster, type LinkRecord } from "../../shared/model/records.ts";
import { at } from "../layout/graph.ts";
import { checkFileSize } from "./file-refusal.ts";
import { fillIn } from "./fill-in.ts";
import { readAnyFormat } from "./formats.ts";
import type { ImportPlan, ImportRequest, Network } from "./import-request.ts";
import type { Incoming } from "./incoming.ts";
import { matchLinks } from "./match-links.ts";
import { NetworkBuilder } from "./network-builder.ts";
import { sketchOf } from "./sketch.ts";
import type { Warnings } from "./warnings.ts";
import { decodeImport } from "./western-text.ts";

interface Additions {
  readonly elements: readonly ElementRecord[];
  readonly links: readonly LinkRecord[];
  /** By the id in the file, for what was on the map already too. */
  readonly idsOnMap: ReadonlyMap<Id, Id>;
}

/** The changes that bring a file onto the map. It changes nothing itself, and always answers the same. */
export function planImport(request: ImportRequest): ImportPlan {
  const { name, bytes, mode, existing, firstFreeId, isDryRun } = request;
  checkFileSize(name, bytes);
  const builder = new NetworkBuilder(name);
  const format = readAnyFormat(name, decodeImport(bytes, name, builder.warnings), builder);
  const file = builder.finish();
  if (mode === "replace" && file.elements.length === 0 && existing.elements.length > 0) {
    throw builder.refusal("The file holds no elements, so it would only erase the map.");
  }

  const kept = mode === "merge" ? existing : keptInReplacement(existing, file);
  const added = additionsTo(kept, file, firstFreeId, builder);
  warnOfStrangers(file, added, builder.warnings);
  const removed = without(existing, kept);
  const changes: Change[] = [
    ...removed.links.map(({ id }): Change => ({ op: "remove", kind: "link", id })),
    ...removed.elements.map(({ id }): Change => ({ op: "remove", kind: "element", id })),
    ...added.elements.map((record): Change => ({ op: "add", kind: "element", record })),
    ...fillIn(kept.elements, file.elements, builder.warnings),
    ...added.links.map((record): Change => ({ op: "add", kind: "link", record })),
  ];
  const bound = new Set<Id>();
  for (const record of file.bindings?.((id) => added.idsOnMap.get(id)) ?? []) {
    bound.add(record.id);
    if (record.id >= firstFreeId) changes.push({ op: "add", kind: "binding", record });
  }
  warnOfLostBindings(
    removed,
    added.elements.filter(({ id }) => bound.has(id)),
    builder.warnings,
  );
  if (file.caster && kept.elements.length === 0) changes.push(update("caster", idleCaster.id, file.caster));

  const warnings = builder.warnings.lines();
  const answer = { ok: true, ...countsOf(file), added: countsOf(added), warnings } as const;
  if (!isDryRun) return { changes, answer };
  const preview = { format: format.name, removed: countsOf(removed), sketch: sketchOf(kept, added) };
  return { changes: [], answer: { ...answer, preview } };
}

/** A list of links cannot give an element back its type, place and properties, so those that it names stay. */
function keptInReplacement({ elements }: Network, file: Incoming): Network {
  return { elements: elements.filter(({ name }) => file.onlyNamed?.has(name)), links: [] };
}

function additionsTo(kept: Network, file: Incoming, firstFreeId: Id, builder: NetworkBuilder): Additions {
  const keptByName = new Map(kept.elements.map((element) => [element.name, element]));
  const matches = file.elements.map(({ name }) => keptByName.get(name));
  let nextId = firstFreeId;
  const idsOnMap = new Map(file.elements.map(({ id }, index) => [id, matches[index]?.id ?? nextId++]));
  const idOnMap = (id: Id): Id => idsOnMap.get(id) as Id;
  builder.checkRoom("elements", kept.elements.length + nextId - firstFreeId);

  const joined = file.links.map((link) => ({ ...link, from: idOnMap(link.from), to: idOnMap(link.to) }));
  const linkMatches = matchLinks(kept.links, joined);
  const links = joined.flatMap((link, index) => {
    idsOnMap.set(link.id, linkMatches[index] ?? nextId++);
    return linkMatches[index] === undefined ? { ...link, id: idOnMap(link.id) } : [];
  });
  builder.checkRoom("links", kept.links.length + links.length);

  const positions = file.place?.(matches, kept.elements) ?? file.elements;
  const elements = file.elements.flatMap((element, index) => {
    const { x, y } = at(positions, index);
    return matches[index] ? [] : { ...element, id: idOnMap(element.id), x, y };
  });
  return { elements, links, idsOnMap };
}

/** Where the other ends of links are known, one that is not may be a slip of the pen. */
function warnOfStrangers({ elements, onlyNamed }: Incoming, added: Additions, warnings: Warnings): void {
  const strangers = added.elements.filter(({ name }) => onlyNamed?.has(name));
  if (strangers.length === elements.length) return;
  for (const { name } of strangers) warnings.add("Devices that only links name, added without a type", name);
}

function warnOfLostBindings(removed: Network, boundAnew: readonly ElementRecord[], warnings: Warnings): void {
  const names = new Set(boundAnew.map(({ name }) => name));
  for (const { name, isBound } of removed.elements) {
    if (isBound && !names.has(name)) warnings.add("Devices that a replacement leaves unpolled", name);
  }
}

function without(whole: Network, part: Network): Network {
  const ids = new Set([...part.elements, ...part.links].map(({ id }) => id));
  return {
    elements: whole.elements.filter(({ id }) => !ids.has(id)),
    links: whole.links.filter(({ id }) => !ids.has(id)),
  };
}

function countsOf({ elements, links }: Network): { elements: number; links: number } {
  return { elements: elements.length, links: links.length };
}
