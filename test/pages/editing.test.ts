import { describe, expect, test } from "vitest";
import { named, shareServerForPages, triangle } from "../support/map-page.ts";

const { bothPages } = shareServerForPages();
const awkwardName = `O'Hare "<b>#1</b>" Ж`;

describe("the form", () => {
  test("an item is added to an empty map, changed and removed, and the viewer follows each step", async () => {
    const { admin, viewer, sent } = await bothPages("");
    await viewer.page.getByText("The map is empty").waitFor();
    await admin.button("Add new item").dblclick();
    await admin.page.getByRole("heading", { name: "router-2" }).waitFor();
    await expect.poll(viewer.names).toEqual(["router-1", "router-2"]);

    await admin.field("Name").fill("web-1");
    await admin.field("Type name").fill("server");
    await admin.button("Change item").click();
    await expect.poll(() => viewer.icon("web-1")).toBe("img/server-on.svg");

    await admin.button("Remove item").click();
    await expect.poll(viewer.names).toEqual(["router-1"]);
    expect(sent).toHaveLength(4);
    expect(sent.at(-1)).toBe("WebHMIElement RemoveByName: 'web-1'");
  });

  test("a name full of quotes and markup stays text everywhere", async () => {
    const { server, admin, viewer } = await bothPages("");
    await admin.field("Name").fill(awkwardName);
    await admin.field("Type name").fill("<i>odd</i>");
    await admin.button("Add new item").click();
    await expect.poll(viewer.names).toEqual([awkwardName]);
    await viewer.click(awkwardName);
    await viewer.button("Table").click();
    await viewer.page.getByRole("heading", { name: awkwardName }).waitFor();
    await viewer.page.getByRole("gridcell", { name: awkwardName }).waitFor();
    await admin.click(awkwardName, { clickCount: 2 });
    await expect
      .poll(async () => (await server.model()).elements)
      .toMatchObject([{ name: awkwardName, state: "off" }]);
    expect(await viewer.page.locator("b, i").count()).toBe(0);
  });

  test("a taken name and an impossible usage are refused, and Add makes a fresh item unless the name is free", async () => {
    const { server, admin } = await bothPages();
    const before = await server.model();
    const description = (label) =>
      admin.field(label).evaluate((input) => input.ariaDescribedByElements?.[0]?.textContent);
    await admin.click("a");
    await admin.page.getByRole("heading", { name: "a", exact: true }).waitFor();
    await admin.field("Name").fill("b");
    await admin.button("Change item").click();
    await expect.poll(() => description("Name")).toMatch(/already named 'b'/);
    await admin.field("Usage, %").fill("101");
    await admin.press("Enter");
    await expect.poll(() => description("Usage, %")).toMatch(/from 0 to 100/);
    expect(await server.model()).toEqual(before);

    await admin.field("Usage, %").fill("50");
    await admin.button("Add new item").click();
    await admin.page.getByRole("heading", { name: "router-1" }).waitFor();
    await admin.page.keyboard.type("edge");
    await admin.button("Add new item").click();
    await admin.page.getByRole("heading", { name: "edge" }).waitFor();
    await admin.button("Add new item").click();
    await admin.page.getByRole("heading", { name: "router-2" }).waitFor();
    expect((await server.model()).elements.slice(3)).toMatchObject(
      ["router-1", "edge", "router-2"].map((name) => ({ name, usage: 0 })),
    );
  });

  test("typing survives live updates, and only the changed field is sent", async () => {
    const { server, admin, viewer, sent } = await bothPages();
    await admin.click("a");
    await admin.field("Name").fill("core");
    await server.run(`${named("a")} usage: 55; elType: WebHMIElementType server; elName: 'theirs'`);
    await expect.poll(() => admin.field("Usage, %").inputValue()).toBe("55");
    expect(await admin.field("Name").inputValue()).toBe("core");
    await admin.button("Change item").click();
    await expect.poll(() => viewer.icon("core")).toBe("img/server-on.svg");
    expect(sent).toEqual(["(WebHMIElement named: 'theirs') elName: 'core'"]);
  });

  test("a position, a usage and a property are set, and the viewer's details show them", async () => {
    const { server, admin, viewer } = await bothPages();
    await admin.click("c");
    await admin.field("X").fill("-40");
    await admin.field("Usage, %").fill("91");
    await admin.field("Off icon").fill("img/server-off.svg");
    await admin.press("Enter");
    await admin.field("Property").fill("rack");
    await admin.field("Value").fill("12");
    await admin.press("Enter");
    await expect.poll(() => viewer.place("c")).toEqual([-40, 200]);
    await viewer.click("c");
    const details = viewer.page.getByRole("complementary", { name: "Details" });
    await expect.poll(() => details.innerText()).toMatch(/High usage.*91%.*rack\s+12/s);
    expect(await server.run(`(${named("c")} at: 'rack') + 1`)).toBe("13");
    expect(await server.run(`${named("c")} elType imageOff`)).toBe("'img/server-off.svg'");
    await admin.button("Remove rack").click();
    await expect.poll(() => details.innerText()).not.toMatch(/rack/);
  });
});

describe("gestures", () => {
  test("a double click switches on the admin page, and nothing that a viewer does changes the map", async () => {
    const { server, admin, viewer } = await bothPages();
    await admin.click("a", { clickCount: 2 });
    await expect.poll(() => viewer.icon("a")).toBe("img/router-off.svg");
    expect(await viewer.element("a").locator(".usage").textContent()).toBe("Off");
    const before = await server.model();
    await viewer.drag("b", "c");
    await viewer.click("b", { clickCount: 2 });
    await viewer.press("Delete", "s");
    await expect.poll(viewer.scale).toBe("200%");
    expect(await server.model()).toEqual(before);
  });

  test("a drag shows at once, and is sent as one script when it ends", async () => {
    const { admin, viewer, sent } = await bothPages();
    await admin.dragWithoutDropping("a", await admin.beside("a", 75, 45));
    await expect.poll(() => admin.place("a")).toEqual([75, 45]);
    expect(await viewer.place("a")).toEqual([0, 0]);
    await admin.page.mouse.up();
    await expect.poll(() => viewer.place("a")).toEqual([75, 45]);
    expect(sent).toEqual(["(WebHMIElement named: 'a') xPos: 75 yPos: 45"]);
  });

  test("a drag goes back on Escape, and when the server refuses it", async () => {
    const { admin, sent } = await bothPages(
      `${triangle}. WebHMIElement elements do: [ :each | each moveBy: 999999700 @ 0 ]`,
    );
    const start = await admin.at("b");
    await admin.dragWithoutDropping("b", await admin.beside("b", 0, 80));
    await admin.press("Escape");
    await admin.page.mouse.up();
    await expect.poll(() => admin.at("b")).toEqual(start);
    expect(sent).toEqual([]);
    await admin.drag("b", await admin.beside("b", 80, 0));
    await admin.notices.getByText("A position must lie within").waitFor();
    await expect.poll(() => admin.at("b")).toEqual(start);
  });

  test("links are drawn by a drag or two clicks, changed in the form, and removed", async () => {
    const { server, admin, viewer } = await bothPages();
    await admin.button("Draw links").click();
    await admin.drag("c", "b");
    await admin.click("a");
    await admin.click("c");
    await expect.poll(() => viewer.links.count()).toBe(3);

    await admin.button("Move and pan").click();
    await admin.click(await admin.beside("a", 80, 0));
    await admin.field("Label").fill("uplink");
    await admin.field("Capacity").fill("10G");
    await admin.button("Change item").click();
    await viewer.map.getByText("uplink").waitFor();
    expect(await server.run(`${named("a")} links first capacity`)).toBe("10000000000");
    await admin.button("Remove item").click();
    await expect.poll(() => viewer.links.count()).toBe(2);
  });

  test("several are selected, moved together, snapped, duplicated, retyped and removed, a script each", async () => {
    const { server, admin, viewer, sent } = await bothPages();
    await admin.holding("Shift", async () =>
      admin.drag(await admin.beside("a", -60, -60), await admin.beside("b", 60, 60)),
    );
    await admin.page.getByRole("heading", { name: "2 elements" }).waitFor();
    await admin.drag("a", await admin.beside("a", 27, -33));
    await expect.poll(() => viewer.place("b")).toEqual([327, -33]);
    await admin.button("Snap to grid").click();
    await expect.poll(() => viewer.place("a")).toEqual([20, -40]);
    await admin.button("Duplicate").click();
    await admin.page.getByText("a 2, b 2", { exact: true }).waitFor();
    await expect.poll(() => viewer.links.count()).toBe(2);
    await admin.holding("Shift", () => admin.click("c"));
    await admin.field("Type name").fill("firewall");
    await admin.button("Change item").click();
    await expect.poll(() => viewer.icon("c")).toBe("img/firewall-on.svg");
    await admin.button("Remove item").click();
    await expect.poll(viewer.names).toEqual(["a", "b"]);
    expect((await server.model()).links).toHaveLength(1);
    expect(sent).toHaveLength(5);
  });

  test("with snapping on, a drag lands on the grid", async () => {
    const { admin, viewer } = await bothPages();
    await admin.button("Snap while dragging").click();
    await admin.drag("c", await admin.beside("c", 47, 13));
    await expect.poll(() => viewer.place("c")).toEqual([40, 220]);
  });
});

describe("undo", () => {
  test("a removal is undone with its links, also after a reload, and redone", async () => {
    const { admin, viewer } = await bothPages();
    expect(await admin.button("Undo").isDisabled()).toBe(true);
    await admin.click("a");
    await admin.press("Delete");
    await expect.poll(viewer.names).toEqual(["b", "c"]);
    await admin.page.reload();
    await admin.button("Undo").click();
    await expect.poll(() => viewer.links.count()).toBe(1);
    await admin.button("Redo").click();
    await expect.poll(viewer.names).toEqual(["b", "c"]);
  });

  test("it never overwrites a later edit by someone else", async () => {
    const { server, admin, viewer } = await bothPages();
    await admin.drag("a", await admin.beside("a", 50, 50));
    await expect.poll(() => viewer.place("a")).toEqual([50, 50]);
    await server.run(`${named("a")} xPos: 120 yPos: 90`);
    await admin.press("ControlOrMeta+z");
    await admin.notices.locator(".failure").waitFor();
    expect((await server.model()).elements[0]).toMatchObject({ x: 120, y: 90 });
  });
});

test("at 800 px the faults stay in view, the panel folds away, and the caster's switch starts and stops it", async () => {
  const { server, admin, viewer } = await bothPages(triangle, { viewport: { width: 800, height: 700 } });
  await server.run(`${named("a")} switch. ${named("b")} usage: 90`);
  const summary = admin.page.locator("hmi-map-summary");
  const [fault, room] = [await summary.getByText("1 high").boundingBox(), await summary.boundingBox()];
  expect(fault.y + fault.height).toBeLessThanOrEqual(room.y + room.height);
  expect(fault.x + fault.width).toBeLessThanOrEqual(room.x + room.width + 1);
  await admin.button("Another server").click();
  await admin.field("Server address").press("Escape");
  await admin.field("Server address").waitFor({ state: "hidden" });
  await admin.button("Side panel").click();
  await expect.poll(async () => (await admin.map.boundingBox()).width).toBe(800);
  await admin.press("e");
  await admin.field("Name").waitFor();

  await server.run(`${named("a")} switch. ${named("b")} usage: 0`);
  await expect.poll(() => viewer.map.locator(".usage").allTextContents()).toEqual(["0%", "0%", "0%"]);
  const caster = admin.page.getByRole("switch", { name: "Caster" });
  await caster.click();
  await expect.poll(() => viewer.map.locator(".usage").allTextContents()).not.toEqual(["0%", "0%", "0%"]);
  await expect.poll(() => caster.isChecked()).toBe(true);
  await caster.click();
  await expect.poll(() => server.run("WebHMIEventCaster isStarted")).toBe("false");
});
