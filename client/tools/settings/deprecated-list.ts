import { css, html, nothing, type TemplateResult } from "lit";
import { codeIdOf, type MethodDefinition } from "../../../shared/syntax/definitions.ts";
import { messagesIn } from "../../../shared/syntax/deprecation.ts";
import type { CodeIndex } from "../state/code-index.ts";
import type { ToolContext, Visits } from "../tool.ts";

export const deprecatedListStyles = css`
  .deprecated li {
    padding: 6px 0;
    border-top: 1px solid var(--border);
    overflow-wrap: anywhere;
  }
  .deprecated s {
    font-weight: 600;
  }
`;

/** By selector: which class a receiver has is known only when the call is made. */
function sendersOf(selector: string, index: CodeIndex): MethodDefinition[] {
  const [firstPart = ""] = selector.split(":");
  return index.methods.filter(
    (method) =>
      index.isUsers(method) &&
      method.source.includes(firstPart) &&
      messagesIn(method.source).some(({ message }) => message.selector === selector),
  );
}

/** All that is deprecated, and which of the users' methods may still call it. */
export function renderDeprecatedList({ code: { index }, deprecations, open }: ToolContext): TemplateResult {
  const link = (content: unknown, visit: Visits["browser"]): TemplateResult =>
    html`<button class="link" @click=${() => open("browser", visit)}>${content}</button>`;
  const methodRow = (method: MethodDefinition): TemplateResult => {
    const senders = sendersOf(method.selector, index);
    return html`${link(html`<s>${codeIdOf(method)}</s>`, method)} ${deprecations.adviceOf(method)}
      <p class="muted">
        ${senders.length > 0 ? "Its selector is sent by" : "None of your methods sends it."}
        ${senders.map((each, place) => html`${place > 0 ? ", " : nothing}${link(codeIdOf(each), each)}`)}
      </p>`;
  };
  const rows = [
    ...deprecations.packages.map((name) => html`<s>${name}</s> <span class="muted">(a package)</span>`),
    ...[...index.classes.values()]
      .filter((each) => deprecations.includes(each))
      .map(
        ({
          name,
        }) => html`${link(html`<s>${name}</s>`, { className: name })} <span class="muted">(a class)</span>
          <p>${link("Find its references", { find: "references", name })}</p>`,
      ),
    ...index.methods.filter((each) => deprecations.includes(each)).map(methodRow),
  ];
  if (rows.length === 0) return html`<p class="muted">No method, class or package is deprecated.</p>`;
  return html`<ul class="deprecated">${rows.map((row) => html`<li>${row}</li>`)}</ul>`;
}
