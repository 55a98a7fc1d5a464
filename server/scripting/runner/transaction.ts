import { limits } from "../../../shared/limits.ts";
import { addOrUpdate, type Change, update } from "../../../shared/model/changes.ts";
import { Draft } from "../../../shared/model/draft.ts";
import type { Position } from "../../../shared/model/geometry.ts";
import type { Model } from "../../../shared/model/model.ts";
import type { Fields, Id, IdOf, Kind, Records } from "../../../shared/model/records.ts";
import type { PageState } from "../../../shared/protocol/messages.ts";
import { Refusal } from "../../../shared/refusal.ts";
import type { Effect } from "../effects.ts";
import type { ScriptRequest } from "../runner-messages.ts";
import { ChangeList } from "./change-list.ts";
import type { Placement } from "./placement.ts";

/** All that one script does to the world. None of it leaves the runner unless the script succeeds. */
export class Transaction {
  readonly effects: Effect[] = [];
  readonly user: string;
  readonly author: string;
  readonly isPreview: boolean;
  page: PageState;
  firstFreeId: Id;
  readonly #draft: Draft;
  readonly #list = new ChangeList();
  readonly #placement: Placement;

  /** `onChange` hears of each change once it is in the list, so whatever it does can be taken back. */
  constructor(
    committed: Model,
    placement: Placement,
    { user, author, preview = false, page, firstFreeId }: ScriptRequest,
    private readonly onChange: (change: Change) => void,
  ) {
    this.#draft = new Draft(committed);
    this.#placement = placement;
    this.user = user;
    this.author = author;
    this.isPreview = preview;
    this.page = page;
    this.firstFreeId = firstFreeId;
  }

  get model(): Model {
    return this.#draft;
  }

  get changes(): readonly Change[] {
    return this.#list.changes;
  }

  apply(change: Change): void {
    this.#draft.apply(change);
    this.#list.add(change);
    this.onChange(change);
  }

  put<K extends Kind>(kind: K, record: Records[K]): void {
    this.apply(addOrUpdate(this.#draft, kind, record));
  }

  /** Does nothing if there is no such record. */
  remove<K extends Kind>(kind: K, id: IdOf<K>): void {
    if (this.#draft.get(kind, id)) this.apply({ op: "remove", kind, id } as Change);
  }

  set<K extends Kind>(kind: K, id: IdOf<K>, fields: Fields<K>): void {
    this.apply(update(kind, id, fields) as Change);
  }

  newId(): Id {
    return this.firstFreeId++;
  }

  freeSpot(near?: Position): Position {
    return this.#placement.claim(this.#draft, near);
  }

  afterCommit(effect: Effect): void {
    if (this.effects.length >= limits.effectsPerScript) {
      const limit = limits.effectsPerScript.toLocaleString("en");
      throw new Refusal("LimitExceeded", `A script can send at most ${limit} events and page commands.`);
    }
    this.effects.push(effect);
  }
}
