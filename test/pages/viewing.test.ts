import { describe, expect, test } from "vitest";
import { openViewer } from "../support/browser.ts";
import { bothPages, named, network, onMap, serverWith, triangle } from "../support/map-page.ts";

/** Rows of 100 elements, 140 units apart. */
const lattice = (count) => `1 to: ${count} do: [ :i |
  (WebHMIElement new createElement: 'node-', i printString withType: WebHMIElementType server)
    xPos: i \\\\ 100 * 140 yPos: i // 100 * 140; usage: i \\\\ 50 ]`;

async function viewerOf(script, options = {}) {
  const server = await serverWith(script, { args: ["--empty", "--script-timeout", "30"] });
  return { server, viewer: onMap(await openViewer(server, options)) };
}

function expectNear(point, { x, y }) {
  expect(Math.hypot(point.x - x, point.y - y)).toBeLessThan(2.5);
}

describe("moving about", () => {
  test("on both pages the wheel zooms at the pointer, a drag pans, and Fit comes back", async () => {
    const { admin, viewer } = await bothPages();
    for (const each of [admin, viewer]) {
      expect(await each.scale()).toBe("100%");
      const fitted = await each.at("b");
      await each.page.mouse.move(fitted.x, fitted.y);
      await each.page.mouse.wheel(0, -200);
      await expect.poll(each.scale).toBe("149%");
      expectNear(await each.at("b"), fitted);
      await each.drag(await each.beside("b", 0, 150), await each.beside("b", -120, 200));
      expectNear(await each.at("b"), { x: fitted.x - 120, y: fitted.y + 50 });
      await each.button("Fit").click();
      expectNear(await each.at("b"), fitted);
      await each.button("Zoom out").click();
      expect(await each.scale()).toBe("80%");
    }
  });

  test("a wide map opens fitted, shows its faults from afar, and the minimap and Find lead into it", async () => {
    const { server, viewer } = await viewerOf(
      network({ Zürich: [0, 0], Oslo: [9000, 0], Rome: [9000, 4000] }),
    );
    expect(await viewer.scale()).toBe("13%");
    await viewer.map.getByText("Oslo").waitFor();
    await server.run(`${named("Oslo")} switch. ${named("Rome")} usage: 95`);
    await expect.poll(() => viewer.map.locator(".dots:is(.off, .high):not(.halo) path").count()).toBe(2);
    const minimap = viewer.page.getByRole("img", { name: "Minimap" });
    const hasRed = (canvas) =>
      canvas.getContext("2d").getImageData(0, 0, 999, 999).data.join().includes("194,38,31,255");
    await expect.poll(() => minimap.locator("canvas").evaluate(hasRed)).toBe(true);

    await viewer.field("Find by name").fill("zur");
    await viewer.press("Enter");
    await expect.poll(viewer.names).toEqual(["Zürich"]);
    expect(await viewer.scale()).toBe("100%");
    await minimap.click({ position: { x: 162, y: 87 } });
    await expect.poll(viewer.names).toEqual(["Rome"]);
    await viewer.field("Find by name").fill("Paris");
    await viewer.page.getByText("No name has “Paris” in it.").waitFor();
  });

  test("scripts steer the page that sent them, and only that page", async () => {
    const { admin, viewer, sent } = await bothPages();
    const evaluate = (script) =>
      admin.page.locator("hmi-tools").evaluate((tools, text) => tools.evaluate(text), script);
    await evaluate(`WebHMI scale: 1.5. WebHMI currentItem: ${named("b")}. WebHMI enableMoving: false`);
    await expect.poll(admin.scale).toBe("150%");
    expect(await viewer.scale()).toBe("100%");
    expect(await evaluate("{ WebHMI scale. WebHMI currentItem elName }")).toMatchObject({
      value: /1\.5.*'b'/,
    });
    await admin.drag("a", await admin.beside("a", 60, 60));
    expect(await admin.place("a")).toEqual([0, 0]);
    await evaluate("WebHMI setViewBox: -1000 atY: 0 width: 1966 height: 10");
    await expect.poll(admin.scale).toBe("50%");
    expect(await evaluate(`'${"x".repeat(2 ** 20)}'`)).toMatchObject({ error: { class: "LimitExceeded" } });
    expect(sent).toHaveLength(3);
  });
});

describe("what the map shows", () => {
  test("a link shows its load each way, and more on hover", async () => {
    const loads = `${named("a")} links first usageFrom: ${named("a")} put: 12; usageFrom: ${named("b")} put: 93`;
    const { viewer } = await viewerOf(`${triangle}. ${loads}`);
    const [calm, high] = await Promise.all(
      ["12%", "93%"].map((text) => viewer.map.getByText(text).boundingBox()),
    );
    expect(calm.x).toBeLessThan(high.x);
    const widths = await viewer.links
      .locator(".half")
      .evaluateAll((all) => all.map((half) => half.getAttribute("stroke-width")));
    expect(Number(widths[1])).toBeGreaterThan(2 * Number(widths[0]));
    const { x, y } = await viewer.beside("a", 70, 0);
    await viewer.page.mouse.move(x, y);
    await expect
      .poll(() => viewer.page.getByRole("tooltip").innerText())
      .toMatch(/a\s+→\s+b\s+12%\s+b\s+→\s+a\s+93%/);
  });

  test("long names are cut to their room, and given whole on hover", async () => {
    const [first, second] = [1, 2].map((number) => `${"W".repeat(250)}-${number}`);
    const { viewer } = await viewerOf(network({ [first]: [0, 0], [second]: [120, 0] }));
    const [left, right] = await Promise.all(
      [first, second].map((name) => viewer.element(name).boundingBox()),
    );
    expect(left.x + left.width).toBeLessThanOrEqual(right.x);
    expect((await viewer.names())[1]).toMatch(/^W+…W*-2$/);
    const { x, y } = await viewer.at(first);
    await viewer.page.mouse.move(x, y);
    await viewer.page.getByRole("tooltip").getByText(first).waitFor();
  });

  test.each([
    ["no-preference", ["added", "switched-off", "removed"]],
    ["reduce", []],
  ])("where the wish about motion is '%s', the effects are %j", async (reducedMotion, expected) => {
    const { server, viewer } = await viewerOf(triangle, { reducedMotion });
    await viewer.element("a").waitFor();
    await viewer.page.evaluate(() => {
      const { animate } = Element.prototype;
      window.effects = [];
      Element.prototype.animate = function (...args) {
        window.effects.push(this.classList[1]);
        return animate.apply(this, args);
      };
    });
    await server.run(network({ d: [200, 200] }));
    await server.run(`${named("a")} switch`);
    await server.run("WebHMIElement RemoveByName: 'b'");
    await expect.poll(viewer.names).toEqual(["a", "c", "d"]);
    expect(await viewer.page.evaluate(() => window.effects)).toEqual(expected);
    await expect.poll(() => viewer.map.locator(".effect").count()).toBe(0);
  });

  test("an event and an element's description arrive as notices", async () => {
    const { server, viewer } = await viewerOf(triangle);
    await server.run(`WebHMIServer emitEvent: '<b>Drill</b> at noon'. ${named("c")} info`);
    await expect
      .poll(() => viewer.notices.innerText())
      .toMatch(/<b>Drill<\/b> at noon.*c: router, on, usage 0%/s);
  });

  test("no two labels of the demo collide", async () => {
    const viewer = onMap(await openViewer(await serverWith("", { args: [] })));
    await viewer.map.locator(".figure").first().waitFor();
    const collisions = await viewer.map.locator("text, image").evaluateAll((nodes) => {
      const inked = nodes.map((node) => ({ text: node.textContent, box: node.getBoundingClientRect() }));
      const touch = (a, b) =>
        a.left < b.right && b.left < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom;
      return inked.flatMap((one, index) =>
        inked
          .slice(0, index)
          .flatMap((other) => (touch(one.box, other.box) ? `${one.text} and ${other.text}` : [])),
      );
    });
    expect(collisions).toEqual([]);
  });
});

test("with 10,000 elements, the map and the table hold only what is in sight, and the table sorts", async () => {
  const { server, viewer } = await viewerOf(lattice(10_000));
  await viewer.map.locator(".dots path").first().waitFor({ state: "attached" });
  expect(await viewer.map.locator("*").count()).toBeLessThan(400);

  await viewer.button("Table").click();
  const rows = viewer.page.getByRole("rowgroup").getByRole("row");
  const firstName = () => rows.first().getByRole("gridcell").first().innerText();
  await expect.poll(firstName).toBe("node-1");
  await viewer.press("End");
  await viewer.page.getByRole("row", { name: /^node-10000/, selected: true }).waitFor();
  expect(await rows.count()).toBeLessThan(30);

  await viewer.button("Usage").click();
  await viewer.button("Usage").click();
  await server.run(`${named("node-5050")} usage: 99`);
  await expect.poll(firstName).toBe("node-5050");
  await viewer.field("Find by name").fill("node-5050");
  await viewer.press("Enter");
  await viewer.element("node-5050").waitFor();
  expect(await viewer.map.locator(".element").count()).toBeLessThan(200);
});
