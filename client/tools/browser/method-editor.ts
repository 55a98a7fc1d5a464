import type { PropertyValues } from "lit";
import { customElement, property } from "lit/decorators.js";
import type { MethodName } from "../../../shared/syntax/definitions.ts";
import { DraftEditor } from "./draft-editor.ts";
import { methodSubject } from "./subject.ts";

/** Edits one method, or offers a template if there is none of that name. */
@customElement("hmi-method-editor")
export class MethodEditor extends DraftEditor {
  @property({ attribute: false }) method!: MethodName;

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("method")) this.subject = methodSubject(this.method);
    super.willUpdate(changed);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    "hmi-method-editor": MethodEditor;
  }
}
