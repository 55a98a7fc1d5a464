import { html, nothing, type TemplateResult } from "lit";
import { customElement, query, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { titleOf } from "../../../shared/devices/sources.ts";
import type { Source } from "../../../shared/model/device-records.ts";
import type { ElementRecord, Id } from "../../../shared/model/records.ts";
import type { Source as Script } from "../../../shared/syntax/literals.ts";
import { conditionLabel, problemOf } from "../../panels/descriptions.ts";
import "../../panels/element-picker.ts";
import type { Watchable } from "../../state/emitter.ts";
import { counted } from "../../state/readings.ts";
import { glyph } from "../glyphs.ts";
import { ToolPart } from "../tool-part.ts";
import { addressMark, unbind, unbindEach } from "./binding-scripts.ts";
import { deviceStyles } from "./device-styles.ts";
import { addressOf } from "./source-draft.ts";
import "./source-form.ts";
import { sourceStatus } from "./source-health.ts";

/** The sources of what is selected on the map, beside the form that adds or changes one. */
@customElement("hmi-binding-pane")
export class BindingPane extends ToolPart {
  static override styles = deviceStyles;

  @query("hmi-source-form, hmi-element-picker") private form!: HTMLElement | null;
  @state() private edited: { readonly element: Id; readonly source: Source } | undefined;

  override focus(): void {
    this.form?.focus();
  }

  protected watched(): Watchable[] {
    const { page, records } = this.context;
    return [page.selection.changed, page.model.refreshed, records.changed];
  }

  /** The form for thousands of elements is too dear to draw unseen with every reading. */
  protected override heard(source: Watchable): void {
    const { model, selection } = this.context.page;
    if (source !== model.refreshed || selection.ids.size < 2 || this.checkVisibility()) super.heard(source);
  }

  async #send({ text }: Script): Promise<void> {
    const result = await this.context.send(text);
    if (result.ok) this.edited = undefined;
    else this.context.page.report(result.error);
  }

  #renderSource(element: ElementRecord, source: Source, isEdited: boolean): TemplateResult {
    const title = titleOf(source);
    const edit = (): void => {
      this.edited = isEdited ? undefined : { element: element.id, source };
    };
    return html`<li class=${isEdited ? "current" : ""}>
      <button class="entry" title="Change ${title}" aria-pressed=${isEdited} @click=${edit}>
        <span class="clipped">${title}</span>
        <span class="hint">${sourceStatus(source, element.id, this.context.page.model.records)}</span>
      </button>
      <button class="icon" aria-label="Remove ${title}" title="Remove" @click=${() => this.#send(unbind(element, source))}>${glyph("close")}</button>
    </li>`;
  }

  #renderForm(elements: readonly ElementRecord[], address: string, replaced?: Source): TemplateResult {
    const finish = (): void => {
      this.edited = undefined;
    };
    return html`<hmi-source-form .context=${this.context} .elements=${elements} .address=${address}
      .replaced=${replaced} @done=${finish}></hmi-source-form>`;
  }

  #renderOne(element: ElementRecord): TemplateResult {
    const { records } = this.context.page.model;
    const sources = this.context.records.model.get("binding", element.id)?.sources ?? [];
    const replaced = this.edited?.element === element.id ? this.edited.source : undefined;
    const editedTitle = replaced && titleOf(replaced);
    return html`<section class="side scrolls" aria-label="Sources">
        <div class="line"><h2 class="clipped">${element.name}</h2>${sources.length > 0 ? conditionLabel(element, records) : nothing}</div>
        <p class="muted" ?hidden=${sources.length > 0}>Not bound yet. Choose a driver, and say where the device is.</p>
        <ul>${sources.map((source) => this.#renderSource(element, source, titleOf(source) === editedTitle))}</ul>
        ${problemOf(element.id, records)}
      </section>
      ${keyed(element.id, this.#renderForm([element], addressOf(element), replaced))}`;
  }

  #renderSeveral(elements: readonly ElementRecord[]): TemplateResult {
    const addressed = elements.filter(addressOf);
    const bound = elements.filter(({ id }) => this.context.records.model.get("binding", id));
    const lacking = elements.length - addressed.length;
    return html`<section class="side scrolls" aria-label="Sources">
        <h2>${counted(elements.length, "element")}</h2>
        <p class="muted">In any field, <code>${addressMark}</code> stands for each one's property <code>address</code>.</p>
        <p ?hidden=${lacking === 0}>Left out, for want of that property: ${counted(lacking, "element")}.</p>
        <p ?hidden=${bound.length === 0}>
          <button class="outlined" @click=${() => this.#send(unbindEach(bound))}>Unbind ${counted(bound.length, "element")}</button>
        </p>
      </section>
      ${addressed.length > 0 ? this.#renderForm(addressed, addressMark) : nothing}`;
  }

  protected override render(): TemplateResult {
    const { page } = this.context;
    const { elements } = page.selection;
    if (elements.length > 1) return this.#renderSeveral(elements);
    if (elements[0]) return this.#renderOne(elements[0]);
    return html`<div class="welcome">
      <h2>Select what to bind</h2>
      <p class="muted">Click an element on the map, or select several to bind each by its address.</p>
      <hmi-element-picker label="Element to bind" .page=${page} @pick=${({ detail }: CustomEvent<Id>) => page.visit(detail)}></hmi-element-picker>
    </div>`;
  }
}
