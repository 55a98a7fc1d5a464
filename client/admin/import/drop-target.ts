import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { controlStyles } from "../../controls/control-styles.ts";
import type { Watchable } from "../../state/emitter.ts";
import { PagePart } from "../../state/page-part.ts";
import { previewImport } from "../importing.ts";

/** Takes a file that is dropped anywhere in the window, unless the part under it has a use for files. */
@customElement("hmi-drop-target")
export class DropTarget extends PagePart {
  static override styles = [
    controlStyles,
    css`
      div {
        position: fixed;
        z-index: 1;
        inset: 0;
        display: grid;
        place-content: center;
        border: 2px dashed var(--accent);
        background: color-mix(in srgb, var(--accent) 8%, transparent);
        pointer-events: none;
      }
      p.card {
        padding: 14px 20px;
        font-size: 15px;
      }
    `,
  ];

  @state() private isOffered = false;

  protected watched(): Watchable[] {
    return [];
  }

  protected override firstUpdated(): void {
    addEventListener("dragover", (event) => {
      this.isOffered = this.#claims(event);
    });
    addEventListener("dragleave", () => {
      this.isOffered = false;
    });
    addEventListener("drop", (event) => {
      this.isOffered = false;
      const [file, another] = this.#claims(event) ? (event.dataTransfer?.files ?? []) : [];
      if (another) this.page.notices.post({ tone: "error", text: "Drop one file at a time." });
      else if (file) void previewImport(this.page, file);
    });
  }

  #claims(event: DragEvent): boolean {
    if (event.defaultPrevented || !event.dataTransfer?.types.includes("Files")) return false;
    event.preventDefault();
    return true;
  }

  protected override render(): TemplateResult | typeof nothing {
    return this.isOffered
      ? html`<div><p class="card">Drop the file to see what it would import</p></div>`
      : nothing;
  }
}
