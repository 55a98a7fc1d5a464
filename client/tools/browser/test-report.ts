import { css, html, nothing, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import type { ErrorReport } from "../../../shared/refusal.ts";
import { toolStyles } from "../tool-styles.ts";
import { BrowserPart } from "./browser-part.ts";
import { browserStyles } from "./browser-styles.ts";
import { classesIn } from "./packages.ts";
import { testOf, testsAmong } from "./rows.ts";
import { testLooks } from "./test-looks.ts";
import { type TestGroup, type TestRun, testOptions } from "./test-runs.ts";

const reportStyles = css`
  section {
    max-height: 96px;
    padding: 2px 6px 2px 12px;
    border-bottom: 1px solid var(--border);
    background: var(--surface-sunken);
  }
  .line {
    display: flex;
    align-items: center;
    gap: 6px;
    min-height: calc(var(--control-height) - 4px);
  }
  .message {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .name {
    flex: 0 1 auto;
    max-width: 45%;
    margin-left: 12px;
    font-weight: 600;
  }
  .stale {
    color: var(--text-muted);
  }
`;

function describe(error: ErrorReport): string {
  return error.class === "TestFailure" ? error.message : `${error.class}: ${error.message}`;
}

/** How the tests of the chosen method, class or package went, and why each failure did. */
@customElement("hmi-test-report")
export class TestReport extends BrowserPart {
  static override styles = [toolStyles, browserStyles, reportStyles];

  get #chosen(): TestGroup | undefined {
    const { browsing } = this;
    const { subject, className, packageName } = browsing.place;
    const method = subject.kind === "method" ? browsing.index.method(subject) : undefined;
    const classes = className ? [{ name: className }] : classesIn(browsing.index, packageName);
    return (method && testOf(browsing, method)) ?? testsAmong(browsing, classes);
  }

  protected override render(): TemplateResult | typeof nothing {
    const { tests } = this.browsing;
    const group = this.#chosen;
    const runs = group ? tests.runsOf(group) : [];
    if (!group || runs.length === 0) return nothing;
    const { verdict, isStale } = tests.stateOf(group);
    const counts = Object.entries(testLooks).flatMap(([each, { word }]) => {
      const count = runs.filter((run) => run.verdict === each).length;
      return count > 0 ? [`${count} ${word}`] : [];
    });
    // One test needs one line only.
    const [only] = runs.length === 1 ? runs : [];
    const summary = only?.error ? describe(only.error) : `${counts.join(", ")}.`;
    return html`<section class="scrolls ${isStale ? "stale" : ""}" aria-label="Test results">
      <div class="line">
        ${testLooks[verdict].shape}
        <span class="message" role="status">${summary}${isStale ? " The code has changed since." : ""}</span>
        ${only && this.#renderDebug(only)}
        ${
          verdict === "running"
            ? html`<button @click=${() => tests.stop()}>Stop</button>`
            : html`<button @click=${() => tests.run(group)}>Run again</button>`
        }
      </div>
      ${only ? nothing : runs.map((run) => this.#renderFailure(run))}
    </section>`;
  }

  #renderDebug({ script, error }: TestRun): TemplateResult | undefined {
    const { open } = this.browsing.context;
    return (
      error &&
      html`<button @click=${() => open("error", { script, options: testOptions, error })}>Debug</button>`
    );
  }

  #renderFailure(run: TestRun): TemplateResult | undefined {
    const { className, selector, error } = run;
    if (!error) return undefined;
    const { browsing } = this;
    const method = browsing.index.lookUp({ className, side: "instance", selector });
    const name = `${className}>>${selector}`;
    return html`<div class="line">
      <button class="name" title=${name} @click=${() => method && browsing.visit(method)}><span class="clipped">${browsing.place.className === className ? selector : name}</span></button>
      <span class="message">${describe(error)}</span>
      ${this.#renderDebug(run)}
    </div>`;
  }
}
