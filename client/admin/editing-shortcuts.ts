import { gridStep } from "../../shared/model/geometry.ts";
import { arrows, type Shortcut } from "../map/input/shortcuts.ts";
import type { Editor, Mode } from "./editor.ts";
import { Move } from "./move.ts";
import * as scripts from "./scripts.ts";

/** What the keys ask of the panel beside the map, and of the menu over it. */
export interface FormActions {
  addItem(): void;
  focusForm(): void;
  togglePanel(): void;
  openMenu(): void;
}

/** An arrow that is held down repeats; the whole of that is one move, sent when the key comes up. */
function nudging(editor: Editor, step: number): Shortcut["run"] {
  let nudge: { readonly move: Move; right: number; down: number } | undefined;
  const finish = (): void => {
    void nudge?.move.finish();
    nudge = undefined;
  };
  addEventListener("keyup", finish, { capture: true });
  addEventListener("blur", finish);
  return ({ key }) => {
    const lead = editor.page.selection.elements.at(-1);
    const move = nudge?.move ?? (lead && Move.of(editor, lead.id));
    if (!move || !lead) return;
    const [right = 0, down = 0] = arrows[key] ?? [];
    nudge = { move, right: (nudge?.right ?? 0) + right * step, down: (nudge?.down ?? 0) + down * step };
    move.shiftBy(nudge.right, nudge.down);
    editor.page.viewpoint.reveal(lead.id);
  };
}

export function editingShortcuts(editor: Editor, form: FormActions): Shortcut[] {
  const { scene, selection, enableMoving } = editor.page;
  const canMove = (): boolean => enableMoving.value && selection.elements.length > 0;
  const enter = (mode: Mode) => (): void => {
    editor.mode.value = mode;
  };
  const once = (run: () => void) => (event: KeyboardEvent) => {
    if (!event.repeat) run();
  };
  const arrowKeys = Object.keys(arrows);
  return [
    { keys: ["A"], does: "Add a new item", run: once(form.addItem) },
    { keys: ["E", "F2"], does: "Edit the selection in the form", run: form.focusForm },
    { keys: ["I"], does: "Inspect the selection", run: once(() => editor.inspectSelection()) },
    { keys: ["Shift+F10", "ContextMenu"], shown: "Shift+F10", does: "Open the menu", run: form.openMenu },
    { keys: ["P"], does: "Show or hide the side panel", run: once(form.togglePanel) },
    {
      keys: ["Delete", "Backspace"],
      does: "Remove the selection",
      run: once(() => editor.removeSelection()),
    },
    {
      keys: ["S"],
      does: "Switch on or off",
      run: once(() => editor.performOnSelection(scripts.switchElements)),
    },
    { keys: ["Ctrl+D"], does: "Duplicate", run: once(() => editor.performOnSelection(scripts.duplicate)) },
    { keys: ["G"], does: "Snap to the grid", run: once(() => editor.performOnSelection(scripts.snapToGrid)) },
    {
      keys: arrowKeys,
      shown: "Arrows",
      does: "Move the selection",
      applies: canMove,
      run: nudging(editor, gridStep),
    },
    {
      keys: arrowKeys.map((key) => `Shift+${key}`),
      shown: "Shift+Arrows",
      does: "Move it five steps",
      applies: canMove,
      run: nudging(editor, 5 * gridStep),
    },
    { keys: ["Ctrl+A"], does: "Select every element", run: () => selection.set(scene.places.keys()) },
    {
      keys: ["L"],
      does: "Link two selected, or draw links",
      run: once(() => editor.linkSelection() || enter("link")()),
    },
    { keys: ["M"], does: "Select several by dragging", run: enter("select") },
    {
      keys: ["V", "Escape"],
      does: "Move and pan by dragging",
      applies: () => editor.mode.value !== "move",
      run: enter("move"),
    },
    { keys: ["Ctrl+Z"], does: "Undo", run: () => editor.perform(scripts.history.undo) },
    { keys: ["Ctrl+Shift+Z", "Ctrl+Y"], does: "Redo", run: () => editor.perform(scripts.history.redo) },
  ];
}
