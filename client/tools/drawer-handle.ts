import { css, html, LitElement, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";

const keyStep = 32;

/** The drawer's upper edge. Dragging it, or its arrow keys, send `resize` with the height asked for. */
@customElement("hmi-drawer-handle")
export class DrawerHandle extends LitElement {
  static override styles = css`
    div {
      position: absolute;
      inset: -6px 0 auto;
      height: 10px;
      outline: none;
      cursor: row-resize;
      touch-action: none;
    }
    div::before,
    div::after {
      content: "";
      position: absolute;
      transition: background var(--motion);
    }
    div::before {
      inset: 4px 0;
    }
    div::after {
      inset: 3px calc(50% - 20px) 2px;
      border-radius: 3px;
      background: var(--border-strong);
    }
    div:is(:hover, :active, :focus-visible)::before,
    div:is(:hover, :active, :focus-visible)::after {
      background: var(--accent);
    }
    @media (pointer: coarse) {
      div {
        margin-top: -12px;
        border-top: 12px solid transparent;
      }
    }
  `;

  @property({ type: Number }) height = 0;
  @property({ type: Number }) least = 0;
  @property({ type: Number }) most = 0;

  /** Where the pointer would be if the drawer had no height. */
  #floor = 0;

  #grab(event: PointerEvent & { target: Element }): void {
    if (event.button !== 0) return;
    event.target.setPointerCapture(event.pointerId);
    this.#floor = event.clientY + this.height;
  }

  #drag(event: PointerEvent & { target: Element }): void {
    if (event.target.hasPointerCapture(event.pointerId)) this.#ask(this.#floor - event.clientY);
  }

  #step(event: KeyboardEvent): void {
    const heights: Readonly<Record<string, number>> = {
      ArrowUp: this.height + keyStep,
      ArrowDown: this.height - keyStep,
      Home: this.least,
      End: this.most,
    };
    const height = heights[event.key];
    if (height === undefined) return;
    event.preventDefault();
    this.#ask(height);
  }

  #ask(height: number): void {
    this.dispatchEvent(new CustomEvent("resize", { detail: Math.round(height) }));
  }

  protected override render(): TemplateResult {
    return html`<div
      role="separator"
      tabindex="0"
      aria-label="Height of the drawer"
      aria-orientation="horizontal"
      aria-valuenow=${this.height}
      aria-valuemin=${this.least}
      aria-valuemax=${this.most}
      @pointerdown=${this.#grab}
      @pointermove=${this.#drag}
      @keydown=${this.#step}
    ></div>`;
  }
}
