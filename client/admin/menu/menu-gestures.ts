import { slack } from "../../map/input/gestures.ts";

const longPressMs = 500;

const mapUnder = (event: Event): Element | undefined =>
  event
    .composedPath()
    .find((node): node is Element => node instanceof Element && node.role === "application");

/** Calls `open` for a right click on the map within `root`, and for a long press, of which iOS makes no event. */
export function onMenuGesture(root: HTMLElement, open: (at: MouseEvent, slack: number) => void): void {
  let press: { readonly down: PointerEvent; readonly timer: number } | undefined;
  let hasOpened = false;
  const endPress = (): void => {
    clearTimeout(press?.timer);
    press = undefined;
  };

  root.addEventListener("contextmenu", (event) => {
    if (!mapUnder(event)) return;
    event.preventDefault();
    open(event, press ? slack.touch : slack.mouse);
  });
  root.addEventListener("pointerdown", (down) => {
    endPress();
    hasOpened = false;
    const map = mapUnder(down);
    if (!map || down.pointerType === "mouse" || !down.isPrimary) return;
    const timer = window.setTimeout(() => {
      // Lifting the finger must be neither a tap on the map nor a click on the menu.
      map.dispatchEvent(new PointerEvent("lostpointercapture", { pointerId: down.pointerId }));
      hasOpened = true;
      open(down, slack.touch);
    }, longPressMs);
    press = { down, timer };
  });
  root.addEventListener("pointermove", ({ clientX, clientY }) => {
    if (press && Math.hypot(clientX - press.down.clientX, clientY - press.down.clientY) > slack.touch)
      endPress();
  });
  root.addEventListener("touchend", (event) => {
    if (hasOpened && event.cancelable) event.preventDefault();
  });
  root.addEventListener("pointerup", endPress);
  root.addEventListener("pointercancel", endPress);
}
