import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, query, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { type ClassDefinition, codeIdOf, type MethodName } from "../../../shared/syntax/definitions.ts";
import { glyph } from "../glyphs.ts";
import { toolStyles } from "../tool-styles.ts";
import { BrowserPart } from "./browser-part.ts";
import { browserStyles } from "./browser-styles.ts";
import { classify, type Objection, removeClass, removeMethod, renameClass } from "./code-commands.ts";
import { drafts } from "./drafts.ts";
import { unclassified } from "./editable.ts";
import { testOf, testsAmong } from "./rows.ts";
import { methodSubject, type Subject, titleOf } from "./subject.ts";
import type { TestGroup } from "./test-runs.ts";

const headerStyles = css`
  .title,
  form {
    display: flex;
    flex: 1 1 auto;
    align-items: center;
    gap: 6px;
    min-width: 0;
    min-height: calc(var(--control-height) - 4px);
    padding: 0 6px;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
  }
  .protocol {
    flex: 0 1 160px;
    width: 160px;
  }
  [role="alert"] {
    margin: 0;
    padding: 5px 12px;
    background: var(--danger-soft);
  }
`;

const button = (label: string, run: () => void): TemplateResult =>
  html`<button type="button" @click=${run}>${label}</button>`;

/** Names what the editor holds, and offers what can be done with it. */
@customElement("hmi-source-header")
export class SourceHeader extends BrowserPart {
  static override styles = [toolStyles, browserStyles, headerStyles];

  @state() private objection: string | undefined;
  @state() private isRenaming = false;
  @query("input") private field!: HTMLInputElement;

  #title = "";

  protected override willUpdate(): void {
    const title = titleOf(this.browsing.place.subject);
    if (title === this.#title) return;
    this.#title = title;
    this.#stopRenaming();
  }

  async #attempt(command: Objection): Promise<void> {
    this.objection = await command;
    this.isRenaming &&= this.objection !== undefined;
  }

  async #startRenaming(): Promise<void> {
    this.isRenaming = true;
    await this.updateComplete;
    this.field.select();
  }

  #stopRenaming(): void {
    this.isRenaming = false;
    this.objection = undefined;
  }

  protected override render(): TemplateResult {
    const { subject } = this.browsing.place;
    return html`
      <div class="bar">${keyed(this.#title, subject.kind === "method" ? this.#renderMethod(subject) : this.#renderClass(subject))}</div>
      ${this.objection ? html`<p role="alert">${this.objection}</p>` : nothing}
    `;
  }

  #renderName(name: string, isDeprecated = false): TemplateResult {
    const { subject } = this.browsing.place;
    const isClassSide = subject.kind !== "comment" && subject.side === "class";
    return html`<strong class="clipped ${isDeprecated ? "deprecated" : ""}" translate="no" title=${name}>${name}</strong>
      ${isClassSide ? html`<span class="tag class-side">class side</span>` : nothing}`;
  }

  #renderRun(tests: TestGroup | undefined): TemplateResult | undefined {
    return tests && html`<button @click=${() => this.browsing.tests.run(tests)}>${glyph("run")}Run</button>`;
  }

  #renderMethod(name: MethodName): TemplateResult {
    const { browsing } = this;
    const { index, place, context } = browsing;
    const method = index.method(name);
    const isOverride = method && index.isOverride(method);
    const isInherited = name.className !== place.className;
    const override = methodSubject({ ...place, selector: name.selector });
    const file = () => {
      if (method) void this.#attempt(classify(browsing, method, this.field.value));
      else browsing.go({ ...place, protocol: this.field.value.trim() }, true);
    };
    const protocols = new Set(index.methodsOf(name).map(({ protocol }) => protocol));
    return html`
      <div class="title">
        ${this.#renderName(this.#title, method && context.deprecations.includes(method))}
        ${isOverride ? html`<span class="tag override">override</span>` : nothing}
        <input class="protocol" aria-label="Protocol" title="Protocol" list="protocols" placeholder=${unclassified} spellcheck="false" .value=${method?.protocol ?? place.protocol} @change=${file} />
        <datalist id="protocols">${Array.from(protocols, (each) => html`<option value=${each}></option>`)}</datalist>
      </div>
      <div class="actions" ?hidden=${!name.selector}>
        ${isInherited ? button(`Override in ${place.className}`, () => browsing.edit({ ...place, subject: override })) : nothing}
        ${method && this.#renderRun(testOf(browsing, method))}
        ${button("Senders", () => browsing.visit({ find: "senders", name: name.selector }))}
        ${button("Implementors", () => browsing.visit({ find: "implementors", name: name.selector }))}
        ${button("Versions", () => context.open("changes", { target: codeIdOf(name) }))}
        ${method && index.isUsers(method) ? button(isOverride ? "Restore original" : "Remove", () => this.#attempt(removeMethod(browsing, method))) : nothing}
      </div>
    `;
  }

  #renderClass({ className }: Subject): TemplateResult {
    const { browsing } = this;
    const { index, place, context } = browsing;
    const definition = index.classes.get(className);
    if (!definition) return html`<div class="title">${this.#renderName(this.#title)}</div>`;
    if (this.isRenaming) return this.#renderRenaming(definition);
    const changes = [
      button("Versions", () => context.open("changes", { target: className })),
      button("Rename", () => this.#startRenaming()),
      button("Remove", () => this.#attempt(removeClass(browsing, definition))),
    ];
    return html`
      <div class="title">
        ${this.#renderName(className, context.deprecations.includes(definition))}
        ${this.#renderPage("Definition", { kind: "definition", className, side: place.side })}
        ${this.#renderPage("Comment", { kind: "comment", className })}
      </div>
      <div class="actions">
        ${this.#renderRun(testsAmong(browsing, [definition]))}
        ${button("References", () => browsing.visit({ find: "references", name: className }))}
        ${button("Help", () => context.open("help", { className }))}
        ${index.isUsers(definition) ? changes : nothing}
      </div>
    `;
  }

  #renderPage(label: string, subject: Subject): TemplateResult {
    const { place } = this.browsing;
    return html`<button aria-pressed=${subject.kind === place.subject.kind} @click=${() => this.browsing.go({ ...place, subject })}>
      ${label}${drafts.of(subject) ? html`<span class="unsaved" role="img" aria-label="unsaved"></span>` : nothing}
    </button>`;
  }

  #renderRenaming({ name }: ClassDefinition): TemplateResult {
    const rename = (event: Event) => {
      event.preventDefault();
      void this.#attempt(renameClass(this.browsing, name, this.field.value.trim()));
    };
    return html`<form @submit=${rename} @keydown=${({ key }: KeyboardEvent) => key === "Escape" && this.#stopRenaming()}>
      <input aria-label="New name" spellcheck="false" .value=${name} />
      <button class="outlined">Rename</button>
      ${button("Cancel", () => this.#stopRenaming())}
      <span class="muted clipped">Methods that name it follow.</span>
    </form>`;
  }
}
