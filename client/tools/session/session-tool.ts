import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import type { SaveRecord } from "../../../shared/model/tool-records.ts";
import type { ScriptResult } from "../../../shared/protocol/messages.ts";
import { type Source, smalltalk } from "../../../shared/syntax/literals.ts";
import type { Watchable } from "../../state/emitter.ts";
import { glyph } from "../glyphs.ts";
import { timeOf } from "../time-of.ts";
import type { ToolContext } from "../tool.ts";
import { ToolPart } from "../tool-part.ts";
import { toolStyles } from "../tool-styles.ts";
import { handlerTableStyles, type Place, renderHandlerTable } from "./handler-table.ts";

const sessionStyles = css`
  :host {
    display: flex;
    flex-direction: column;
  }
  .pane-header {
    overflow: auto hidden;
    white-space: nowrap;
  }
  .pane-header .muted {
    margin-left: 6px;
  }
  .about {
    margin-left: auto;
  }
  .trouble {
    flex: none;
    max-height: 35%;
    margin: 0;
    padding: 6px 12px;
    background: var(--warning-soft);
    color: var(--warning);
    white-space: pre-line;
  }
`;

/** The handlers in starting order with their last results, and saving the image. */
@customElement("hmi-session-tool")
export class SessionTool extends ToolPart {
  static override styles = [toolStyles, handlerTableStyles, sessionStyles];

  @state() private places: readonly Place[] = [];
  @state() private failure = "";
  @state() private step: "idle" | "saving" | "askingToQuit" | "hasQuit" = "idle";

  protected watched(): Watchable[] {
    return [this.context.records.changed];
  }

  protected override firstUpdated(): void {
    void this.#list();
    this.context.records.changed.listen((changes) => {
      if (!changes && this.step === "hasQuit") this.step = "idle";
      if (changes?.some(({ kind }) => kind.startsWith("session")) ?? true) void this.#list();
    });
  }

  async #list(): Promise<void> {
    const result = await this.context.evaluate("SessionManager default places", {
      answer: "data",
      preview: true,
    });
    if (result.ok) this.places = result.data as unknown as Place[];
    else this.failure = result.error.message;
  }

  async #send({ text }: Source): Promise<ScriptResult> {
    const result = await this.context.send(text);
    this.failure = result.ok ? "" : result.error.message;
    return result;
  }

  async #save(quit: boolean): Promise<void> {
    this.step = "saving";
    const { ok } = await this.#send(smalltalk`Smalltalk snapshot: true andQuit: ${quit}`);
    this.step = ok && quit ? "hasQuit" : "idle";
  }

  protected override render(): TemplateResult {
    const { records, open } = this.context;
    const save = records.model.get("save", 0);
    const trouble = [this.failure, save?.error, ...(save?.warnings ?? [])].filter(Boolean).join("\n");
    return html`
      <div class="pane-header">
        ${this.step === "askingToQuit" ? this.#renderQuestion() : this.#renderButtons(save)}
        <button class="about" @click=${() => open("help", { className: "SessionManager" })}>About sessions</button>
      </div>
      ${trouble ? html`<p class="trouble scrolls" role="alert" tabindex="0">${trouble}</p>` : nothing}
      ${renderHandlerTable(this.places, {
        browse: (className, side) => open("browser", { className, side }),
        unregister: (id) => this.#send(smalltalk`SessionManager default unregisterClassNamed: ${id}`),
      })}
    `;
  }

  #renderButtons(save: SaveRecord | undefined): TemplateResult {
    const isBusy = this.step !== "idle";
    return html`
      <button class="outlined" ?disabled=${isBusy} @click=${() => this.#save(false)}>Save</button>
      <button class="outlined" ?disabled=${isBusy} @click=${() => this.#turnTo("askingToQuit")}>Save and quit</button>
      <span class="muted" role="status">${this.#statusOf(save)}</span>
    `;
  }

  /** Nothing in a browser can start the server again, so this is the one step that asks first. */
  #renderQuestion(): TemplateResult {
    return html`
      <button class="outlined" @click=${() => this.#turnTo("idle")}>Cancel</button>
      <span>Every page loses the map until someone starts the server again.</span>
      <button class="outlined" @click=${() => this.#save(true)}>${glyph("failed")}Quit now</button>
    `;
  }

  async #turnTo(step: "idle" | "askingToQuit"): Promise<void> {
    this.step = step;
    await this.updateComplete;
    this.renderRoot.querySelector("button")?.focus();
  }

  #statusOf(save: SaveRecord | undefined): string {
    if (this.step === "saving") return "Saving…";
    if (this.step === "hasQuit") return "The server has quit.";
    if (!save) return "Not saved yet. Variables are also saved every minute after a script.";
    if (save.error) return `The save at ${timeOf(save.time)} failed.`;
    return `Saved at ${timeOf(save.time)}, with ${save.objects.toLocaleString("en")} object${save.objects === 1 ? "" : "s"}.`;
  }
}

export function renderTool(context: ToolContext): TemplateResult {
  return html`<hmi-session-tool .context=${context}></hmi-session-tool>`;
}
