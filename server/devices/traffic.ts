import { type Change, update } from "../../shared/model/changes.ts";
import { casterOf, type Model } from "../../shared/model/model.ts";
import { type ElementRecord, type Id, idleCaster, type LinkRecord } from "../../shared/model/records.ts";
import { SeededRandom } from "./seeded-random.ts";

interface Load {
  readonly habit: number;
  level: number;
}

const spikeChance = 0.012;
/** How much of its distance from its habit a level keeps at each visit, so that spikes fade. */
const memory = 0.72;
/** On a small map outages come more seldom still, so that each element is nearly always up. */
const outageChance = { perEvent: 1 / 600, perEventAndElement: 1 / 15_000 };
const outageEvents = { least: 150, most: 400 };
const linksPerVisit = 8;

const percent = (value: number): number => Math.round(Math.min(100, Math.max(0, value)));

/**
 * Made-up traffic. Each event visits one element, in shuffled rounds as a poller would.
 * It passes over bound elements and measured links, whose values are real.
 * Time is counted in events and levels are kept here, so a seed gives the same events at any rate.
 */
export class Traffic {
  readonly #model: Model;
  readonly #random: SeededRandom;
  readonly #outageEnds = new Map<Id, number>();
  #loads = new Map<Id, Load>();
  #round: Id[] = [];
  #events = 0;

  constructor(model: Model, seed: number | null) {
    this.#model = model;
    this.#random = new SeededRandom(seed);
  }

  /** The caller commits each event's changes before it asks for the next. */
  nextEvent(): Change[] {
    this.#events++;
    // An outage that an earlier run began has no end noted here, and so is over.
    const over = casterOf(this.#model).outages.filter(
      (id) => (this.#outageEnds.get(id) ?? 0) <= this.#events,
    );
    if (over.length > 0) return this.endOutages(over);
    const element = this.#nextElement();
    if (!element || this.#model.get("binding", element.id)) return [];
    if (element.state === "off") return this.#silence(element);
    const chance = Math.min(
      outageChance.perEvent,
      outageChance.perEventAndElement * this.#model.count("element"),
    );
    return this.#random.next() < chance ? this.#beginOutage(element) : this.#drift(element);
  }

  endOutages(ids: readonly Id[]): Change[] {
    const stillOff = ids.filter((id) => this.#model.get("element", id)?.state === "off");
    return [...stillOff.map((id) => update("element", id, { state: "on" })), this.giveUpOutages(ids)];
  }

  /** Leaves these elements as they are from now on. */
  giveUpOutages(ids: readonly Id[]): Change {
    for (const id of ids) this.#outageEnds.delete(id);
    const outages = casterOf(this.#model).outages.filter((id) => !ids.includes(id));
    return update("caster", idleCaster.id, { outages });
  }

  #nextElement(): ElementRecord | undefined {
    if (this.#round.length === 0) {
      this.#round = Array.from(this.#model.all("element"), ({ id }) => id);
      this.#loads = new Map([...this.#loads].filter(([id]) => this.#model.get("element", id)));
    }
    const id = this.#random.draw(this.#round);
    return id === undefined ? undefined : this.#model.get("element", id);
  }

  #unmeasuredLinksOf(element: Id): LinkRecord[] {
    return this.#model.linksOf(element).filter(({ id }) => !this.#model.get("health", id));
  }

  #loadOf(id: Id): Load {
    let load = this.#loads.get(id);
    if (!load) {
      const habit = this.#random.between(12, 58);
      load = { habit, level: habit };
      this.#loads.set(id, load);
    }
    return load;
  }

  #drift({ id }: ElementRecord): Change[] {
    const load = this.#loadOf(id);
    const jitter = this.#random.between(-4, 4) + this.#random.between(-4, 4);
    const isSpike = this.#random.next() < spikeChance;
    load.level = isSpike
      ? this.#random.between(84, 99)
      : load.habit + (load.level - load.habit) * memory + jitter;
    const links = this.#unmeasuredLinksOf(id);
    const visited = Array.from({ length: Math.min(links.length, linksPerVisit) }, () =>
      this.#random.draw(links),
    );
    return [
      update("element", id, { usage: percent(load.level) }),
      ...visited.flatMap((link) => (link ? this.#follow(link) : [])),
    ];
  }

  #follow({ id, from, to }: LinkRecord): Change {
    const isUp = [from, to].every((end) => this.#model.get("element", end)?.state === "on");
    const flow = (sender: Id, receiver: Id): number => {
      const demand = 0.8 * this.#loadOf(sender).level + 0.2 * this.#loadOf(receiver).level;
      return isUp ? percent(demand * this.#random.between(0.8, 1.1)) : 0;
    };
    return update("link", id, { usageForward: flow(from, to), usageBackward: flow(to, from) });
  }

  #beginOutage(element: ElementRecord): Change[] {
    this.#outageEnds.set(
      element.id,
      this.#events + this.#random.between(outageEvents.least, outageEvents.most),
    );
    return [
      update("element", element.id, { state: "off" }),
      update("caster", idleCaster.id, { outages: [...casterOf(this.#model).outages, element.id] }),
      ...this.#silence(element),
    ];
  }

  #silence({ id, usage }: ElementRecord): Change[] {
    const loaded = this.#unmeasuredLinksOf(id).filter(
      (link) => link.usageForward > 0 || link.usageBackward > 0,
    );
    return [
      ...(usage > 0 ? [update("element", id, { usage: 0 })] : []),
      ...loaded.map((link) => update("link", link.id, { usageForward: 0, usageBackward: 0 })),
    ];
  }
}
