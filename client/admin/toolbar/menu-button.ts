import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import { controlStyles } from "../../controls/control-styles.ts";

export interface Choice {
  readonly label: string;
  readonly hint?: string;
  readonly run: () => unknown;
}

export interface ChoiceGroup {
  readonly heading: string;
  readonly choices: readonly Choice[];
}

const menuWidth = 250;

const menuStyles = css`
  :host {
    display: flex;
  }
  /* The toolbar has room for these words only in a wider window than for its others. */
  @media (max-width: 1399px) {
    .roomy {
      width: var(--control-height);
      padding: 0;
    }
    .words {
      display: none;
    }
  }
  [role="menu"] {
    inset: auto;
    width: ${menuWidth}px;
    max-height: calc(100vh - 56px);
    margin: 4px 0 0;
    padding: 0 4px 4px;
    color: var(--text);
  }
  [role="group"] p {
    padding: 10px 11px 2px;
  }
  [role="group"] .muted {
    font-size: var(--text-size-small);
  }
  [role="menuitem"] {
    justify-content: space-between;
    width: 100%;
    font-weight: 400;
  }
  [role="menuitem"]:enabled:focus {
    background: var(--accent-soft);
  }
`;

/** A button of the toolbar that drops a menu. */
@customElement("hmi-menu-button")
export class MenuButton extends LitElement {
  static override styles = [controlStyles, menuStyles];

  @property() label = "";
  /** The path of its glyph. The viewer loads the common glyphs, and has no use for these. */
  @property() outline = "";
  @property({ type: Boolean }) disabled = false;
  /** Asked each time that the menu opens. */
  @property({ attribute: false }) groups: () => readonly ChoiceGroup[] = () => [];
  @state() private shown: readonly ChoiceGroup[] = [];
  @query("button") private opener!: HTMLElement;
  @query("[popover]") private menu!: HTMLElement;

  get #items(): HTMLElement[] {
    return [...this.menu.querySelectorAll("button")];
  }

  #prepare({ newState }: ToggleEvent): void {
    this.shown = newState === "open" ? this.groups() : [];
    const { left, bottom } = this.getBoundingClientRect();
    this.menu.style.left = `${Math.max(0, Math.min(left, innerWidth - menuWidth))}px`;
    this.menu.style.top = `${bottom}px`;
  }

  #close(): void {
    this.menu.hidePopover();
    this.opener.focus();
  }

  #press(event: KeyboardEvent): void {
    const items = this.#items;
    const here = items.indexOf(event.target as HTMLElement);
    const there = { ArrowDown: (here + 1) % items.length, ArrowUp: here - 1, Home: 0, End: -1 }[event.key];
    if (event.key === "Tab") this.#close();
    if (there === undefined) return;
    event.preventDefault();
    items.at(there)?.focus();
  }

  #renderChoice({ label, hint, run }: Choice): TemplateResult {
    const choose = (): void => {
      this.#close();
      run();
    };
    return html`<button
      role="menuitem"
      tabindex="-1"
      @click=${choose}
      @pointermove=${(event: Event) => (event.currentTarget as HTMLElement).focus()}
    >${label}${hint ? html` <span class="muted">${hint}</span>` : nothing}</button>`;
  }

  protected override render(): TemplateResult {
    const { label } = this;
    const group = ({ heading, choices }: ChoiceGroup): TemplateResult =>
      html`<div role="group" aria-label=${heading}>
        <p class="muted" aria-hidden="true">${heading}</p>
        ${choices.map((choice) => this.#renderChoice(choice))}
      </div>`;
    return html`
      <button class="roomy" title=${label} popovertarget="menu" aria-haspopup="menu" ?disabled=${this.disabled}>
        <svg class="glyph" viewBox="0 0 16 16" aria-hidden="true"><path d=${this.outline} /></svg>
        <span class="words">${label}</span>
      </button>
      <div
        id="menu"
        class="card"
        popover
        role="menu"
        aria-label=${label}
        data-own-keys
        @beforetoggle=${this.#prepare}
        @toggle=${() => this.#items[0]?.focus()}
        @keydown=${this.#press}
      >${this.shown.map(group)}</div>
    `;
  }
}
