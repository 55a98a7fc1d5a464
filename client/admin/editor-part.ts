import { property } from "lit/decorators.js";
import { PagePart } from "../state/page-part.ts";
import type { Editor } from "./editor.ts";

/** A part of the admin page. Its page is its editor's. */
export abstract class EditorPart extends PagePart {
  @property({ attribute: false }) editor!: Editor;

  override connectedCallback(): void {
    this.page = this.editor.page;
    super.connectedCallback();
  }
}
