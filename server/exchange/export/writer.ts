import type { BindingRecord } from "../../../shared/model/device-records.ts";
import { type Load, loadsOf, usageOf } from "../../../shared/model/loads.ts";
import type { Model } from "../../../shared/model/model.ts";
import {
  type CasterRecord,
  type Contents,
  type ElementRecord,
  type Id,
  idleCaster,
  type LinkRecord,
} from "../../../shared/model/records.ts";
import { Replica } from "../../../shared/model/replica.ts";

/** One moment of the map. Records are never altered in place, so it holds still while it is written. */
export interface Network {
  readonly element: readonly ElementRecord[];
  readonly link: readonly LinkRecord[];
  readonly caster: CasterRecord;
  readonly binding: readonly BindingRecord[];
  /** Only the health records. */
  readonly health: Model;
}

export function networkIn({
  element = [],
  link = [],
  caster = [],
  binding = [],
  health = [],
}: Contents): Network {
  return {
    element: [...element],
    link: [...link],
    caster: [...caster][0] ?? idleCaster,
    binding: [...binding],
    health: new Replica({ health }),
  };
}

const figureOrNull = (load: Load): number | null => (typeof load === "number" ? load : null);

/** For formats with no place for a quality, in which a stale or unmeasured load would pass for a real one. */
export function liveUsage(element: ElementRecord, { health }: Network): { usage: number | null } {
  return { usage: figureOrNull(usageOf(element, health)) };
}

export function liveLoads(
  link: LinkRecord,
  { health }: Network,
): Record<"usageForward" | "usageBackward", number | null> {
  const [forward, backward] = loadsOf(link, health);
  return { usageForward: figureOrNull(forward), usageBackward: figureOrNull(backward) };
}

/** A file's text in small pieces. An empty piece only offers a pause in long work. */
export type Pieces<Result = void> = Generator<string, Result>;

export interface Writer {
  readonly fileName: string;
  readonly mediaType: string;
  write(network: Network): Pieces;
}

export function* namesById({ element }: Network): Pieces<Map<Id, string>> {
  const names = new Map<Id, string>();
  for (const { id, name } of element) {
    names.set(id, name);
    yield "";
  }
  return names;
}
