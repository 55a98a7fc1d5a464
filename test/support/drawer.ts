import { expect } from "vitest";

/** Ways to drive the drawer of an admin page, and the workspace in it. */
export function drawerOf(page) {
  const tools = page.getByRole("region", { name: "Tools" });
  const button = (name) => tools.getByRole("button", { name, exact: true });
  const tool = (name) =>
    tools.getByRole("toolbar", { name: "Tool to show" }).getByRole("button", { name, exact: true });
  const editor = tools.getByRole("textbox", { name: "Smalltalk editor" });
  const pane = tools.locator("hmi-tab-pane:not([hidden])");
  const hasFocus = (locator) => locator.evaluate((node) => node.matches(":focus"));
  /** What the editor draws with a class, such as `view-line`. */
  async function drawn(className) {
    const texts = await pane.locator(`.view-lines .${className}`).allTextContents();
    return texts.join("").replaceAll("\u00a0", " ").trim();
  }
  return {
    page,
    tools,
    button,
    tool,
    editor,
    pane,
    hasFocus,
    drawn,
    text: () => drawn("view-line"),
    result: () => pane.getByRole("status", { name: "Result" }).innerText(),
    sent: tools.getByRole("region", { name: "Sent scripts" }).getByRole("listitem"),
    tabNames: () => tools.getByRole("toolbar", { name: "Tabs" }).locator("[aria-current]").allInnerTexts(),
    async open() {
      await tool("Workspace").click();
      await expect.poll(() => hasFocus(editor)).toBe(true);
    },
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    /** Replaces the text, and leaves the cursor at its end with no completions on show. */
    async write(text) {
      await editor.press("ControlOrMeta+a");
      await page.keyboard.press("Delete");
      await page.keyboard.insertText(text);
      await page.keyboard.press("ControlOrMeta+a");
      await page.keyboard.press("ArrowRight");
    },
  };
}
