import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Field, RowsField, ValueField } from "../../../shared/devices/fields.ts";
import { glyph } from "../glyphs.ts";
import { type Entries, entriesOf, type Faults, textOf } from "./entries.ts";

export type Option = readonly [value: string, label: string];

/** What a form lends to its fields, which write straight into its entries. */
export interface FormView {
  readonly faults: Faults;
  /** The choices that depend on the map, for links and credentials. */
  optionsFor?(field: ValueField): readonly Option[] | undefined;
  edited(): void;
}

export function renderOptions(options: readonly Option[], chosen: string): TemplateResult[] {
  return options.map(
    ([value, label]) => html`<option value=${value} .selected=${live(value === chosen)}>${label}</option>`,
  );
}

function optionsOf(field: ValueField, text: string, view: FormView): readonly Option[] | undefined {
  const options =
    field.kind === "choice" ? field.choices.map((each): Option => [each, each]) : view.optionsFor?.(field);
  if (!options) return undefined;
  const blank: Option[] = field.default === undefined ? [["", field.optional ? "None" : "Choose…"]] : [];
  const gone: Option[] =
    text && !options.some(([value]) => value === text) ? [[text, `${text} (missing)`]] : [];
  return [...blank, ...options, ...gone];
}

function placeholderOf(field: ValueField): string {
  if (field.default !== undefined) return textOf(field, field.default);
  if (field.kind === "text" && field.example) return `Such as ${field.example}`;
  if (field.kind === "url") return `${field.schemes[0]}://`;
  if (field.optional) return "Optional";
  return field.kind === "property" ? "usage, state or a name" : "";
}

/** No control has a name, so that a browser could never put its value in an address. */
function renderControl(field: ValueField, entries: Entries, path: string, view: FormView): TemplateResult {
  const text = String(entries[field.name] ?? "");
  const isInvalid = view.faults.has(path);
  const enter = ({ target }: Event): void => {
    const { value, checked } = target as HTMLInputElement;
    entries[field.name] = field.kind === "boolean" ? String(checked) : value;
    view.edited();
  };
  if (field.kind === "boolean")
    return html`<input id=${path} type="checkbox" .checked=${live(text === "true")} @change=${enter} />`;
  const options = optionsOf(field, text, view);
  if (options) {
    return html`<select id=${path} aria-invalid=${isInvalid} aria-describedby="${path}-note" @change=${enter}>
      ${renderOptions(options, text)}
    </select>`;
  }
  return html`<input
    id=${path}
    type=${field.kind === "secret" ? "password" : "text"}
    autocomplete=${field.kind === "secret" ? "new-password" : "off"}
    autocapitalize="off"
    spellcheck="false"
    placeholder=${placeholderOf(field)}
    aria-invalid=${isInvalid}
    aria-describedby="${path}-note"
    .value=${live(text)}
    @input=${enter}
  />`;
}

function renderValue(field: ValueField, entries: Entries, path: string, view: FormView): TemplateResult {
  const fault = view.faults.get(path);
  return html`<div class="field ${field.kind}">
    <label for=${path}>${field.label}</label>
    ${renderControl(field, entries, path, view)}
    <p id="${path}-note" class=${fault ? "error" : "hint"} role=${fault ? "alert" : nothing}>${fault ?? field.hint}</p>
  </div>`;
}

function renderRows(list: RowsField, rows: Entries[], view: FormView): TemplateResult {
  const add = (): void => {
    rows.push(entriesOf(list.fields));
    view.edited();
  };
  const renderRow = (row: Entries, index: number): TemplateResult => {
    const remove = (): void => {
      rows.splice(index, 1);
      view.edited();
    };
    return html`<div class="list-row" role="group" aria-label="Row ${index + 1}">
      ${list.fields.map((field) => renderValue(field, row, `${list.name}.${index}.${field.name}`, view))}
      <button type="button" class="icon" aria-label="Remove row ${index + 1}" title="Remove" @click=${remove}>${glyph("close")}</button>
    </div>`;
  };
  return html`<div class="list" role="group" aria-label=${list.label}>
    <div class="line">
      <h3>${list.label}</h3>
      <button type="button" aria-label="Add to ${list.label}" @click=${add}>${glyph("add")}Add</button>
      <span class="hint">${list.hint}</span>
    </div>
    ${rows.map(renderRow)}
  </div>`;
}

/** The single values in a grid, and the lists below them. */
export function renderFields(fields: readonly Field[], entries: Entries, view: FormView): TemplateResult {
  return html`<div class="fields">
      ${fields.map((field) => (field.kind === "rows" ? nothing : renderValue(field, entries, field.name, view)))}
    </div>
    ${fields.map((field) => (field.kind === "rows" ? renderRows(field, entries[field.name] as Entries[], view) : nothing))}`;
}

/** Once the form has drawn its faults. */
export function focusFirstFault(root: ParentNode): void {
  root.querySelector<HTMLElement>("[aria-invalid=true]")?.focus();
}
