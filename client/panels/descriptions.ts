import { css, html, nothing, type TemplateResult } from "lit";
import type { Reading } from "../../shared/model/device-records.ts";
import type { Model } from "../../shared/model/model.ts";
import type { ElementRecord, Id, LinkRecord } from "../../shared/model/records.ts";
import { glyph } from "../controls/glyphs.ts";
import { meter, meterStyles } from "../controls/meter.ts";
import { icons } from "../map/icon-source.ts";
import {
  conditionInWords,
  conditionOf,
  isDown,
  type Load,
  loadClass,
  loadInWords,
  loadsOf,
  usageOf,
} from "../state/condition.ts";
import type { PageContext } from "../state/page-context.ts";
import { bitRate, dateAndTime, timeOfDay } from "../state/readings.ts";
import { conditionStyles } from "./condition-styles.ts";

const mostLinksListed = 50;

export const descriptionStyles = [
  meterStyles,
  conditionStyles,
  css`
    section,
    form {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 10px;
      padding: 12px 14px;
    }
    :is(section, form) + :is(section, form) {
      border-top: 1px solid var(--border);
    }
    header {
      display: grid;
      grid-template-columns: 36px minmax(0, 1fr) auto;
      align-items: center;
      gap: 10px;
    }
    header img,
    .emblem {
      width: 36px;
      height: 36px;
      object-fit: contain;
    }
    .emblem {
      display: grid;
      place-items: center;
      border-radius: var(--radius-large);
      background: var(--surface-hover);
      color: var(--text-muted);
    }
    h2 {
      font-size: 14px;
      font-weight: 600;
      line-height: 1.3;
      overflow-wrap: anywhere;
    }
    h3,
    label,
    small,
    header p {
      color: var(--text-muted);
      font-size: var(--text-size-small);
      font-weight: 500;
    }
    .load {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 2px;
    }
    .links {
      margin: -4px -8px;
    }
    .links button {
      display: flex;
      width: 100%;
      height: calc(var(--control-height) - 4px);
      padding: 0 7px;
      font-weight: 400;
      align-items: baseline;
      line-height: calc(var(--control-height) - 6px);
      font-variant-numeric: tabular-nums;
    }
    .links .clipped {
      margin-right: auto;
    }
    .way {
      flex: none;
      min-width: 3.9em;
      font-size: var(--text-size-small);
      text-align: right;
    }
  `,
];

function nameOf(id: Id, records: Model): string {
  return records.get("element", id)?.name ?? "";
}

export function heading(
  emblem: TemplateResult,
  title: string,
  subtitle: unknown,
  end: unknown = nothing,
): TemplateResult {
  return html`<header>${emblem}<div><h2>${title}</h2><p class="clipped">${subtitle}</p></div>${end}</header>`;
}

export function conditionLabel(element: ElementRecord, records: Model): TemplateResult {
  return html`<span class=${conditionOf(element, records)}>${conditionInWords(element, records)}</span>`;
}

/** When a value came, and whether it still holds. */
export function readingNote(reading: Reading | undefined): TemplateResult | undefined {
  if (!reading) return undefined;
  const { quality, time } = reading;
  if (time === null) return html`<small>No reading yet</small>`;
  return quality === "good"
    ? html`<small>Read at ${timeOfDay(time)}</small>`
    : html`<small class="stale">Stale, last read ${dateAndTime(time)}</small>`;
}

export function problemOf(id: Id, records: Model): TemplateResult | undefined {
  const problem = records.get("health", id)?.problem;
  return problem ? html`<p class="error">${problem}</p>` : undefined;
}

function loadMeter(load: Load, reading: Reading | undefined): unknown {
  return [typeof load === "number" ? meter(load) : nothing, readingNote(reading)];
}

/** Where nothing gives the usage, it says when the state was read. */
export function usageMeter(element: ElementRecord, records: Model): unknown {
  const { usage, state } = records.get("health", element.id)?.fields ?? {};
  return loadMeter(usageOf(element, records), usage?.time ? usage : state);
}

export function elementHeading(element: ElementRecord, records: Model, end?: TemplateResult): TemplateResult {
  const subtitle = html`${conditionLabel(element, records)} · ${element.type}`;
  return heading(html`<img src=${icons.of(element)} alt="" />`, element.name, subtitle, end);
}

export function linkHeading(link: LinkRecord, records: Model, end?: TemplateResult): TemplateResult {
  const unlessDown = loadsOf(link, records).includes("stale") ? html`<span class="stale">Stale</span>` : "Up";
  const state = isDown(link, records) ? html`<span class="off">Down</span>` : unlessDown;
  const capacity = link.capacity === null ? "" : ` · ${bitRate(link.capacity)}`;
  const emblem = html`<span class="emblem">${glyph("link")}</span>`;
  return heading(emblem, link.label || "Link", html`${state}${capacity}`, end);
}

export function linkLoads(link: LinkRecord, records: Model): TemplateResult {
  const [forward, backward] = loadsOf(link, records);
  const { usageForward, usageBackward } = records.get("health", link.id)?.fields ?? {};
  const way = (from: Id, to: Id, load: Load, reading: Reading | undefined): TemplateResult =>
    html`<div class="load">
      <span class="row">
        <span class="clipped">${nameOf(from, records)}</span>→<span class="clipped">${nameOf(to, records)}</span>
      </span>
      ${load === "unmeasured" ? html`<small>Not measured</small>` : loadMeter(load, reading)}
    </div>`;
  return html`${way(link.from, link.to, forward, usageForward)}${way(link.to, link.from, backward, usageBackward)}`;
}

/** An element's links, each a button that selects it. */
export function linkList({ id }: ElementRecord, page: PageContext): TemplateResult {
  const { records } = page.model;
  const links = records.linksOf(id);
  const way = (word: string, load: Load): TemplateResult =>
    html`<span class="way ${loadClass(load) || "muted"}">${loadInWords(load)} ${word}</span>`;
  const item = (link: LinkRecord): TemplateResult => {
    const leaves = link.from === id;
    const [forward, backward] = loadsOf(link, records);
    const [out, back] = leaves ? [forward, backward] : [backward, forward];
    return html`<li>
      <button type="button" @click=${() => page.visit(link.id)}>
        <span class="clipped">${nameOf(leaves ? link.to : link.from, records)}</span>
        ${isDown(link, records) ? html`<span class="way off">Down</span>` : [way("out", out), way("in", back)]}
      </button>
    </li>`;
  };
  const unlisted = links.length - mostLinksListed;
  return html`<h3>${links.length > 0 ? "Links" : "No links"}</h3>
    <ul class="links" ?hidden=${links.length === 0}>${links.slice(0, mostLinksListed).map(item)}</ul>
    ${unlisted > 0 ? html`<p class="muted">and ${unlisted.toLocaleString("en")} more</p>` : nothing}`;
}
