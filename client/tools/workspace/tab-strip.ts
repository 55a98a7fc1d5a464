import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { limits } from "../../../shared/limits.ts";
import { tooManyTabs } from "../../../shared/model/workspace-tabs.ts";
import { type Source, smalltalk } from "../../../shared/syntax/literals.ts";
import type { Watchable } from "../../state/emitter.ts";
import { glyph } from "../glyphs.ts";
import { tabRowStyles, walkTabs } from "../tab-row.ts";
import { ToolPart } from "../tool-part.ts";
import { toolStyles } from "../tool-styles.ts";
import type { Tab } from "./tab.ts";
import type { Tabs } from "./tabs.ts";

const stripStyles = css`
  .strip {
    display: flex;
    align-items: center;
    gap: 2px;
    padding: 0 6px;
    border-bottom: 1px solid var(--border);
    background: var(--surface-sunken);
  }
  .tab {
    padding: 3px 0;
  }
  .tab.current {
    box-shadow: inset 0 -2px var(--text-muted);
  }
  input,
  select {
    box-sizing: border-box;
    height: calc(var(--control-height) - 4px);
    border: 1px solid transparent;
    border-radius: var(--radius);
    font: inherit;
  }
  input {
    width: 18ch;
    padding: 0 9px;
    background: var(--surface);
    color: var(--text);
  }
  select {
    flex: none;
    width: 11ch;
    margin-left: auto;
    background: var(--surface-sunken);
    color: var(--text-muted);
  }
  :is(input, select):focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  p {
    margin: 0;
    padding: 4px 12px;
    background: var(--danger-soft);
    color: var(--danger);
  }
`;

/** Adds, renames, closes and reopens the workspace's tabs. It sends `choose` with the id of the one to show. */
@customElement("hmi-tab-strip")
export class TabStrip extends ToolPart {
  static override styles = [toolStyles, tabRowStyles, stripStyles];

  @property({ attribute: false }) tabs!: Tabs;
  @property({ attribute: false }) current: Tab | undefined;
  @state() private renaming: Tab | undefined;
  @state() private error: string | undefined;
  @query("input") private nameField!: HTMLInputElement | null;

  protected watched(): Watchable[] {
    return [this.tabs.changed];
  }

  protected override updated(changed: Map<string, unknown>): void {
    if (changed.has("current"))
      this.renderRoot.querySelector(".current")?.scrollIntoView({ block: "nearest", inline: "nearest" });
    if (changed.has("renaming")) this.nameField?.select();
  }

  #choose(id: string | undefined): void {
    this.error = this.renaming = undefined;
    this.dispatchEvent(new CustomEvent("choose", { detail: id }));
  }

  #add(): void {
    if (this.tabs.open.length < limits.openTabs) this.#choose(this.tabs.add().id);
    else this.error = tooManyTabs;
  }

  async #send(script: Source): Promise<boolean> {
    const result = await this.context.send(script.text);
    this.error = result.ok ? undefined : result.error.message;
    return result.ok;
  }

  /** The server must have the tab, with all of its text, before a script can name it. */
  async #change(tab: Tab, scriptFor: (name: string) => Source): Promise<boolean> {
    await tab.save();
    this.error = tab.problem;
    return !tab.problem && this.#send(scriptFor(tab.name));
  }

  async #rename(tab: Tab, newName: string): Promise<boolean> {
    return (
      newName.trim() === tab.name ||
      this.#change(tab, (name) => smalltalk`WebHMIWorkspace rename: ${name} to: ${newName}`)
    );
  }

  async #editName(tab: Tab, { key, target }: KeyboardEvent & { target: HTMLInputElement }): Promise<void> {
    if (key === "Escape" || (key === "Enter" && (await this.#rename(tab, target.value))))
      this.#choose(tab.id);
  }

  async #leaveName(tab: Tab, newName: string): Promise<void> {
    if (this.renaming === tab && (await this.#rename(tab, newName)) && this.renaming === tab)
      this.renaming = undefined;
  }

  async #close(tab: Tab): Promise<void> {
    const { open } = this.tabs;
    const place = open.indexOf(tab);
    const next = tab === this.current ? (open[place + 1] ?? open[place - 1]) : this.current;
    if (await this.#change(tab, (name) => smalltalk`WebHMIWorkspace close: ${name}`)) this.#choose(next?.id);
  }

  async #reopen({ target }: Event & { target: HTMLSelectElement }): Promise<void> {
    const record = this.tabs.recordOf(target.value);
    target.value = "";
    if (record && (await this.#send(smalltalk`WebHMIWorkspace reopen: ${record.name}`)))
      this.#choose(record.id);
  }

  protected override render(): TemplateResult {
    const { open, closed } = this.tabs;
    return html`<div class="strip">
        <div class="tab-row" role="toolbar" aria-label="Tabs" @keydown=${walkTabs}>
          ${repeat(
            open,
            ({ id }) => id,
            (tab) =>
              html`<span class="tab ${tab === this.current ? "current" : ""}">${tab === this.renaming ? this.#renderField(tab) : this.#renderTab(tab)}</span>`,
          )}
        </div>
        <button class="icon" aria-label="New tab" title="New tab" @click=${this.#add}>${glyph("add")}</button>
        <select aria-label="Reopen a closed tab" ?hidden=${closed.length === 0} @change=${this.#reopen}>
          <option value="" hidden>Reopen</option>
          ${repeat(
            closed,
            ({ id }) => id,
            ({ id, name }) => html`<option value=${id}>${name}</option>`,
          )}
        </select>
      </div>
      ${this.error ? html`<p role="alert">${this.error}</p>` : nothing}`;
  }

  #renderTab(tab: Tab): TemplateResult {
    const isCurrent = tab === this.current;
    const rename = (): void => {
      this.renaming = tab;
    };
    return html`<button
        aria-current=${isCurrent}
        tabindex=${isCurrent ? 0 : -1}
        @click=${() => this.#choose(tab.id)}
        @dblclick=${rename}
        @keydown=${({ key }: KeyboardEvent) => key === "F2" && rename()}
      >${tab.name}</button>
      ${isCurrent ? html`<button class="icon" tabindex="-1" aria-label="Rename ${tab.name}" title="Rename (F2)" @click=${rename}>${glyph("edit")}</button>` : nothing}
      <button class="icon" tabindex="-1" aria-label="Close ${tab.name}" title="Close" @click=${() => this.#close(tab)}>${glyph("close")}</button>`;
  }

  #renderField(tab: Tab): TemplateResult {
    return html`<input
      aria-label="Name of the tab"
      aria-invalid=${this.error !== undefined}
      maxlength=${limits.tabNameCharacters}
      .value=${tab.name}
      @keydown=${(event: KeyboardEvent & { target: HTMLInputElement }) => this.#editName(tab, event)}
      @blur=${({ target }: Event & { target: HTMLInputElement }) => this.#leaveName(tab, target.value)}
    />`;
  }
}
