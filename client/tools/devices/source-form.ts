import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { driverSpecs, specOf } from "../../../shared/devices/driver-specs.ts";
import type { ValueField } from "../../../shared/devices/fields.ts";
import { hasCommand } from "../../../shared/devices/sources.ts";
import type { Source } from "../../../shared/model/device-records.ts";
import type { ElementRecord } from "../../../shared/model/records.ts";
import type { Watchable } from "../../state/emitter.ts";
import { counted } from "../../state/readings.ts";
import { excerpt } from "../code/excerpt.ts";
import { ToolPart } from "../tool-part.ts";
import { deviceStyles } from "./device-styles.ts";
import { type FormView, focusFirstFault, type Option, renderFields, renderOptions } from "./field-view.ts";
import { type DraftReading, SourceDraft } from "./source-draft.ts";

const driverOptions = driverSpecs.map(({ name, label }): Option => [name, label]);

/** The form for one source, made from its driver's spec. It tells `done` when it has bound, or is cancelled. */
@customElement("hmi-source-form")
export class SourceForm extends ToolPart {
  static override styles = deviceStyles;

  @property({ attribute: false }) elements: readonly ElementRecord[] = [];
  /** The one element's address, or the mark that stands for each one's. */
  @property() address = "";
  @property({ attribute: false }) replaced: Source | undefined;
  @state() private draft!: SourceDraft;
  /** A form that nobody has tried to send is only unfinished, not wrong. */
  @state() private showsFaults = false;
  @state() private refusal: string | undefined;

  override focus(): void {
    this.renderRoot.querySelector("select")?.focus();
  }

  protected watched(): Watchable[] {
    return [this.context.records.changed];
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (this.hasUpdated && !changed.has("replaced") && !changed.has("address")) return;
    this.#start(this.replaced?.driver ?? this.draft?.spec.name ?? "tcp", this.replaced);
  }

  #start(driver: string, replaced?: Source): void {
    this.draft = new SourceDraft(specOf(driver), this.address, replaced);
    this.showsFaults = false;
    this.refusal = undefined;
  }

  #optionsFor(field: ValueField): Option[] | undefined {
    const { page, records } = this.context;
    if (field.kind === "credentials") {
      const suitable = [...records.model.all("credential")].filter(({ kind }) => field.kinds.includes(kind));
      return suitable.map(({ id }) => [id, id]);
    }
    const [element] = this.elements;
    if (field.kind !== "link" || !element) return undefined;
    return page.model.records.linksOf(element.id).map(({ id, from, to, label }) => {
      const peer = page.model.element(from === element.id ? to : from)?.name;
      return [String(id), `To ${peer}${label && ` (${label})`}`];
    });
  }

  async #submit(event: Event): Promise<void> {
    event.preventDefault();
    const { script } = this.draft.read(this.elements);
    this.showsFaults = true;
    await this.updateComplete;
    if (!script) return focusFirstFault(this.renderRoot);
    const result = await this.context.send(script.text);
    this.refusal = result.ok ? undefined : result.error.message;
    if (result.ok) this.#finish();
  }

  #finish(): void {
    this.dispatchEvent(new Event("done"));
  }

  #renderDriver(): TemplateResult {
    const { spec } = this.draft;
    const choose = ({ target }: Event): void => this.#start((target as HTMLSelectElement).value);
    const askForCredentials = (): boolean =>
      this.dispatchEvent(new Event("show-credentials", { bubbles: true, composed: true }));
    return html`<div class="line">
      <label for="driver">Driver</label>
      <select id="driver" ?disabled=${this.replaced !== undefined} @change=${choose}>
        ${renderOptions(driverOptions, spec.name)}
      </select>
      <span class="hint">${spec.summary}</span>
      <button type="button" class="outlined" ?hidden=${!spec.fields.some(({ kind }) => kind === "credentials")}
        @click=${askForCredentials}>New credentials…</button>
    </div>`;
  }

  #renderFoot({ faults, script }: DraftReading): TemplateResult {
    const fault = this.refusal ?? (this.showsFaults ? faults.get("") : undefined);
    const count = this.elements.length;
    const verb = count === 1 ? "Bind" : `Bind ${counted(count, "element")}`;
    return html`<div class="line foot">
      <button class="primary">${this.replaced ? "Change the source" : verb}</button>
      <button type="button" ?hidden=${!this.replaced} @click=${this.#finish}>Cancel</button>
      ${
        fault
          ? html`<p class="error" role="alert">${fault}</p>`
          : html`<span class="clipped" title=${script?.text.slice(0, 2000) ?? nothing}>${script && excerpt(script.text, 300)}</span>`
      }
    </div>`;
  }

  protected override render(): TemplateResult {
    const { draft } = this;
    const reading = draft.read(this.elements);
    const view: FormView = {
      faults: this.showsFaults ? reading.faults : new Map(),
      optionsFor: (field) => this.#optionsFor(field),
      edited: () => {
        this.refusal = undefined;
        this.requestUpdate();
      },
    };
    const switching =
      reading.source && hasCommand(reading.source)
        ? "Switching the element sends this source's command."
        : "This source has no command, so it cannot switch the element.";
    return html`<form aria-label="Source" novalidate @submit=${this.#submit}>
      <div class="body scrolls">
        ${this.#renderDriver()}
        ${keyed(draft, renderFields(draft.fields, draft.entries, view))}
        <p class="hint" ?hidden=${!reading.source}>${switching}</p>
      </div>
      ${this.#renderFoot(reading)}
    </form>`;
  }
}
