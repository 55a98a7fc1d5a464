import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { actionLimits } from "../../../shared/actions/limits.ts";
import { glyph } from "../glyphs.ts";
import { defaultLabel, type Row, unitMs } from "./action-draft.ts";
import type { Fault } from "./draft-faults.ts";

export const kindNames: Readonly<Record<Row["kind"], string>> = {
  switch: "Switch",
  code: "Run code",
  wait: "Wait",
  until: "Wait until",
  failure: "On failure",
};

export interface RowParts {
  readonly row: Row;
  readonly number: number;
  readonly fault: Fault | undefined;
  change(fields: Partial<Row>): void;
  /** Absent where the row cannot go that way. */
  readonly moveUp: (() => void) | undefined;
  readonly moveDown: (() => void) | undefined;
  remove(): void;
}

type Typed = "label" | "element" | "state" | "code" | "amount" | "unit";

const typing =
  ({ change }: RowParts, field: Typed) =>
  ({ target }: Event): void =>
    change({ [field]: (target as HTMLInputElement).value });

function input(parts: RowParts, field: Typed, name: string, placeholder = name): TemplateResult {
  return html`<input
    class=${field}
    aria-label=${name}
    aria-invalid=${parts.fault?.field === field}
    placeholder=${placeholder}
    list=${field === "element" ? "elements" : nothing}
    maxlength=${field === "label" ? actionLimits.labelCharacters : nothing}
    autocomplete="off"
    .value=${live(parts.row[field])}
    @input=${typing(parts, field)}
  />`;
}

function select(parts: RowParts, field: Typed, name: string, choices: readonly string[]): TemplateResult {
  return html`<select aria-label=${name} @change=${typing(parts, field)}>
    ${choices.map((choice) => html`<option .selected=${live(choice === parts.row[field])}>${choice}</option>`)}
  </select>`;
}

function code(parts: RowParts, name: string, example: string): TemplateResult {
  return html`<textarea
    aria-label=${name}
    aria-invalid=${parts.fault?.field === "code"}
    placeholder=${example}
    rows=${Math.min(8, parts.row.code.split("\n").length)}
    spellcheck="false"
    autocapitalize="off"
    .value=${live(parts.row.code)}
    @input=${typing(parts, "code")}
  ></textarea>`;
}

const label = (parts: RowParts): TemplateResult => input(parts, "label", "Label", defaultLabel(parts.row));
const duration = (parts: RowParts, name: string): TemplateResult =>
  html`<span class="duration">${name === "Time" ? nothing : html`<span class="muted">at most</span>`}${input(parts, "amount", name, "")}${select(parts, "unit", "Unit", Object.keys(unitMs))}</span>`;

const fieldsOf: Readonly<Record<Row["kind"], (parts: RowParts) => TemplateResult[]>> = {
  switch: (parts) => [
    input(parts, "element", "Element"),
    select(parts, "state", "State", ["off", "on"]),
    label(parts),
  ],
  code: (parts) => [code(parts, "Code", "Transcript showCr: 'Hello'"), label(parts)],
  wait: (parts) => [duration(parts, "Time")],
  until: (parts) => [
    code(parts, "Condition", "(WebHMIElement named: 'web-1') isOn"),
    duration(parts, "Time-out"),
    label(parts),
  ],
  failure: (parts) => [code(parts, "Code", ":reason | Transcript showCr: reason")],
};

function mover(name: string, direction: "up" | "down", move: (() => void) | undefined): TemplateResult {
  // Not `disabled`, which would drop the focus when the row arrives at an end.
  return html`<button type="button" class="icon ${direction}" title=${name} aria-label=${name} aria-disabled=${!move} @click=${move}>${glyph("chevron")}</button>`;
}

export function renderRow(parts: RowParts): TemplateResult {
  const { row, number, fault } = parts;
  const isStep = row.kind !== "failure";
  const captured = row.capturedNames.join(", ");
  return html`<li role="group" aria-label=${isStep ? `Step ${number}` : kindNames.failure}>
    <span class="kind"><span class="muted">${isStep ? number : ""}</span>${kindNames[row.kind]}</span>
    <div class="fields">
      ${fieldsOf[row.kind](parts)}
      ${fault ? html`<p class="fault" role="alert">${fault.message}</p>` : nothing}
      ${captured ? html`<p class="caution">This code kept a copy of ${captured}. Saving here does not: write the values into it.</p>` : nothing}
    </div>
    ${isStep ? [mover("Move up", "up", parts.moveUp), mover("Move down", "down", parts.moveDown)] : nothing}
    <button type="button" class="icon" title="Remove row" aria-label="Remove row" @click=${parts.remove}>${glyph("close")}</button>
  </li>`;
}
