import { css, html, nothing, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { button } from "../controls/buttons.ts";
import { controlStyles } from "../controls/control-styles.ts";
import type { GlyphName } from "../controls/glyphs.ts";
import type { Watchable } from "../state/emitter.ts";
import type { Mode } from "./editor.ts";
import { EditorPart } from "./editor-part.ts";

interface ModeButton {
  readonly mode: Mode;
  readonly glyph: GlyphName;
  readonly label: string;
  readonly key: string;
  readonly hint?: string;
}

const modeButtons: readonly ModeButton[] = [
  { mode: "move", glyph: "pointer", label: "Move and pan", key: "V" },
  {
    mode: "select",
    glyph: "marquee",
    label: "Select several",
    key: "M",
    hint: "Drag around elements, or tap each.",
  },
  { mode: "link", glyph: "link", label: "Draw links", key: "L", hint: "Drag from one element to another." },
];

/** Chooses what a drag on the map does. */
@customElement("hmi-mode-palette")
export class ModePalette extends EditorPart {
  static override styles = [
    controlStyles,
    css`
      :host {
        display: flex;
        align-items: start;
        gap: 8px;
        pointer-events: none;
      }
      div {
        display: grid;
        gap: 2px;
        padding: 3px;
        pointer-events: auto;
      }
      hr {
        margin: 2px 4px;
        border: 0;
        border-top: 1px solid var(--border);
      }
      p.card {
        padding: 6px 10px;
      }
    `,
  ];

  protected watched(): Watchable[] {
    return [this.editor.mode, this.page.marks.snapping, this.page.enableMoving];
  }

  protected override render(): TemplateResult {
    const { mode: current } = this.editor;
    const { snapping } = this.page.marks;
    const modeButton = ({ mode, glyph, label, key }: ModeButton): TemplateResult => {
      const choose = (): void => {
        current.value = mode;
      };
      return button(glyph, label, choose, { look: "glyph", key, pressed: current.value === mode });
    };
    const toggleSnapping = (): void => {
      snapping.value = !snapping.value;
    };
    const locked = this.page.enableMoving.value
      ? undefined
      : "Moving is off until “WebHMI enableMoving: true”.";
    const hint = modeButtons.find(({ mode }) => mode === current.value)?.hint ?? locked;
    return html`
      <div class="card" role="group" aria-label="Dragging">
        ${modeButtons.map(modeButton)}
        <hr />
        ${button("grid", "Snap while dragging", toggleSnapping, { look: "glyph", pressed: snapping.value })}
      </div>
      ${hint ? html`<p class="card muted">${hint}</p>` : nothing}
    `;
  }
}
