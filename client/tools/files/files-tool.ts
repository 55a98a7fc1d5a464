import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import { glyph } from "../glyphs.ts";
import type { ToolContext } from "../tool.ts";
import { toolStyles } from "../tool-styles.ts";
import "./package-list.ts";
import type { PickedFile } from "./picked-files.ts";
import { chooseCode, droppedFiles } from "./picking.ts";
import { fileIn, type Outcome } from "./transfers.ts";

/** A line of an error, with the file and place that it begins with set apart. */
function renderLine(line: string): TemplateResult {
  const [, place, message] = /^(.+?:\d+:\d+): (.*)$/.exec(line) ?? [];
  return place ? html`<p><code>${place}</code> ${message}</p>` : html`<p>${line}</p>`;
}

/** Files code out and in. A drop anywhere on it counts. */
@customElement("hmi-files-tool")
export class FilesTool extends LitElement {
  static override styles = [
    toolStyles,
    css`
      :host {
        display: grid;
        grid-template: minmax(0, 1fr) / minmax(0, 1fr) minmax(0, 1fr);
      }
      section {
        display: flex;
        flex-direction: column;
        border-left: 1px solid var(--border);
      }
      h2 {
        flex: 1;
        margin: 0;
        font: inherit;
        font-weight: 600;
      }
      .scrolls {
        display: flex;
        flex: 1;
        flex-direction: column;
        gap: 12px;
        padding: 12px;
      }
      p {
        margin: 3px 0;
        overflow-wrap: anywhere;
      }
      code {
        display: block;
        font: var(--text-size-small) var(--font-code);
      }
      strong {
        display: flex;
        align-items: center;
        gap: 6px;
      }
      .outcome {
        padding: 10px 12px;
        border-radius: var(--radius);
        background: var(--surface-sunken);
      }
      .outcome.failed {
        background: var(--danger-soft);
      }
      [role="status"]:not(:has(*)) {
        position: absolute;
      }
      .target {
        display: grid;
        flex: 1;
        place-content: center;
        padding: 12px;
        border: 1px dashed var(--border-strong);
        border-radius: var(--radius);
        text-align: center;
      }
      :host([dragging]) .target {
        border: 1px solid var(--accent);
        background: var(--accent-soft);
      }
      @media (width < 640px) {
        :host {
          grid-template: minmax(0, 1fr) minmax(0, 1fr) / minmax(0, 1fr);
        }
        section {
          border-top: 1px solid var(--border);
          border-left: none;
        }
      }
    `,
  ];

  @property({ attribute: false }) context!: ToolContext;
  @state() private outcome: Outcome | undefined;
  @query("button") private firstButton!: HTMLButtonElement;

  constructor() {
    super();
    this.addEventListener("dragover", (event) => this.#drag(event));
    this.addEventListener("dragleave", () => this.removeAttribute("dragging"));
    this.addEventListener("drop", (event) => {
      if (this.#drag(event) && event.dataTransfer) void this.#fileIn(droppedFiles(event.dataTransfer));
      this.removeAttribute("dragging");
    });
  }

  override focus(): void {
    this.firstButton.focus();
  }

  protected override render(): TemplateResult {
    const choose = (kind: "files" | "folder") => () =>
      chooseCode(kind, (picked) => this.#fileIn(Promise.resolve(picked)));
    const show = ({ detail }: CustomEvent<Outcome>): void => {
      this.outcome = detail;
    };
    return html`
      <hmi-package-list .context=${this.context} @outcome=${show}></hmi-package-list>
      <section aria-labelledby="title">
        <div class="pane-header">
          <h2 id="title">File in</h2>
          <button class="outlined" @click=${choose("files")}>Choose files…</button>
          <button class="outlined" @click=${choose("folder")}>Load a folder…</button>
        </div>
        <div class="scrolls" tabindex="0">
          <div role="status" aria-label="Outcome">${this.#renderOutcome()}</div>
          <div class="target">
            <p>Drop Tonel or chunk files, a folder or a zip here.</p>
            <p class="muted">Files only add and change. A folder or zip follows its baseline, and replaces its packages.</p>
          </div>
        </div>
      </section>
    `;
  }

  #renderOutcome(): TemplateResult | typeof nothing {
    if (!this.outcome) return nothing;
    const { state, heading, lines } = this.outcome;
    return html`<div class="outcome ${state}"><strong>${glyph(state)}${heading}</strong>${lines.map(renderLine)}</div>`;
  }

  /** Answers whether files are being dragged. */
  #drag(event: DragEvent): boolean {
    const hasFiles = event.dataTransfer?.types.includes("Files") ?? false;
    if (hasFiles) event.preventDefault();
    return this.toggleAttribute("dragging", hasFiles);
  }

  async #fileIn(picking: Promise<readonly PickedFile[]>): Promise<void> {
    this.outcome = { state: "waiting", heading: "Loading…", lines: [] };
    this.outcome = await fileIn(this.context, picking);
  }
}

export function renderTool(context: ToolContext): TemplateResult {
  return html`<hmi-files-tool .context=${context}></hmi-files-tool>`;
}
