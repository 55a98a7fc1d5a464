import { Emitter } from "../../state/emitter.ts";
import { Remembered } from "../remembered.ts";
import type { CodeIndex, Home } from "../state/code-index.ts";
import type { ToolContext, Visits } from "../tool.ts";
import { drafts } from "./drafts.ts";
import { firstPlace, type Place, placeOf, visitedPlace } from "./place.ts";
import { type Hit, search } from "./search.ts";
import type { Subject } from "./subject.ts";
import { TestRuns } from "./test-runs.ts";
import { Trail } from "./trail.ts";

/** What the parts of the browser share: where it is, where it has been, and how the tests went. */
export class Browsing {
  readonly changed = new Emitter();
  /** The user wants to type now. */
  readonly editorWanted = new Emitter();
  readonly tests: TestRuns;
  readonly trail: Trail<Place>;
  showsInherited = false;
  readonly #remembered = new Remembered("browser-place");
  #searched: { index: CodeIndex; listing: Place["listing"]; hits: Hit[] } | undefined;

  constructor(readonly context: ToolContext) {
    this.tests = new TestRuns(context);
    this.trail = new Trail(this.#lastPlace() ?? firstPlace(this.index));
  }

  get index(): CodeIndex {
    return this.context.code.index;
  }

  get place(): Place {
    return this.trail.current;
  }

  /** They follow the code. */
  get hits(): readonly Hit[] {
    const {
      index,
      place: { listing },
    } = this;
    if (this.#searched?.index !== index || this.#searched.listing !== listing)
      this.#searched = { index, listing, hits: typeof listing === "object" ? search(index, listing) : [] };
    return this.#searched.hits;
  }

  /** A step `inPassing`, such as one of many arrow keys, takes the place of the last. */
  go(place: Place, inPassing = false): void {
    if (inPassing) this.trail.current = place;
    else this.trail.goTo(place);
    this.#moved();
  }

  step(direction: "goBack" | "goForward"): void {
    this.trail[direction]();
    this.#moved();
  }

  visit(visit: Visits["browser"]): void {
    this.go(visitedPlace(this.index, visit, this.place));
  }

  /** Goes to where a subject is filed, and keeps a search open. */
  show(subject: Subject, inPassing = false): void {
    this.go({ ...placeOf(this.index, subject, this.place), listing: this.place.listing }, inPassing);
  }

  showSide(side: Home["side"]): void {
    const { className } = this.place;
    this.go({ ...this.place, side, protocol: "", subject: { kind: "definition", className, side } });
  }

  edit(place: Place): void {
    this.go(place);
    this.editorWanted.emit();
  }

  toggleInherited(): void {
    this.showsInherited = !this.showsInherited;
    this.changed.emit();
  }

  #moved(): void {
    this.#remembered.write(JSON.stringify({ ...this.place, listing: undefined }));
    this.changed.emit();
  }

  #lastPlace(): Place | undefined {
    try {
      const place = JSON.parse(this.#remembered.read() ?? "") as Place;
      return drafts.of(place.subject) || this.index.classes.has(place.className) ? place : undefined;
    } catch {
      return undefined;
    }
  }
}
