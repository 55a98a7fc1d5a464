import type { BindingRecord } from "../../../shared/model/device-records.ts";
import {
  type CasterRecord,
  type Contents,
  type ElementRecord,
  type Id,
  idleCaster,
  type LinkRecord,
} from "../../../shared/model/records.ts";

/** One moment of the map. Records are never altered in place, so it holds still while it is written. */
export interface Network {
  readonly element: readonly ElementRecord[];
  readonly link: readonly LinkRecord[];
  readonly caster: CasterRecord;
  readonly binding: readonly BindingRecord[];
}

export function networkIn({ element = [], link = [], caster = [], binding = [] }: Contents): Network {
  return {
    element: [...element],
    link: [...link],
    caster: [...caster][0] ?? idleCaster,
    binding: [...binding],
  };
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
