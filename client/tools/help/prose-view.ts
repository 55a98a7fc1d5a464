import { css, html, type TemplateResult } from "lit";
import { excerpt } from "../code/excerpt.ts";
import type { ToolContext } from "../tool.ts";
import "./example-box.ts";
import { type Passage, phrasesOf } from "./prose.ts";
import type { Topic } from "./topics.ts";

/** What every page of the help is drawn with. */
export interface Reader {
  readonly context: ToolContext;
  readonly go: (topic: Topic) => void;
  /** Only the tutorial's examples may run without asking, whatever a comment's fence says. */
  readonly isTutorial?: boolean;
}

export const proseStyles = css`
  article {
    max-width: 780px;
    padding: 14px 24px 24px;
    line-height: 1.55;
    overflow-wrap: anywhere;
  }
  article h2 {
    margin: 0;
    font-size: 17px;
  }
  article h3 {
    margin: 18px 0 4px;
    font-size: 14px;
  }
  article :is(p, ul) {
    margin: 6px 0;
  }
  article ul {
    padding-left: 18px;
    list-style: disc;
  }
  .listing {
    margin: 8px 0;
    padding: 7px 12px;
    border-radius: var(--radius);
    background: var(--surface-sunken);
    white-space: pre-wrap;
    tab-size: 3;
  }
  .title {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 8px;
  }
  .title h2 {
    margin-right: auto;
  }
`;

export function classLink(className: string, { go }: Reader): TemplateResult {
  return html`<button class="link" @click=${() => go({ page: "class", className })}>${className}</button>`;
}

export function renderText(text: string, reader: Reader): unknown[] {
  const { classes } = reader.context.code.index;
  return phrasesOf(text, (name) => classes.has(name)).map((phrase) => {
    const content = phrase.isClass ? classLink(phrase.text, reader) : phrase.text;
    return phrase.isCode ? html`<code translate="no">${content}</code>` : content;
  });
}

export function renderPassages(passages: readonly Passage[], reader: Reader): TemplateResult[] {
  return passages.map((passage) => renderPassage(passage, reader));
}

function renderPassage(passage: Passage, reader: Reader): TemplateResult {
  switch (passage.kind) {
    case "heading":
      return html`<h3>${passage.text}</h3>`;
    case "paragraph":
      return html`<p>${renderText(passage.text, reader)}</p>`;
    case "list":
      return html`<ul>${passage.items.map((item) => html`<li>${renderText(item, reader)}</li>`)}</ul>`;
    case "listing":
      return html`<pre class="listing">${excerpt(passage.text, passage.text.length)}</pre>`;
    case "example":
      return html`<hmi-example
        .context=${reader.context}
        .code=${passage.code}
        .expected=${passage.expected}
        .live=${passage.label === "live" && reader.isTutorial === true}
      ></hmi-example>`;
  }
}
