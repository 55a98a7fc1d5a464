import { css, html, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { casterOf } from "../../shared/model/model.ts";
import { button, toggle } from "../controls/buttons.ts";
import { controlStyles } from "../controls/control-styles.ts";
import type { Watchable } from "../state/emitter.ts";
import { EditorPart } from "./editor-part.ts";
import { chooseImport } from "./importing.ts";
import * as scripts from "./scripts.ts";
import "./import/drop-target.ts";
import "./toolbar/menu-button.ts";
import { arrangeMenu, exportMenu } from "./toolbar/menus.ts";

const outlines = {
  export: "M8 2.5v8M5 7.5l3 3 3-3M2.5 10.5v3h11v-3",
  arrange: "M6 2h4v3.5H6zM2 10.5h4V14H2zM10 10.5h4V14h-4zM8 5.5V8M4 10.5V8h8v2.5",
} as const;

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
      <hmi-menu-button
        label="Export"
        outline=${outlines.export}
        .groups=${() => exportMenu(page)}
        ?disabled=${!isLive}
      ></hmi-menu-button>
      <hmi-menu-button
        label="Arrange"
        outline=${outlines.arrange}
        .groups=${() => arrangeMenu(editor)}
        ?disabled=${!isLive || page.model.records.count("element") < 2}
      ></hmi-menu-button>
      <hmi-drop-target .page=${page}></hmi-drop-target>
      ${toggle("Caster", running, () => editor.perform(scripts.runCaster(!running)), !isLive)}
    `;
  }
}
