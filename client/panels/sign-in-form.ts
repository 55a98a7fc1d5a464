import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { customElement, property, query } from "lit/decorators.js";
import { controlStyles } from "../controls/control-styles.ts";

/** Asks for the admin token, and sends `token` with what was typed. */
@customElement("hmi-sign-in")
export class SignInForm extends LitElement {
  static override styles = [
    controlStyles,
    css`
      main {
        display: grid;
        place-items: center;
        height: 100dvh;
        padding: 16px;
      }
      form {
        display: grid;
        gap: 12px;
        width: min(100%, 360px);
        padding: 28px;
        --control-height: 36px;
      }
      h1 {
        font-size: 18px;
        font-weight: 650;
        letter-spacing: -0.01em;
      }
      label {
        margin: 4px 0 -8px;
        font-weight: 500;
      }
      a {
        justify-self: center;
        color: var(--accent);
      }
    `,
  ];

  @property() error = "";
  @property({ type: Boolean }) offersViewer = false;
  @query("input") private input!: HTMLInputElement;

  protected override firstUpdated(): void {
    this.input.focus();
  }

  #submit(event: SubmitEvent): void {
    event.preventDefault();
    this.error = "";
    this.dispatchEvent(new CustomEvent("token", { detail: this.input.value.trim() }));
  }

  protected override render(): TemplateResult {
    return html`<main>
      <form class="card" @submit=${this.#submit}>
        <img src="favicon.svg" alt="" width="36" height="36" />
        <h1>Sign in to WebHMI</h1>
        <p class="muted">Open the link that the server printed when it started, or paste the token from its end.</p>
        <label for="token">Admin token</label>
        <input
          id="token"
          type="password"
          autocomplete="current-password"
          required
          aria-invalid=${this.error !== ""}
          aria-describedby="error"
        />
        <p id="error" class="error" role="alert" ?hidden=${!this.error}>${this.error}</p>
        <button class="primary">Sign in</button>
        ${this.offersViewer ? html`<a href="client.html">Watch the map in the viewer</a>` : nothing}
      </form>
    </main>`;
  }
}
