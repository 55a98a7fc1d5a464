import { html, nothing, type TemplateResult } from "lit";
import { type GlyphName, glyph } from "./glyphs.ts";

export interface ButtonOptions {
  readonly disabled?: boolean;
  /** Makes it a toggle. */
  readonly pressed?: boolean;
  /** The key that does the same. */
  readonly key?: string;
  /** `glyph` shows no words; `roomy` shows them where the window is wide. */
  readonly look?: "outlined" | "primary" | "glyph" | "roomy";
}

export function button(
  name: GlyphName,
  label: string,
  onClick: () => void,
  { disabled = false, pressed, key, look = "outlined" }: ButtonOptions = {},
): TemplateResult {
  const needsTitle = key !== undefined || look === "glyph" || look === "roomy";
  return html`<button
    type="button"
    class=${look === "glyph" ? "glyph-only" : look}
    title=${needsTitle ? label + (key ? ` (${key})` : "") : nothing}
    aria-pressed=${pressed ?? nothing}
    ?disabled=${disabled}
    @click=${onClick}
  >${glyph(name)}<span class="words">${label}</span></button>`;
}

export function toggle(label: string, isOn: boolean, onClick: () => void, disabled = false): TemplateResult {
  return html`<button type="button" role="switch" aria-checked=${isOn} ?disabled=${disabled} @click=${onClick}>
    <span class="track"></span>${label}
  </button>`;
}

/** Opens the browser's file chooser. It must be called from a click or a key. */
export function chooseFile(accept: string, onChosen: (file: File) => void): void {
  const input = Object.assign(document.createElement("input"), { type: "file", accept });
  input.onchange = () => {
    const file = input.files?.[0];
    if (file) onChosen(file);
  };
  input.click();
}
