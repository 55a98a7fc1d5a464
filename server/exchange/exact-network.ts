import type { BindingRecord } from "../../shared/model/device-records.ts";
import { checkFields } from "../../shared/model/field-checks.ts";
import type { CasterRecord, ElementRecord, Id, LinkRecord } from "../../shared/model/records.ts";
import { Refusal } from "../../shared/refusal.ts";
import { excerpt, type Place } from "./file-refusal.ts";
import type { Refuse } from "./source-text.ts";

/** Records that an import keeps untouched, but for their ids: those are the file's own, and never shared. */
export interface ExactNetwork {
  readonly elements: readonly ElementRecord[];
  readonly links: readonly LinkRecord[];
  /** Taken over where the file becomes the whole map. */
  readonly caster?: Partial<Pick<CasterRecord, "running" | "rate" | "seed">>;
  /** Answers bindings with every id in them mapped. Only those of new elements and links are kept. */
  bindings?(idOnMap: (idInFile: Id) => Id | undefined): readonly BindingRecord[];
  /** Where a record stands in the file, for messages. */
  placeOf?(idInFile: Id): Place | undefined;
}

/** Refuses what the store would, so that a dry run does too and the message can name the record. */
export function checkExact(network: ExactNetwork, refuse: Refuse): void {
  const ids = new Set<Id>();
  const names = new Set<string>();
  const check = (what: string, id: Id, fault: string | undefined): void => {
    const cause = ids.has(id) ? `Another record has the id ${id} too.` : fault;
    if (cause) throw refuse(`${what}: ${cause}`, network.placeOf?.(id));
    ids.add(id);
  };
  for (const element of network.elements) {
    const repeat = names.has(element.name) ? "Another element has this name too." : undefined;
    check(`The element ${excerpt(element.name)}`, element.id, repeat ?? faultIn("element", element));
    names.add(element.name);
  }
  const elementIds = new Set(ids);
  network.links.forEach((link, index) => {
    const end = [link.from, link.to].find((id) => !elementIds.has(id));
    const loose = end === undefined ? undefined : `It leads to ${end}, but no element has that id.`;
    check(`Link ${index + 1}`, link.id, loose ?? faultIn("link", link));
  });
  const fault = faultIn("caster", network.caster ?? {});
  if (fault) throw refuse(fault);
}

function faultIn(...[kind, fields]: Parameters<typeof checkFields>): string | undefined {
  try {
    checkFields(kind, fields);
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}
