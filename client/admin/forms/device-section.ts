import { html, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import { titleOf } from "../../../shared/devices/sources.ts";
import type { Id } from "../../../shared/model/records.ts";
import { button } from "../../controls/buttons.ts";
import { problemOf, readingNote } from "../../panels/descriptions.ts";
import type { Watchable } from "../../state/emitter.ts";
import { readingOf } from "../../tools/devices/source-health.ts";
import { EditorPart } from "../editor-part.ts";
import { formStyles } from "./form-styles.ts";

/** Where an element's readings come from, and whether they do. */
@customElement("hmi-device-section")
export class DeviceSection extends EditorPart {
  static override styles = formStyles;

  @property({ attribute: false }) elementId!: Id;

  protected watched(): Watchable[] {
    return [this.page.model.refreshed, this.editor.records.changed];
  }

  protected override willUpdate(): void {
    // Only a bound element is worth fetching the admins' records for.
    if (this.page.model.records.get("health", this.elementId)) void this.editor.records.load();
  }

  protected override render(): TemplateResult {
    const { editor, elementId } = this;
    const { records } = this.page.model;
    const health = records.get("health", elementId);
    const sources = (editor.records.model.get("binding", elementId)?.sources ?? []).map(
      (source) => html`<div class="load">
        <span class="clipped" title=${titleOf(source)}>${titleOf(source)}</span>${readingNote(readingOf(source, elementId, records))}
      </div>`,
    );
    return html`<section aria-label="Device">
      <div class="row spread">
        <h3>${health ? "Device" : "No device"}</h3>
        ${button("server", "Bind…", () => editor.bindSelection())}
      </div>
      ${sources}${problemOf(elementId, records)}
    </section>`;
  }
}
