import { css, html, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { controlStyles } from "../controls/control-styles.ts";
import { watchingTool } from "../map/input/tool.ts";
import "../panels/page-frame.ts";
import { paced, type Watchable } from "../state/emitter.ts";
import { PagePart } from "../state/page-part.ts";
import "./selection-details.ts";

const refitRestMs = 1000;

/** The read-only page. */
@customElement("hmi-viewer")
export class ViewerPage extends PagePart {
  static override styles = [
    controlStyles,
    css`
      hmi-selection-details {
        position: absolute;
        inset: 12px 12px 130px auto;
        width: 280px;
      }
    `,
  ];

  protected watched(): Watchable[] {
    return [];
  }

  protected override firstUpdated(): void {
    const { scene, viewpoint } = this.page;
    const refit = paced(refitRestMs, () => viewpoint.keepFitted());
    scene.replaced.listen(refit);
    scene.changed.listen(({ rearranged }) => rearranged && refit());
  }

  protected override render(): TemplateResult {
    const { page } = this;
    return html`<hmi-frame .page=${page} .tool=${watchingTool(page)}>
      <hmi-selection-details slot="over-map" .page=${page}></hmi-selection-details>
      <p slot="empty" class="muted">Elements appear here as soon as an admin adds or imports them.</p>
    </hmi-frame>`;
  }
}
