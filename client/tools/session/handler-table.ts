import { css, html, nothing, type TemplateResult } from "lit";
import type { SessionHandlerRecord } from "../../../shared/model/tool-records.ts";
import { glyph } from "../glyphs.ts";
import { timeOf } from "../time-of.ts";

/** One of the server's services, or a user's handler. */
export type Place = Pick<SessionHandlerRecord, "id" | "category" | "priority"> | SessionHandlerRecord;

interface Actions {
  browse(className: string, side: "class" | "instance"): void;
  unregister(id: string): void;
}

export const handlerTableStyles = css`
  table {
    width: 100%;
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }
  th,
  td {
    height: calc(var(--control-height) - 2px);
    padding: 0 12px;
    border-bottom: 1px solid var(--border);
    text-align: left;
    white-space: nowrap;
  }
  thead th {
    position: sticky;
    top: 0;
    background: var(--surface);
    color: var(--text-muted);
    font-weight: 500;
  }
  .number {
    text-align: right;
  }
  .result {
    width: 100%;
    white-space: normal;
  }
  .result .glyph {
    margin-right: 6px;
    vertical-align: -2px;
  }
  td > .name {
    margin-left: -11px;
    font-weight: 600;
  }
`;

export function renderHandlerTable(places: readonly Place[], actions: Actions): TemplateResult {
  return html`<div class="scrolls" tabindex="0" role="region" aria-label="Handlers in starting order">
    <table>
      <thead>
        <tr>
          <th>Category</th><th class="number">Priority</th><th>Handler</th><th colspan="2">Last result</th>
        </tr>
      </thead>
      <tbody>
        ${places.map(
          (place) => html`<tr>
            <td class="muted">${place.category}</td>
            <td class="number muted">${place.priority}</td>
            ${"className" in place ? renderHandler(place, actions) : renderService(place)}
          </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}

/** A service that fails to start stops the boot, so those that a page can list have all started. */
function renderService({ id }: Place): TemplateResult {
  return html`<td>${id}</td><td class="result muted" colspan="2">Running, as part of the server</td>`;
}

function renderHandler(
  { id, className, lastResult }: SessionHandlerRecord,
  actions: Actions,
): TemplateResult {
  const browse = () =>
    className === "ClassSessionHandler" ? actions.browse(id, "class") : actions.browse(className, "instance");
  return html`
    <td><button class="name" title="Browse the class" @click=${browse}>${id}</button></td>
    <td class="result">${lastResult ? renderResult(lastResult) : html`<span class="muted">Not called yet</span>`}</td>
    <td><button aria-label="Unregister ${id}" @click=${() => actions.unregister(id)}>Unregister</button></td>
  `;
}

function renderResult({
  event,
  time,
  error,
}: NonNullable<SessionHandlerRecord["lastResult"]>): TemplateResult {
  const what = event === "startup" ? "Start-up" : "Shutdown";
  return html`${glyph(error ? "failed" : "done")}${what} ${error ? "failed" : "ran"} at ${timeOf(time)}. ${error ?? nothing}`;
}
