import { css, html, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { casterOf } from "../../shared/model/model.ts";
import { button, toggle } from "../controls/buttons.ts";
import { controlStyles } from "../controls/control-styles.ts";
import type { Watchable } from "../state/emitter.ts";
import { EditorPart } from "./editor-part.ts";
import { chooseImport } from "./importing.ts";
import * as scripts from "./scripts.ts";

/** The admin's part of the toolbar. */
@customElement("hmi-edit-bar")
export class EditBar extends EditorPart {
  static override styles = [
    controlStyles,
    css`
      :host {
        display: flex;
        align-items: center;
      }
      hr {
        height: 18px;
        margin: 0 4px;
        border: 0;
        border-left: 1px solid var(--border);
      }
    `,
  ];

  protected watched(): Watchable[] {
    return [this.editor.undoDepth, this.page.connection.state, this.page.model.refreshed];
  }

  protected override render(): TemplateResult {
    const { editor, page } = this;
    const { isLive, undoDepth } = editor;
    const { running } = casterOf(page.model.records);
    const history = (way: "undo" | "redo", label: string, key: string): TemplateResult =>
      button(way, label, () => editor.perform(scripts.history[way]), {
        look: "glyph",
        key,
        disabled: !isLive || undoDepth.value[way] === 0,
      });
    return html`
      <hr />
      ${history("undo", "Undo", "Ctrl+Z")}${history("redo", "Redo", "Ctrl+Shift+Z")}
      <hr />
      ${button("upload", "Import", () => chooseImport(page), { look: "roomy", disabled: !isLive })}
      ${toggle("Caster", running, () => editor.perform(scripts.runCaster(!running)), !isLive)}
    `;
  }
}
