import { css, html, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { controlStyles } from "../../controls/control-styles.ts";
import type { Watchable } from "../../state/emitter.ts";
import { excerptStyles } from "../code/excerpt.ts";
import { fieldStyles } from "../field-styles.ts";
import type { ToolContext, Visits } from "../tool.ts";
import { ToolPart } from "../tool-part.ts";
import { toolStyles } from "../tool-styles.ts";
import { classPageStyles, renderClassPage } from "./class-page.ts";
import { entryListStyles, moveFocus, renderEntries } from "./entry-list.ts";
import { guideStyles, renderTutorial, renderWelcome } from "./guide-pages.ts";
import { linkStyles } from "./link-styles.ts";
import { proseStyles, type Reader } from "./prose-view.ts";
import { search } from "./search.ts";
import { contentsOf, type Entry, isSamePage, type Topic } from "./topics.ts";

const helpStyles = css`
  :host {
    display: grid;
    grid-template: minmax(0, 1fr) / clamp(200px, 24%, 320px) minmax(0, 1fr);
  }
  nav {
    display: flex;
    flex-direction: column;
    border-right: 1px solid var(--border);
  }
  nav .pane-header {
    padding: 0 6px;
  }
`;

/** The classes' comments as a manual, with a search and a tutorial. It follows the running code. */
@customElement("hmi-help-tool")
export class HelpTool extends ToolPart {
  static override styles = [
    controlStyles,
    toolStyles,
    fieldStyles,
    excerptStyles,
    linkStyles,
    proseStyles,
    classPageStyles,
    guideStyles,
    entryListStyles,
    helpStyles,
  ];

  @property({ attribute: false }) visit: Visits["help"] | undefined;
  @state() private topic: Topic = { page: "welcome" };
  @state() private query = "";
  @query(".page") private page!: HTMLElement;

  /** Where Back leads, latest last. */
  readonly #trail: Topic[] = [];
  #shown: Topic | undefined;

  override focus(): void {
    this.renderRoot.querySelector("input")?.focus();
  }

  protected watched(): Watchable[] {
    return [this.context.code.changed, this.context.deprecations.changed];
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("visit") && this.visit) this.#go({ page: "class", className: this.visit.className });
  }

  protected override async updated(): Promise<void> {
    if (this.#shown === this.topic) return;
    this.#shown = this.topic;
    this.page.scrollTop = 0;
    // The examples above a method have no height until they have drawn themselves.
    await new Promise(requestAnimationFrame);
    this.renderRoot.querySelector(".sought")?.scrollIntoView({ block: "start" });
    this.renderRoot.querySelector("nav [aria-current]")?.scrollIntoView({ block: "nearest" });
  }

  #go(topic: Topic): void {
    this.#trail.push(this.topic);
    this.topic = topic;
  }

  /** The tutorial goes on where it was left. */
  #choose(topic: Topic): void {
    const isResumed = topic.page === "tutorial" && !this.query.trim();
    const latest = [...this.#trail, this.topic].filter(({ page }) => page === "tutorial").at(-1);
    this.#go((isResumed && latest) || topic);
  }

  #goBack(): void {
    this.topic = this.#trail.pop() ?? this.topic;
  }

  protected override render(): TemplateResult {
    const { index } = this.context.code;
    const isSearch = this.query.trim() !== "";
    const entries = isSearch ? search(index, this.query) : contentsOf(index);
    const current = entries.findIndex(({ topic }) =>
      isSearch ? topic === this.topic : isSamePage(topic, this.topic),
    );
    return html`
      <nav aria-label="Help topics" @keydown=${moveFocus}>
        <div class="pane-header">
          ${this.#renderField(entries[0])}
          <button ?disabled=${this.#trail.length === 0} @click=${this.#goBack}>Back</button>
        </div>
        ${renderEntries(entries, current, (topic) => this.#choose(topic))}
      </nav>
      <div class="page scrolls" tabindex="0" role="region" aria-label="Help page">
        ${keyed(this.topic, html`<article>${this.#renderPage()}</article>`)}
      </div>
    `;
  }

  #renderField(best: Entry | undefined): TemplateResult {
    return html`<input
      type="search"
      aria-label="Search the help"
      placeholder="Search"
      spellcheck="false"
      @input=${({ target }: Event) => {
        this.query = (target as HTMLInputElement).value;
      }}
      @keydown=${({ key }: KeyboardEvent) => key === "Enter" && best && this.#go(best.topic)}
    />`;
  }

  #renderPage(): TemplateResult {
    const { topic } = this;
    const reader: Reader = {
      context: this.context,
      go: (next) => {
        // The link that has the focus is about to go.
        this.page.focus();
        this.#go(next);
      },
    };
    if (topic.page === "welcome") return renderWelcome(reader);
    if (topic.page === "tutorial") return renderTutorial(topic.step, reader);
    return renderClassPage(topic.className, topic.method, reader);
  }
}

export function renderTool(context: ToolContext, visit: Visits["help"] | undefined): TemplateResult {
  return html`<hmi-help-tool .context=${context} .visit=${visit}></hmi-help-tool>`;
}
