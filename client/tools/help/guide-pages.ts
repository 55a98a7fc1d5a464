/** The two pages that are not made from a class. */
import { css, html, nothing, type TemplateResult } from "lit";
import { passagesOf } from "./prose.ts";
import { type Reader, renderPassages } from "./prose-view.ts";
import { type Step, tutorial } from "./tutorial.ts";
import welcome from "./welcome.md?raw";

export const guideStyles = css`
  .steps {
    display: flex;
    flex-wrap: wrap;
    font-variant-numeric: tabular-nums;
  }
  .steps button {
    justify-content: center;
    width: 26px;
    padding: 0;
    color: var(--text-muted);
  }
  .steps [aria-current="step"] {
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 600;
  }
`;

export function renderWelcome(reader: Reader): TemplateResult {
  return html`
    <div class="title">
      <h2>Programming WebHMI</h2>
      <span class="muted">New to Smalltalk?</span>
      <button class="primary" @click=${() => reader.go({ page: "tutorial", step: 0 })}>Take the tutorial</button>
    </div>
    ${renderPassages(passagesOf(welcome), reader)}
  `;
}

export function renderTutorial(step: number, reader: Reader): TemplateResult {
  const { title, text } = tutorial[step] as Step;
  const next = tutorial[step + 1];
  const goTo = (wanted: number) => () => reader.go({ page: "tutorial", step: wanted });
  return html`
    <div class="title">
      <h2>${title}</h2>
      <div class="steps" role="group" aria-label="Steps">
        ${tutorial.map(
          (each, place) =>
            html`<button title=${each.title} aria-current=${place === step ? "step" : nothing} @click=${goTo(place)}>${place + 1}</button>`,
        )}
      </div>
    </div>
    ${renderPassages(passagesOf(text), { ...reader, isTutorial: true })}
    ${next ? html`<p><button class="primary" @click=${goTo(step + 1)}>Next: ${next.title}</button></p>` : nothing}
  `;
}
