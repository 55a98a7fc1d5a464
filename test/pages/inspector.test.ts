import { expect, test } from "vitest";
import { accessibilityFaults, openAdmin } from "../support/browser.ts";
import { named, onMap, serverWith, triangle } from "../support/map-page.ts";

async function adminOn(script, options = {}) {
  const server = await serverWith(script);
  const admin = onMap(await openAdmin(server, options));
  const { page } = admin;
  return {
    ...admin,
    server,
    entry: (name) => page.getByRole("menuitem", { name }),
    row: (name) => page.getByRole("button", { name }),
    /** Replaces the text of an editor, and presses a key with all of it selected. */
    async enter(label, text, key) {
      await page.getByRole("textbox", { name: label }).focus();
      await admin.press("Control+a");
      await page.keyboard.insertText(text);
      await admin.press("Control+a", key);
    },
  };
}

const selfPane = "Code with the object as self";

test("an element is inspected from its menu and watched, and a failure met on the way is mended", async () => {
  const { server, page, button, click, entry, row, enter } = await adminOn(
    `${triangle}. Object subclass: #Tank instanceVariableNames: 'level' classVariableNames: '' package: 'Plant'.
    Tank compile: 'share: parts level := 12. ^ self usable / parts'`,
  );
  await click("a", { button: "right" });
  await entry("Inspect").click();
  await row("usage 0").waitFor();
  await server.run(`${named("a")} usage: 42; at: 'site' put: '<b>Oslo</b>'; linkTo: ${named("c")}`);
  await row("usage 42").waitFor();
  await row("at: 'site' '<b>Oslo</b>'").waitFor();
  await row("neighbours an Array(a WebHMIElement('b') a WebHMIElement('c'))").click();
  await row("2 a WebHMIElement('c')").click();
  await page.keyboard.press("Control+Shift+F");
  await page.locator(".fills").waitFor();
  await button("Show on the map").click();
  await page.locator(".fills").waitFor({ state: "detached" });
  await page.getByRole("heading", { name: "c", exact: true }).waitFor();
  await enter(selfPane, "self switch", "Control+d");
  await row("state 'off'").waitFor();

  await enter(selfPane, "Array new: 1000000", "Control+i");
  await button("Last page").click();
  await row("999901 nil").waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await page
    .getByRole("navigation", { name: "Path" })
    .getByRole("button", { name: "a", exact: true })
    .click();
  await row("usage 42").waitFor();

  await enter(selfPane, "Tank new share: self usage - 42", "Control+p");
  await button("Debug").click();
  await row("self a Tank").waitFor();
  await expect.poll(() => page.locator("hmi-error-view .failed-code").allInnerTexts()).toEqual(["usable"]);
  await button("Create #usable").click();
  await page.locator("hmi-error-view").getByText("Not in the system yet").waitFor();
  await enter("Source", "usable ^ level - 2", "Control+s");
  await button("Create #usable").waitFor({ state: "detached" });
  await button("Run again").click();
  const outcome = page.getByRole("status", { name: "Outcome" });
  await outcome.getByText("ZeroDivide").waitFor();
  await row("parts 0").waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await button("script, line 1").click();
  await expect.poll(() => page.locator("hmi-error-view .failed-code").allInnerTexts()).toEqual(["share:"]);
  await enter("The script", "Tank new share: self usage - 40", "End");
  await button("Run again").click();
  await outcome.getByText("5", { exact: true }).waitFor();
  await button("Tank>>share:").click();
  await row("self a Tank").click();
  await row("level 12").waitFor();
});

test("the menu opens by keyboard and by a long press, and suits what is selected", async () => {
  const { server, page, at, beside, click, entry, row, field, press } = await adminOn(triangle, {
    hasTouch: true,
  });
  await click("b");
  await press("Shift+F10", "ArrowDown", "Enter");
  await expect.poll(() => server.run(`${named("b")} isOff`)).toBe("true");
  await press("ContextMenu");
  await entry("Rename").click();
  await expect.poll(() => field("Name").evaluate((input) => input.matches(":focus"))).toBe(true);

  await click(await beside("a", 100, 0), { button: "right" });
  await expect
    .poll(() => page.getByRole("menuitem").allInnerTexts())
    .toContainEqual(expect.stringContaining("ends"));
  await press("Escape");
  await page.getByRole("menu").waitFor({ state: "detached" });

  const screen = await page.context().newCDPSession(page);
  await screen.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [await at("c")] });
  await entry("Remove").waitFor();
  await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await entry("Remove").tap();
  await expect.poll(() => server.run("WebHMIElement elements size")).toBe("2");

  await click(await beside("a", 100, 0));
  await press("i");
  await server.run(`WebHMILink links first usageFrom: ${named("a")} put: 7`);
  await row("usage forward 7").click();
  await page.getByRole("group", { name: "Contents" }).locator("samp", { hasText: /^7$/ }).waitFor();
});
