import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { customElement, query, state } from "lit/decorators.js";
import { addressOf, samePageAt } from "../connection/server-address.ts";
import { controlStyles } from "../controls/control-styles.ts";

/** Opens this same page of another server. */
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
    `,
  ];

  @query("input") private input!: HTMLInputElement;
  @state() private isRefused = false;

  #connect(event: SubmitEvent): void {
    event.preventDefault();
    const address = samePageAt(this.input.value, new URL(location.href));
    this.isRefused = !address;
    if (!address) return this.input.focus();
    // Back can restore this page as it was left, and it must then name its own server.
    this.input.value = this.input.defaultValue;
    location.assign(address);
  }

  #forgive(): void {
    this.isRefused = false;
  }

  protected override render(): TemplateResult {
    return html`<form @submit=${this.#connect}>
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
