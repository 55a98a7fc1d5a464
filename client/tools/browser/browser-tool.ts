import { css, html, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, query } from "lit/decorators.js";
import type { Watchable } from "../../state/emitter.ts";
import type { ToolContext, Visits } from "../tool.ts";
import { ToolPart } from "../tool-part.ts";
import "./browser-bar.ts";
import "./browser-columns.ts";
import { Browsing } from "./browsing.ts";
import "./draft-editor.ts";
import { isPackage } from "./packages.ts";
import "./source-header.ts";
import { type Subject, titleOf } from "./subject.ts";
import "./test-report.ts";

const steps = { ArrowLeft: "goBack", ArrowRight: "goForward" } as const;

/** The source is below the lists, as in Pharo, unless the drawer is low and wide. */
const layoutStyles = css`
  :host {
    display: block;
    container-type: size;
    overflow: auto;
    scrollbar-width: thin;
  }
  .browser {
    display: grid;
    grid-template: minmax(134px, 2fr) minmax(150px, 3fr) / minmax(0, 1fr);
    height: 100%;
  }
  .lists,
  .source {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .source {
    border-top: 1px solid var(--border-strong);
  }
  hmi-browser-columns,
  hmi-draft-editor {
    flex: 1;
  }
  hmi-draft-editor {
    min-height: 90px;
  }
  @container (width >= 1000px) and (height < 520px) {
    .browser {
      grid-template: minmax(0, 1fr) / minmax(0, 11fr) minmax(0, 10fr);
    }
    .source {
      border-top: none;
      border-left: 1px solid var(--border-strong);
    }
  }
`;

@customElement("hmi-class-browser")
export class ClassBrowser extends ToolPart {
  static override styles = layoutStyles;

  @property({ attribute: false }) visit: Visits["browser"] | undefined;
  @query("hmi-browser-columns") private columns!: HTMLElement;
  @query("hmi-draft-editor") private editor!: HTMLElement;

  #browsing!: Browsing;

  override focus(): void {
    void this.updateComplete.then(() => {
      const { subject, listing } = this.#browsing.place;
      (subject.kind === "method" && !listing ? this.editor : this.columns).focus();
    });
  }

  protected watched(): Watchable[] {
    this.#browsing ??= new Browsing(this.context);
    return [this.#browsing.changed, this.#browsing.editorWanted, this.context.code.changed];
  }

  protected override heard(source: Watchable): void {
    if (source === this.#browsing.editorWanted) this.editor.focus();
    else super.heard(source);
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("visit") && this.visit) this.#browsing.visit(this.visit);
  }

  #onKey(event: KeyboardEvent): void {
    const isTyping = event
      .composedPath()
      .some((node) => node instanceof Element && node.matches("input, hmi-code-pane"));
    if (!event.altKey || !(event.key in steps) || (isTyping && /Mac|iP/.test(navigator.platform))) return;
    event.preventDefault();
    this.#browsing.step(steps[event.key as keyof typeof steps]);
  }

  #onAccepted({ detail }: CustomEvent<Subject>): void {
    const browsing = this.#browsing;
    const isSame = titleOf(detail) === titleOf(browsing.place.subject);
    // A definition may have moved its class to another package.
    if (!isSame || detail.kind === "definition") browsing.show(detail, isSame);
  }

  protected override render(): TemplateResult {
    const browsing = this.#browsing;
    const { subject, packageName, protocol } = browsing.place;
    const isExtension =
      isPackage(packageName) && browsing.index.classes.get(subject.className)?.package !== packageName;
    const filing = {
      packageName: isPackage(packageName) ? packageName : undefined,
      protocol: protocol || (isExtension ? `*${packageName}` : undefined),
    };
    const title = titleOf(subject);
    return html`<div class="browser" data-own-keys @keydown=${this.#onKey}>
      <div class="lists">
        <hmi-browser-bar .browsing=${browsing} @searched=${() => this.columns.focus()}></hmi-browser-bar>
        <hmi-browser-columns .browsing=${browsing}></hmi-browser-columns>
      </div>
      <div class="source">
        <hmi-source-header .browsing=${browsing}></hmi-source-header>
        <hmi-test-report .browsing=${browsing}></hmi-test-report>
        <hmi-draft-editor
          .context=${this.context}
          .subject=${subject}
          .filing=${filing}
          .found=${browsing.hits.find((hit) => titleOf(hit.subject) === title)?.spans}
          @accepted=${this.#onAccepted}
        ></hmi-draft-editor>
      </div>
    </div>`;
  }
}

export function renderTool(context: ToolContext, visit: Visits["browser"] | undefined): TemplateResult {
  return html`<hmi-class-browser .context=${context} .visit=${visit}></hmi-class-browser>`;
}
