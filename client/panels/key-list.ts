import { css, html, LitElement, type TemplateResult } from "lit";
import { customElement, property, query } from "lit/decorators.js";
import { button } from "../controls/buttons.ts";
import { controlStyles } from "../controls/control-styles.ts";
import type { Shortcut } from "../map/input/shortcuts.ts";

/** Lists the very shortcuts that the page obeys. */
@customElement("hmi-key-list")
export class KeyList extends LitElement {
  static override styles = [
    controlStyles,
    css`
      dialog {
        width: 660px;
        padding: 12px 20px 18px;
        color: inherit;
      }
      dialog::backdrop {
        background: rgb(10 14 22 / 40%);
      }
      h2 {
        flex: 1;
        font-size: 15px;
      }
      dl {
        margin-top: 8px;
        columns: 260px;
        column-gap: 32px;
      }
      dl .row {
        justify-content: space-between;
        padding: 4px 0;
        break-inside: avoid;
      }
      kbd {
        padding: 1px 6px;
        border: 1px solid var(--border-strong);
        border-radius: 4px;
        background: var(--surface-sunken);
        font: inherit;
        font-size: var(--text-size-small);
      }
    `,
  ];

  @property({ attribute: false }) shortcuts: readonly Shortcut[] = [];
  @query("dialog") private dialog!: HTMLDialogElement;

  open(): void {
    this.dialog.showModal();
  }

  protected override render(): TemplateResult {
    const entry = ({ does, keys, shown }: Shortcut): TemplateResult =>
      html`<div class="row"><dt>${does}</dt><dd><kbd>${shown ?? keys[0]}</kbd></dd></div>`;
    return html`<dialog class="card" closedby="any" aria-labelledby="title">
      <div class="row">
        <h2 id="title">Keys</h2>
        ${button("close", "Close", () => this.dialog.close(), { look: "glyph" })}
      </div>
      <dl>${this.shortcuts.map(entry)}</dl>
    </dialog>`;
  }
}
