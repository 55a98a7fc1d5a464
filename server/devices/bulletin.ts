import { isDeepStrictEqual } from "node:util";
import { isField, readingIn } from "../../shared/devices/health.ts";
import { type Change, update } from "../../shared/model/changes.ts";
import type { HealthRecord, Reading } from "../../shared/model/device-records.ts";
import { Draft } from "../../shared/model/draft.ts";
import type { Model } from "../../shared/model/model.ts";
import type { ElementRecord, Id, LinkRecord, PropertyValue } from "../../shared/model/records.ts";
import { Refusal } from "../../shared/refusal.ts";
import type { BoundElement } from "./bound-element.ts";
import type { LinkRates } from "./driver.ts";
import { elementChange, linkChange } from "./reading-values.ts";
import { type Sample, speakerFor } from "./samples.ts";

interface Outcome {
  readonly reading: Reading;
  readonly refusal?: string;
}

/** The changes that bring elements, links and their health into line with what the sources say, and no others. */
export class Bulletin {
  readonly changes: Change[] = [];
  readonly #draft: Draft;
  readonly #bound: ReadonlyMap<Id, BoundElement>;

  constructor(model: Model, bound: ReadonlyMap<Id, BoundElement>) {
    this.#draft = new Draft(model);
    this.#bound = bound;
  }

  cover(id: Id): void {
    const [element, link] = [this.#draft.get("element", id), this.#draft.get("link", id)];
    const health = element ? this.#readElement(element) : link && this.#readLink(link);
    const before = this.#draft.get("health", id);
    if (health && before) {
      const news = Object.entries(health).filter(
        ([field, value]) => !isDeepStrictEqual(value, before[field as keyof HealthRecord]),
      );
      if (news.length > 0) this.changes.push(update("health", id, Object.fromEntries(news)));
    } else if (health) this.changes.push({ op: "add", kind: "health", record: health });
    else if (before) this.changes.push({ op: "remove", kind: "health", id });
  }

  #readElement(element: ElementRecord): HealthRecord | undefined {
    const { id } = element;
    const bound = this.#bound.get(id);
    if (!bound) return undefined;
    const { samples } = bound;
    const names = new Set(
      samples.flatMap(({ subjects }) => subjects).filter((each) => typeof each === "string"),
    );
    const outcomes = Array.from(names, (name) => {
      const sample = speakerFor(name, samples)?.of(name) as Sample;
      const change = (): Change | undefined => elementChange(element, name, sample.value as PropertyValue);
      return { name, ...this.#write(id, name, sample, change) };
    });
    const readings = (areFields: boolean): HealthRecord["fields"] =>
      Object.fromEntries(
        outcomes
          .filter(({ name }) => isField(name) === areFields)
          .map(({ name, reading }) => [name, reading]),
      );
    const refused = outcomes.find(({ refusal }) => refusal);
    const problem =
      bound.problem ?? (refused ? `The reading of ${refused.name} is not used. ${refused.refusal}` : null);
    return {
      id,
      fields: readings(true),
      propertyReadings: readings(false),
      problem,
      pending: bound.commands.pendingState,
    };
  }

  #readLink(link: LinkRecord): HealthRecord | undefined {
    const { id, from, to } = link;
    const samplesAt = (end: Id) => this.#bound.get(end)?.samples ?? [];
    const speaker = speakerFor(id, [from, to].flatMap(samplesAt));
    if (!speaker) return undefined;
    const sample = speaker.of(id) as Sample;
    const end = samplesAt(from).includes(speaker) ? from : to;
    const change = (): Change | undefined => linkChange(link, end, sample.value as LinkRates);
    const { reading, refusal } = this.#write(id, "usageForward", sample, change);
    const problem = refusal ?? (reading.quality === "good" ? null : (speaker.problem ?? null));
    const fields = { usageForward: reading, usageBackward: reading };
    return { id, fields, propertyReadings: {}, problem, pending: null };
  }

  /** A value that the model refuses costs that reading alone. */
  #write(id: Id, name: string, sample: Sample, changeFor: () => Change | undefined): Outcome {
    const earlier = readingIn(this.#draft.get("health", id), name)?.time ?? null;
    try {
      const change = sample.value === undefined ? undefined : changeFor();
      if (change) {
        this.#draft.apply(change);
        this.changes.push(change);
      }
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { reading: { quality: "stale", time: earlier }, refusal: error.message };
    }
    const time = sample.time ?? earlier;
    if (sample.standing === "live") return { reading: { quality: "good", time } };
    return {
      reading: { quality: sample.standing === "awaited" && time === null ? "waiting" : "stale", time },
    };
  }
}
