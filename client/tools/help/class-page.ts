import { css, html, nothing, type TemplateResult } from "lit";
import { codeIdOf, type MethodDefinition, type MethodName } from "../../../shared/syntax/definitions.ts";
import { helpOn, isPublic } from "./method-help.ts";
import { codePassages, passagesOf } from "./prose.ts";
import { classLink, type Reader, renderPassages, renderText } from "./prose-view.ts";

export const classPageStyles = css`
  article h4 {
    margin: 12px 0 2px;
    color: var(--text-muted);
    font-size: var(--text-size-small);
    font-weight: 500;
  }
  .method {
    margin: 0 -8px;
    padding: 3px 8px;
    border-radius: var(--radius);
    scroll-margin: 32px;
  }
  .method > .link {
    margin-right: 8px;
  }
  .method hmi-example {
    margin: 4px 0;
  }
  .sought {
    box-shadow: inset 0 0 0 1px var(--accent);
  }
  .struck {
    text-decoration: line-through;
  }
`;

const sides = { class: "Messages to the class", instance: "Messages to an instance" } as const;

const listed = (names: readonly string[], reader: Reader): TemplateResult[] =>
  names.map((name, place) => html`${place > 0 ? ", " : ""}${classLink(name, reader)}`);

function renderMethod(
  method: MethodDefinition,
  sought: MethodName | undefined,
  reader: Reader,
): TemplateResult {
  const { signature, comment, examples } = helpOn(method);
  const advice = reader.context.deprecations.adviceOf(method);
  return html`<div class="method ${sought && codeIdOf(sought) === codeIdOf(method) ? "sought" : ""}">
    <button class="link" title="Open in the browser" @click=${() => reader.context.open("browser", { ...method })}>
      <code class=${advice === undefined ? "" : "struck"} translate="no">${signature}</code>
    </button>
    ${advice === undefined ? nothing : html`<strong>Deprecated.</strong> ${advice} `}${renderText(comment, reader)}
    ${renderPassages(
      examples.flatMap((each) => codePassages(each)),
      reader,
    )}
  </div>`;
}

function renderSide(
  className: string,
  side: MethodName["side"],
  sought: MethodName | undefined,
  reader: Reader,
): unknown {
  const methods = reader.context.code.index.methodsOf({ className, side }).filter(isPublic);
  if (methods.length === 0) return nothing;
  return html`
    <h3>${sides[side]}</h3>
    ${[...new Set(methods.map(({ protocol }) => protocol))].map(
      (protocol) => html`
        <h4>${protocol}</h4>
        ${methods.filter((each) => each.protocol === protocol).map((each) => renderMethod(each, sought, reader))}
      `,
    )}
  `;
}

/** A class's comment and relatives, then its public methods with their comments and examples. */
export function renderClassPage(
  className: string,
  sought: MethodName | undefined,
  reader: Reader,
): TemplateResult {
  const { code, deprecations, open } = reader.context;
  const [definition, ...ancestors] = code.index.lineageOf(className);
  if (!definition)
    return html`<p class="muted">No class is named ${className}. It may have been removed.</p>`;
  const isDeprecated = deprecations.includes(definition);
  const children = [...code.index.classes.values()].filter(({ superclass }) => superclass === className);
  const namesOf = (classes: typeof children): string[] => classes.map(({ name }) => name);
  return html`
    <div class="title">
      <h2 class=${isDeprecated ? "struck" : ""}>${className}</h2>
      <button class="outlined" @click=${() => open("browser", { className })}>Open in the browser</button>
    </div>
    <p class="muted">
      ${isDeprecated ? html`<strong>Deprecated.</strong>` : nothing} In the package ${definition.package}.
      ${ancestors.length > 0 ? html`It also understands the messages of ${listed(namesOf(ancestors), reader)}.` : nothing}
    </p>
    ${
      definition.comment.trim()
        ? renderPassages(passagesOf(definition.comment), reader)
        : html`<p class="muted">This class has no comment yet. Write one in the browser, and it appears here.</p>`
    }
    ${children.length > 0 ? html`<h3>Subclasses</h3><p>${listed(namesOf(children).sort(), reader)}</p>` : nothing}
    ${renderSide(className, "class", sought, reader)} ${renderSide(className, "instance", sought, reader)}
  `;
}
