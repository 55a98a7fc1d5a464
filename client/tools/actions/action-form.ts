import { html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { actionLimits } from "../../../shared/actions/limits.ts";
import { searchNames } from "../../panels/name-search.ts";
import type { Watchable } from "../../state/emitter.ts";
import { bannerStyles, renderBanner } from "../banner.ts";
import { excerpt, excerptStyles } from "../code/excerpt.ts";
import { fieldStyles } from "../field-styles.ts";
import { glyph } from "../glyphs.ts";
import { ToolPart } from "../tool-part.ts";
import { toolStyles } from "../tool-styles.ts";
import { type ActionDraft, newRow, type Row, scriptOf } from "./action-draft.ts";
import { faultIn, nameFault } from "./draft-faults.ts";
import { formStyles } from "./form-styles.ts";
import { kindNames, renderRow } from "./step-row.ts";

const mostSuggested = 20;
const scriptShown = 4000;

/** Builds the script that defines an action. It sends `revise` with each new draft, and with none when it is done. */
@customElement("hmi-action-form")
export class ActionForm extends ToolPart {
  static override styles = [toolStyles, fieldStyles, bannerStyles, excerptStyles, formStyles];

  @property({ attribute: false }) draft!: ActionDraft;
  @state() private showsFaults = false;
  @state() private failure = "";
  @state() private typedElement = "";
  @state() private isSaving = false;

  protected watched(): Watchable[] {
    return [this.context.records.changed];
  }

  protected override firstUpdated(): void {
    void this.#focus(".name");
  }

  get #stepCount(): number {
    return this.draft.rows.filter(({ kind }) => kind !== "failure").length;
  }

  #revise(draft: ActionDraft | undefined): void {
    if (draft) this.draft = draft;
    this.failure = "";
    this.dispatchEvent(new CustomEvent("revise", { detail: { draft } }));
  }

  #splice(index: number, count: number, ...rows: Row[]): void {
    this.#revise({ ...this.draft, rows: this.draft.rows.toSpliced(index, count, ...rows) });
  }

  async #focus(selector: string): Promise<void> {
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>(selector)?.focus();
  }

  #add(kind: Row["kind"]): void {
    const index = this.#stepCount;
    const element = this.context.page.selection.elements.at(-1)?.name ?? "";
    this.showsFaults = false;
    this.#splice(index, 0, newRow(kind, { element }));
    void this.#focus(`li:nth-child(${index + 1}) :is(input, textarea)`);
  }

  #mover(index: number, direction: "up" | "down"): (() => void) | undefined {
    const to = direction === "up" ? index - 1 : index + 1;
    if (to < 0 || to >= this.#stepCount) return undefined;
    const first = Math.min(index, to);
    return () => {
      this.#splice(first, 2, ...this.draft.rows.slice(first, first + 2).reverse());
      void this.#focus(`li:nth-child(${to + 1}) .${direction}`);
    };
  }

  async #save(shouldStart: boolean): Promise<void> {
    const { draft, context } = this;
    if (this.isSaving) return;
    this.showsFaults = true;
    const isFaulty = draft.rows.some((row) => faultIn(row, context.page.model.records));
    if (isFaulty || nameFault(draft, context.records.model)) return this.#focus("[aria-invalid=true]");
    this.failure = this.#stepCount === 0 ? "Add at least one step." : "";
    if (this.failure) return;
    this.isSaving = true;
    const result = await context.send(scriptOf(draft, shouldStart));
    this.isSaving = false;
    if (result.ok) this.#revise(undefined);
    else this.failure = result.error.message;
  }

  #row(row: Row, index: number): TemplateResult {
    return renderRow({
      row,
      number: index + 1,
      fault: this.showsFaults ? faultIn(row, this.context.page.model.records) : undefined,
      change: (fields) => {
        this.typedElement = fields.element ?? this.typedElement;
        this.#splice(index, 1, { ...row, ...fields });
      },
      moveUp: this.#mover(index, "up"),
      moveDown: this.#mover(index, "down"),
      remove: () => {
        this.#splice(index, 1);
        void this.#focus(".adders button");
      },
    });
  }

  #adders(): TemplateResult[] {
    const hasHandler = this.#stepCount < this.draft.rows.length;
    return (Object.keys(kindNames) as Row["kind"][]).map(
      (kind) =>
        html`<button type="button" class="outlined" aria-label="Add: ${kindNames[kind]}" ?hidden=${kind === "failure" && hasHandler} @click=${() => this.#add(kind)}>${glyph("add")}${kindNames[kind]}</button>`,
    );
  }

  #banner(fault: string | undefined): TemplateResult | typeof nothing {
    const { original } = this.draft;
    if (fault || this.failure) return renderBanner("failed", fault ?? this.failure);
    const isOvertaken =
      original && this.context.records.model.get("action", original.id)?.edition !== original.edition;
    if (!isOvertaken || this.isSaving) return nothing;
    return renderBanner(
      "warning",
      "This action was changed or removed since you opened it. Saving puts yours in its place.",
    );
  }

  protected override render(): TemplateResult {
    const { draft, context } = this;
    const fault = this.showsFaults && !this.isSaving ? nameFault(draft, context.records.model) : undefined;
    const suggested = searchNames(context.page.model.records.all("element"), this.typedElement).slice(
      0,
      mostSuggested,
    );
    const submit = (event: Event): void => {
      event.preventDefault();
      void this.#save(false);
    };
    return html`<form aria-label="Action" @submit=${submit}>
      <div class="pane-header">
        <input
          class="name"
          aria-label="Name of the action"
          aria-invalid=${Boolean(fault)}
          placeholder="Name of the action"
          maxlength=${actionLimits.labelCharacters}
          autocomplete="off"
          .value=${live(draft.name)}
          @input=${({ target }: Event) => this.#revise({ ...draft, name: (target as HTMLInputElement).value })}
        />
        <button class="outlined">Save</button>
        <button type="button" class="outlined" @click=${() => this.#save(true)}>${glyph("run")}Save and start</button>
        <button type="button" @click=${() => this.#revise(undefined)}>Discard</button>
      </div>
      <div role="alert">${this.#banner(fault)}</div>
      <div class="scrolls">
        <ul role="presentation">${draft.rows.map((row, index) => this.#row(row, index))}</ul>
        <div class="adders">${this.#adders()}</div>
        <div class="script" ?hidden=${draft.rows.length === 0}>${excerpt(scriptOf(draft, false), scriptShown)}</div>
      </div>
      <datalist id="elements">${suggested.map(({ name }) => html`<option value=${name}></option>`)}</datalist>
    </form>`;
  }
}
