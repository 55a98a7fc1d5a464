import { html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { defaultSettings, isForSnmp } from "../../../shared/discovery/settings.ts";
import { controlStyles } from "../../controls/control-styles.ts";
import type { Watchable } from "../../state/emitter.ts";
import { ToolPart } from "../tool-part.ts";
import { type Entries, type FormReading, readEntries } from "./discovery-script.ts";
import { discoveryStyles } from "./discovery-styles.ts";
import { discoveryAfter, keepInView, newestRun } from "./keep-in-view.ts";

type TextField = "range" | "ports" | "snmpPort";

/** Asks for a range and how to probe it, and sends the script that discovers it. */
@customElement("hmi-discovery-form")
export class DiscoveryForm extends ToolPart {
  static override styles = [controlStyles, discoveryStyles];

  @state() private entries: Entries = {
    range: "",
    ports: defaultSettings.ports.join(" "),
    snmpPort: String(defaultSettings.snmpPort),
    credentials: [],
    reverseNames: false,
  };
  /** Half an address is no mistake yet, so a field's error waits until it is left. */
  @state() private unfinished: readonly TextField[] = ["range"];
  @state() private outcome: { readonly refusal: string } | { readonly runBefore: number } | undefined;

  override focus(): void {
    this.renderRoot.querySelector("input")?.focus();
  }

  protected watched(): Watchable[] {
    return [this.context.records.changed, this.context.page.model.refreshed];
  }

  get #snmpCredentials(): string[] {
    const all = [...this.context.records.model.all("credential")];
    return all.filter(isForSnmp).map(({ id }) => id);
  }

  /** Credentials may have been removed since they were ticked. */
  get #chosen(): string[] {
    return this.#snmpCredentials.filter((name) => this.entries.credentials.includes(name));
  }

  #read(): FormReading {
    return readEntries({ ...this.entries, credentials: this.#chosen });
  }

  #enter(entries: Partial<Entries>): void {
    this.entries = { ...this.entries, ...entries };
    this.outcome = undefined;
  }

  async #start(event: Event): Promise<void> {
    event.preventDefault();
    this.unfinished = [];
    const { script } = this.#read();
    if (!script) {
      await this.updateComplete;
      this.renderRoot.querySelector<HTMLElement>("[aria-invalid=true]")?.focus();
      return;
    }
    const { page, send } = this.context;
    const before = [newestRun(page), page.model.records.count("element")] as const;
    const result = await send(script.text);
    if (result.ok) keepInView(page, ...before);
    this.outcome = result.ok ? { runBefore: before[0] } : { refusal: result.error.message };
  }

  /** The run's card soon goes, so what was found stays here. */
  #status(): { readonly isError: boolean; readonly text: string } {
    const { outcome } = this;
    if (!outcome) return { isError: false, text: "" };
    if ("refusal" in outcome) return { isError: true, text: outcome.refusal };
    const run = discoveryAfter(this.context.page, outcome.runBefore);
    const text = run?.reason ?? run?.summary ?? "Started. Devices appear on the map as they answer.";
    return { isError: run?.status === "failed", text };
  }

  protected override render(): TemplateResult {
    const { errors, addressCount: count } = this.#read();
    const rangeNote = count
      ? `${count.toLocaleString("en")} ${count === 1 ? "address" : "addresses"}`
      : "Blocks, first-last spans or single addresses";
    const { reverseNames } = this.entries;
    const status = this.#status();
    return html`<form aria-label="Discover a network" @submit=${this.#start}>
      ${this.#renderField("range", "Range", errors.range, rangeNote)}
      ${this.#renderField("ports", "TCP ports", errors.ports, "Any that is open makes an element")}
      ${this.#renderCredentials(errors.credentials)}
      ${this.#renderField("snmpPort", "SNMP port", errors.snmpPort, "")}
      <div class="choices foot">
        <button class="primary">Discover</button>
        ${renderChoice("Look up reverse names", reverseNames, () => this.#enter({ reverseNames: !reverseNames }))}
        <p role="status" class=${status.isError ? "error" : "muted"}>${status.text}</p>
      </div>
    </form>`;
  }

  #renderField(field: TextField, label: string, fault: string | undefined, note: string): TemplateResult {
    const error = this.unfinished.includes(field) ? undefined : fault;
    const type = (event: Event): void => {
      this.unfinished = [...new Set(this.unfinished).add(field)];
      this.#enter({ [field]: (event.target as HTMLInputElement).value });
    };
    const leave = (): void => {
      this.unfinished = this.unfinished.filter((each) => each !== field);
    };
    return html`<div class="field">
      <label class="muted note" for=${field}>${label}</label>
      <input id=${field} .value=${this.entries[field]} autocomplete="off" spellcheck="false"
        placeholder=${field === "range" ? "Such as 127.0.0.0/28" : nothing}
        ?disabled=${field === "snmpPort" && this.#chosen.length === 0}
        aria-invalid=${Boolean(error)} aria-describedby="${field}-note" @input=${type} @change=${leave} />
      <p id="${field}-note" class=${error ? "error" : "muted note"} role=${error ? "alert" : nothing}>${error ?? note}</p>
    </div>`;
  }

  #renderCredentials(error: string | undefined): TemplateResult {
    const chosen = this.#chosen;
    const choices = this.#snmpCredentials.map((name) => {
      const isChosen = chosen.includes(name);
      const credentials = isChosen ? chosen.filter((each) => each !== name) : [...chosen, name];
      return renderChoice(name, isChosen, () => this.#enter({ credentials }));
    });
    return html`<div class="field" role="group" aria-labelledby="credentials">
      <span class="muted note" id="credentials">SNMP credentials</span>
      <div class="choices">
        ${choices.length > 0 ? choices : html`<p class="muted">None yet. Names and links need some.</p>`}
      </div>
      ${error ? html`<p class="error" role="alert">${error}</p>` : nothing}
    </div>`;
  }
}

function renderChoice(label: string, isChosen: boolean, toggle: () => void): TemplateResult {
  return html`<label class="row">
    <input type="checkbox" .checked=${isChosen} @change=${toggle} /><span class="clipped">${label}</span>
  </label>`;
}
