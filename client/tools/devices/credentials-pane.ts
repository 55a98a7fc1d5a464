import { html, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { type CredentialKind, credentialKinds } from "../../../shared/devices/credential-kinds.ts";
import type { ValueField } from "../../../shared/devices/fields.ts";
import { settingsOf } from "../../../shared/devices/sources.ts";
import type { CredentialRecord } from "../../../shared/model/device-records.ts";
import { ask } from "../../connection/http.ts";
import type { Watchable } from "../../state/emitter.ts";
import { counted } from "../../state/readings.ts";
import { glyph } from "../glyphs.ts";
import { ToolPart } from "../tool-part.ts";
import { deviceStyles } from "./device-styles.ts";
import { type Entries, entriesOf, type Faults, readEntries } from "./entries.ts";
import { focusFirstFault, type Option, renderFields, renderOptions } from "./field-view.ts";

const nameField: ValueField = { name: "name", label: "Name", kind: "credentials", kinds: [] };
const kindOptions = credentialKinds.map(({ name, label }): Option => [name, label]);
const kindNamed = (name: string): CredentialKind | undefined =>
  credentialKinds.find((kind) => kind.name === name);

/** Lists, sets and removes credentials. They go by routes of their own, so that no script ever holds a secret. */
@customElement("hmi-credentials-pane")
export class CredentialsPane extends ToolPart {
  static override styles = deviceStyles;

  @state() private kind = credentialKinds[0] as CredentialKind;
  @state() private entries: Entries = entriesOf(this.kind.fields);
  @state() private faults: Faults = new Map();
  @state() private outcome: { readonly isError: boolean; readonly text: string } | undefined;
  /** Undo cannot bring secrets back, so removing asks first. */
  @state() private doomed: string | undefined;

  override focus(): void {
    this.renderRoot.querySelector("input")?.focus();
  }

  protected watched(): Watchable[] {
    return [this.context.records.changed];
  }

  #start(kind: string, name = String(this.entries.name ?? "")): void {
    this.kind = kindNamed(kind) ?? this.kind;
    this.entries = { ...entriesOf(this.kind.fields), name };
    this.faults = new Map();
    this.outcome = undefined;
  }

  async #request(name: string, init: RequestInit, success: string): Promise<void> {
    const answer = await ask(`api/credentials/${encodeURIComponent(name)}`, init);
    this.outcome = { isError: !answer.ok, text: answer.ok ? success : answer.error.message };
  }

  async #save(event: Event): Promise<void> {
    event.preventDefault();
    const { kind } = this;
    this.faults = new Map();
    const { name, ...secrets } = readEntries([nameField, ...kind.fields], this.entries, this.faults);
    const fault = this.faults.size === 0 && kind.fault?.(secrets);
    this.outcome = fault ? { isError: true, text: fault } : undefined;
    if (fault || this.faults.size > 0)
      return this.updateComplete.then(() => focusFirstFault(this.renderRoot));
    for (const field of kind.fields) if (field.kind === "secret") this.entries[field.name] = "";
    const body = JSON.stringify({ kind: kind.name, ...secrets });
    const init = { method: "POST", headers: { "Content-Type": "application/json" }, body };
    await this.#request(String(name), init, `Saved as ${name}.`);
  }

  /** How many sources name each of the credentials. */
  #uses(): Map<string, number> {
    const uses = new Map<string, number>();
    for (const { sources } of this.context.records.model.all("binding")) {
      for (const [{ kind }, name] of sources.flatMap(settingsOf))
        if (kind === "credentials") uses.set(String(name), (uses.get(String(name)) ?? 0) + 1);
    }
    return uses;
  }

  #renderEntry({ id, kind }: CredentialRecord, uses: number): TemplateResult {
    const isDoomed = id === this.doomed;
    const remove = (): void => {
      this.doomed = isDoomed ? undefined : id;
      if (isDoomed) void this.#request(id, { method: "DELETE" }, `Removed ${id}.`);
    };
    const spare = (): void => {
      if (isDoomed) this.doomed = undefined;
    };
    return html`<li>
      <button class="entry" title="Replace ${id}" @click=${() => this.#start(kind, id)}>
        <span class="clipped">${id}</span>
        <span class="hint clipped">${kindNamed(kind)?.label} · ${uses > 0 ? counted(uses, "source") : "unused"}</span>
      </button>
      <button class=${isDoomed ? "outlined off" : "icon"} aria-label="${isDoomed ? "Remove for good:" : "Remove"} ${id}"
        title="Remove" @click=${remove} @blur=${spare}>${isDoomed ? "Remove for good" : glyph("close")}</button>
    </li>`;
  }

  protected override render(): TemplateResult {
    const { kind, entries, faults, outcome } = this;
    const { model } = this.context.records;
    const all = [...model.all("credential")].sort((a, b) => a.id.localeCompare(b.id));
    const uses = this.#uses();
    const choose = ({ target }: Event): void => this.#start((target as HTMLSelectElement).value);
    const view = { faults, edited: () => this.requestUpdate() };
    return html`<section class="side scrolls" aria-label="Stored credentials">
        <h2>Credentials</h2>
        <p class="muted" ?hidden=${all.length > 0}>None yet. SNMP needs some, and a broker or a web service may.</p>
        <ul>${all.map((each) => this.#renderEntry(each, uses.get(each.id) ?? 0))}</ul>
      </section>
      <form aria-label="Set credentials" novalidate @submit=${this.#save}>
        <div class="body scrolls">
          <div class="line">
            <label for="kind">Kind</label>
            <select id="kind" @change=${choose}>${renderOptions(kindOptions, kind.name)}</select>
            <span class="hint">Scripts know credentials only by name. A secret can be replaced, but never read back.</span>
          </div>
          ${keyed(kind, renderFields([nameField, ...kind.fields], entries, view))}
        </div>
        <div class="line foot">
          <button class="primary">${model.get("credential", String(entries.name).trim()) ? "Replace" : "Save"}</button>
          <p role="status" class=${outcome?.isError ? "error" : "muted"}>${outcome?.text}</p>
        </div>
      </form>`;
  }
}
