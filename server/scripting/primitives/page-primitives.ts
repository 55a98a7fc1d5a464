import { checkFields } from "../../../shared/model/field-checks.ts";
import { type PageCommand, type PageState, scaleRange, zoomStep } from "../../../shared/protocol/messages.ts";
import {
  fromNumber,
  type PrimitiveTable,
  signal,
  toArray,
  toBoolean,
  toNumber,
  type Value,
} from "../../smalltalk/smalltalk.ts";
import type { Stage } from "./stage.ts";

function toPositive(what: string, value: Value): number {
  const number = toNumber(value);
  if (number > 0 && Number.isFinite(number)) return number;
  return signal("InvalidValue", `${what} must be a finite number above 0, and ${number} is not.`);
}

export function primitives(stage: Stage): PrimitiveTable {
  const page = (): PageState => stage.transaction.page;

  /** The script sees the new state at once, though the page hears only after the commit. */
  function tell(command: PageCommand, newState: Partial<PageState> = {}): void {
    stage.write((transaction) => transaction.afterCommit({ name: "page", command }));
    stage.transaction.page = { ...page(), ...newState };
  }

  function zoomTo(wanted: number): void {
    const scale = Math.min(scaleRange.most, Math.max(scaleRange.least, wanted));
    tell({ name: "scale", scale }, { scale });
  }

  return {
    "page.scale": () => fromNumber(page().scale),
    "page.setScale": (_class, scale) => zoomTo(toPositive("A scale", scale)),
    "page.zoomIn": () => zoomTo(page().scale * zoomStep),
    "page.zoomOut": () => zoomTo(page().scale / zoomStep),
    "page.fit": () => tell({ name: "fit" }),
    "page.setViewBox": (_class, x, y, width, height) => {
      const corner = { x: toNumber(x), y: toNumber(y) };
      stage.write(() => checkFields("element", corner));
      tell({
        name: "viewBox",
        ...corner,
        width: toPositive("A width", width),
        height: toPositive("A height", height),
      });
    },
    "page.selection": () =>
      page().selection.flatMap((id) => (stage.model.get("element", id) ? stage.elements.of(id) : [])),
    "page.setSelection": (_class, elements) => {
      const selection = toArray(elements).map((each) => stage.element(stage.elements.checked(each)).id);
      tell({ name: "select", selection }, { selection });
    },
    "page.enableMoving": () => page().enableMoving,
    "page.setEnableMoving": (_class, value) => {
      const enabled = toBoolean(value);
      tell({ name: "enableMoving", enabled }, { enableMoving: enabled });
    },
    "page.undo": () =>
      stage.write((transaction) => transaction.afterCommit({ name: "revert", direction: "undo" })),
    "page.redo": () =>
      stage.write((transaction) => transaction.afterCommit({ name: "revert", direction: "redo" })),
  };
}
