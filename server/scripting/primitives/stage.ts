import { casterOf, type Model } from "../../../shared/model/model.ts";
import type { ElementRecord, Id, LinkRecord } from "../../../shared/model/records.ts";
import { Refusal } from "../../../shared/refusal.ts";
import { SeededRandom } from "../../devices/seeded-random.ts";
import { signal, type Value } from "../../smalltalk/smalltalk.ts";
import type { Transaction } from "../runner/transaction.ts";
import type { ClientDescription } from "../runner-messages.ts";
import { Handles } from "./handles.ts";

/** What the primitives act on: the running script's transaction, and the objects that stand for records. */
export class Stage {
  readonly elements = new Handles("WebHMIElement");
  readonly links = new Handles("WebHMILink");
  clients: readonly ClientDescription[] = [];
  #transaction: Transaction | undefined;
  #chance: { readonly seed: number | null; readonly random: SeededRandom } | undefined;

  get transaction(): Transaction {
    if (!this.#transaction) throw new Error("No script has begun.");
    return this.#transaction;
  }

  get model(): Model {
    return this.transaction.model;
  }

  /** The numbers that scripts draw from the caster. They follow its seed, also when that is rolled back. */
  get random(): SeededRandom {
    const { seed } = casterOf(this.model);
    if (this.#chance?.seed !== seed) this.#chance = { seed, random: new SeededRandom(seed) };
    return this.#chance.random;
  }

  restartRandom(): void {
    this.#chance = undefined;
  }

  enter(transaction: Transaction): void {
    this.#transaction = transaction;
  }

  /** Turns the model's refusal into an exception that the script can handle. */
  write<Result>(edit: (transaction: Transaction) => Result): Result {
    try {
      return edit(this.transaction);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return signal(error.report.class, error.message);
    }
  }

  element(handle: Value): ElementRecord {
    const id = this.elements.idOf(handle);
    if (id === undefined)
      signal("NotFound", "This element is not on the map yet. Send it createElement:withType: first.");
    return this.model.get("element", id) ?? signal("NotFound", "This element is no longer on the map.");
  }

  link(handle: Value): LinkRecord {
    const id = this.links.idOf(handle);
    if (id === undefined)
      signal("NotFound", "This link is not on the map. Make one by sending linkTo: to an element.");
    return this.model.get("link", id) ?? signal("NotFound", "This link is no longer on the map.");
  }

  /** Lets go of the objects whose records are gone or never came to be. */
  release(ids: Iterable<Id>, committed: Model): void {
    for (const id of ids) {
      if (!committed.get("element", id)) this.elements.release(id);
      if (!committed.get("link", id)) this.links.release(id);
    }
  }
}
