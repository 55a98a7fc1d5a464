import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { classNameOf, packageFinder, sortedGroups } from "../../../shared/code/packages.ts";
import type { Definition } from "../../../shared/syntax/definitions.ts";
import { counted } from "../../state/readings.ts";
import { glyph } from "../glyphs.ts";
import { ToolPart } from "../tool-part.ts";
import { toolStyles } from "../tool-styles.ts";
import { fileOut, type Subject } from "./transfers.ts";

function sizeOf(definitions: readonly Definition[]): string {
  return counted(definitions.filter(({ kind }) => kind === "method").length, "method");
}

/** The users' packages and their classes, each with its downloads. Its event `outcome` tells how one went. */
@customElement("hmi-package-list")
export class PackageList extends ToolPart {
  static override styles = [
    toolStyles,
    css`
      :host {
        display: flex;
        flex-direction: column;
        min-height: 0;
      }
      h2 {
        margin: 0;
        font: inherit;
        font-weight: 600;
      }
      ul {
        margin: 0;
        padding: 0;
        list-style: none;
      }
      .scrolls > li {
        border-bottom: 1px solid var(--border);
      }
      .row {
        display: flex;
        align-items: center;
        gap: 6px;
        padding: 3px 12px 3px 4px;
      }
      li li .row {
        padding-left: 24px;
      }
      .name {
        flex: 0 1 auto;
        min-width: 0;
      }
      .name span {
        overflow: hidden;
        text-overflow: ellipsis;
      }
      [aria-expanded] {
        font-weight: 600;
      }
      .chevron {
        rotate: 180deg;
      }
      [aria-expanded="false"] .chevron {
        rotate: 90deg;
      }
      .size {
        flex: 1;
        overflow: hidden;
        font-size: var(--text-size-small);
        text-overflow: ellipsis;
        white-space: nowrap;
      }
      p {
        margin: 16px 12px;
      }
    `,
  ];

  @state() private opened: ReadonlySet<string> = new Set();

  protected override watched() {
    return [this.context.code.changed];
  }

  protected override render(): TemplateResult {
    const code = Array.from(this.context.records.model.all("code"), ({ definition }) => definition);
    const packages = sortedGroups(code, packageFinder(code));
    return html`
      <div class="pane-header"><h2>File out</h2></div>
      ${
        packages.length === 0
          ? html`<p class="muted">There is no code of yours yet. Define a class in the Browser, or file one in.</p>`
          : html`<ul class="scrolls" aria-label="Packages">
              ${repeat(
                packages,
                ([name]) => name,
                ([name, definitions]) => this.#package(name, definitions),
              )}
            </ul>`
      }
    `;
  }

  #package(name: string, definitions: readonly Definition[]): TemplateResult {
    const isOpen = this.opened.has(name);
    const toggle = (): void => {
      this.opened = new Set(
        isOpen ? [...this.opened].filter((each) => each !== name) : [...this.opened, name],
      );
    };
    const classes = isOpen ? sortedGroups(definitions, classNameOf) : [];
    return html`<li>
      <div class="row">
        <button class="name" aria-expanded=${isOpen} @click=${toggle}>${glyph("chevron")}<span>${name}</span></button>
        <span class="size muted">${sizeOf(definitions)}</span>
        ${this.#downloads({ kind: "package", name })}
      </div>
      ${isOpen ? html`<ul>${classes.map(([className, own]) => this.#class(className, own))}</ul>` : nothing}
    </li>`;
  }

  #class(name: string, definitions: readonly Definition[]): TemplateResult {
    const isExtension = definitions.every(({ kind }) => kind === "method");
    const browse = (): void => this.context.open("browser", { className: name });
    return html`<li>
      <div class="row">
        <button class="name" title="Show in the Browser" @click=${browse}><span>${name}</span></button>
        <span class="size muted">${isExtension ? "extension, " : ""}${sizeOf(definitions)}</span>
        ${this.#downloads({ kind: "class", name })}
      </div>
    </li>`;
  }

  #downloads(subject: Subject): TemplateResult {
    const button = (label: string, format: "tonel" | "chunk"): TemplateResult => {
      const title = `Download the ${subject.kind} ${subject.name} as ${label}`;
      const download = async (): Promise<void> => {
        this.dispatchEvent(
          new CustomEvent("outcome", { detail: await fileOut(this.context, subject, format) }),
        );
      };
      const look = subject.kind === "package" ? "outlined" : "";
      return html`<button class=${look} title=${title} aria-label=${title} @click=${download}>${label}</button>`;
    };
    return html`${button("Tonel", "tonel")}${button("Chunks", "chunk")}`;
  }
}
