import type { DriverSpec } from "../../../shared/devices/driver-spec.ts";
import type { Field, ValueField } from "../../../shared/devices/fields.ts";
import { checkedSource, periodField, usualPeriodOf } from "../../../shared/devices/sources.ts";
import type { Source } from "../../../shared/model/device-records.ts";
import { type ElementRecord, propertyOf } from "../../../shared/model/records.ts";
import { Refusal } from "../../../shared/refusal.ts";
import type { Source as Script } from "../../../shared/syntax/literals.ts";
import { addressMark, bind, bindEach } from "./binding-scripts.ts";
import { type Entries, entriesOf, type Faults, readEntries } from "./entries.ts";

export interface DraftReading {
  /** Under the empty path is what is wrong with the settings together. */
  readonly faults: Faults;
  readonly source?: Source;
  readonly script?: Script;
}

const period: ValueField = { ...periodField, label: "Period" };

export function addressOf(element: ElementRecord | undefined): string {
  const address = element && propertyOf(element, "address");
  return typeof address === "string" ? address : "";
}

/** Of URLs, only the one that is polled can be guessed: a broker's or a command's cannot. */
function suggestion(field: Field, address: string): string | undefined {
  if (field.kind === "host") return address;
  if (field.kind !== "url" || field.optional || !field.schemes.includes("http") || !address) return undefined;
  return `http://${address.includes(":") ? `[${address}]` : address}/`;
}

/** A source as it is being typed, for one element or for several. */
export class SourceDraft {
  readonly fields: readonly Field[];
  readonly entries: Entries;

  /** `address` is the element's, or the mark for several. */
  constructor(
    readonly spec: DriverSpec,
    readonly address: string,
    readonly replaced?: Source,
  ) {
    // A link belongs to one element.
    const suits = (field: Field): boolean =>
      !this.#isForSeveral || field.kind !== "rows" || field.fields.every(({ kind }) => kind !== "link");
    const isFirst = ({ name }: Field): boolean => spec.creation.includes(name);
    const fields = spec.fields.filter(suits);
    this.fields = [...fields.filter(isFirst), period, ...fields.filter((field) => !isFirst(field))];
    const suggested = Object.fromEntries(
      fields.map((field) => [field.name, suggestion(field, address) ?? null]),
    );
    const every = replaced?.everyMs ?? usualPeriodOf(spec.name);
    this.entries = entriesOf(this.fields, { ...(replaced?.settings ?? suggested), every });
  }

  get #isForSeveral(): boolean {
    return this.address === addressMark;
  }

  read(elements: readonly ElementRecord[]): DraftReading {
    const faults: Faults = new Map();
    const [first] = elements;
    // The checks see the first element's address; the server checks each of the others.
    const sample = this.#isForSeveral ? withAddress(this.entries, addressOf(first)) : this.entries;
    const { every, ...given } = readEntries(this.fields, sample, faults);
    if (faults.size > 0 || !first) return { faults };
    try {
      const source = checkedSource(this.spec.name, given, every as number);
      if (!this.#isForSeveral) return { faults, source, script: bind(first, source, this.replaced) };
      const { every: _period, ...marked } = readEntries(this.fields, this.entries, new Map());
      return {
        faults,
        source,
        script: bindEach(elements, { ...source, settings: { ...source.settings, ...marked } }),
      };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { faults: faults.set("", error.message) };
    }
  }
}

function withAddress(entries: Entries, address: string): Entries {
  const filled = (entry: Entries[string]): Entries[string] =>
    typeof entry === "string"
      ? entry.split(addressMark).join(address)
      : entry.map((row) => withAddress(row, address));
  return Object.fromEntries(Object.entries(entries).map(([name, entry]) => [name, filled(entry)]));
}
