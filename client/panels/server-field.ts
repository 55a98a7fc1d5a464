import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { customElement, query, state } from "lit/decorators.js";
import { addressOf, samePageAt } from "../connection/server-address.ts";
import { button } from "../controls/buttons.ts";
import { controlStyles } from "../controls/control-styles.ts";

/** Opens this same page of another server. It is rarely used, so in a narrow window it folds into a button. */
@customElement("hmi-server-field")
export class ServerField extends LitElement {
  static override styles = [
    controlStyles,
    css`
      form {
        position: relative;
        display: flex;
      }
      input {
        border-radius: var(--radius) 0 0 var(--radius);
        background: var(--surface-sunken);
      }
      input:focus {
        z-index: 1;
      }
      button.outlined {
        border-left: 0;
        border-radius: 0 var(--radius) var(--radius) 0;
      }
      .error {
        position: absolute;
        top: calc(100% + 4px);
        right: 0;
        width: 240px;
        padding: 8px 10px;
      }
      :host {
        position: relative;
        flex: 0 1 208px;
        min-width: 150px;
      }
      .glyph-only {
        display: none;
      }
      @media (max-width: 1199px) {
        :host {
          flex: none;
          min-width: 0;
        }
        .glyph-only {
          display: flex;
        }
        form {
          position: absolute;
          top: calc(100% + 10px);
          right: 0;
          width: 260px;
          padding: 8px;
          border: 1px solid var(--border);
          border-radius: var(--radius-large);
          background: var(--surface);
        }
        form.folded {
          display: none;
        }
      }
      @media (max-width: 759px) {
        :host {
          position: static;
        }
        form {
          top: calc(100% + 4px);
          right: 12px;
        }
      }
    `,
  ];

  @query("input") private input!: HTMLInputElement;
  @state() private isRefused = false;
  @state() private isUnfolded = false;

  async #toggle(): Promise<void> {
    this.isUnfolded = !this.isUnfolded;
    await this.updateComplete;
    this.input.focus();
  }

  #foldOnEscape({ key }: KeyboardEvent): void {
    if (key !== "Escape") return;
    this.isUnfolded = false;
    this.renderRoot.querySelector("button")?.focus();
  }

  #connect(event: SubmitEvent): void {
    event.preventDefault();
    const address = samePageAt(this.input.value, new URL(location.href));
    this.isRefused = !address;
    if (!address) {
      this.input.focus();
      return;
    }
    // Back can restore this page as it was left, and it must then name its own server.
    this.input.value = this.input.defaultValue;
    location.assign(address);
  }

  #forgive(): void {
    this.isRefused = false;
  }

  protected override render(): TemplateResult {
    return html`${button("server", "Another server", () => this.#toggle(), { look: "glyph", pressed: this.isUnfolded })}
    <form class=${this.isUnfolded ? "" : "folded"} @submit=${this.#connect} @keydown=${this.#foldOnEscape}>
      <input
        aria-label="Server address"
        aria-invalid=${this.isRefused}
        aria-describedby=${this.isRefused ? "error" : nothing}
        placeholder="host:port"
        spellcheck="false"
        autocapitalize="off"
        value=${addressOf(new URL(location.href))}
        @input=${this.#forgive}
        @blur=${this.#forgive}
      />
      <button class="outlined">Connect</button>
      <p id="error" class="card error" role="alert" ?hidden=${!this.isRefused}>
        Type a server as host:port, or as an address that starts with http:// or https://.
      </p>
    </form>`;
  }
}
