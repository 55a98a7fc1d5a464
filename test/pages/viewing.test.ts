import { describe, expect, test } from "vitest";
import { openAdmin, openViewer } from "../support/browser.ts";
import { named, network, onMap, serverWith, shareServerForPages, triangle } from "../support/map-page.ts";

const { bothPages, sharedServerWith } = shareServerForPages();

/** Rows of 100 elements, 140 units apart. */
const lattice = (count) => `1 to: ${count} do: [ :i |
  (WebHMIElement new createElement: 'node-', i printString withType: WebHMIElementType server)
    xPos: i \\\\ 100 * 140 yPos: i // 100 * 140; usage: i \\\\ 50 ]`;

async function viewerOf(script, options = {}) {
  const server = await sharedServerWith(script);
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
      admin.page.locator("hmi-tools").evaluate((tools, text) => tools.page.evaluate(text), script);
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

  test("a selection that a script makes is brought into view", async () => {
    const { admin } = await bothPages();
    const script = `${network({ far: [5000, 5000] })}. WebHMI currentItem: ${named("far")}`;
    await admin.page.locator("hmi-tools").evaluate((tools, text) => tools.page.evaluate(text), script);
    await expect.poll(admin.names).toEqual(["far"]);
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

  test("an element that is off shows no usage", async () => {
    const { viewer } = await viewerOf(`${triangle}. ${named("a")} usage: 13; switch`);
    expect(await viewer.element("a").locator(".usage").textContent()).toBe("Off");
  });

  test("a long name is whole where its neighbours leave it room", async () => {
    const name = "Liverpool Southport Exchange";
    const { viewer } = await viewerOf(network({ [name]: [0, 0], Leeds: [160, 0], York: [0, 100] }));
    await expect.poll(viewer.names).toEqual(["Leeds", name, "York"]);
  });

  test("of more links than have room for figures, one that turns high gets them", async () => {
    const bundle = network({ a: [0, 0], b: [120, 0] }, Array(16).fill(["a", "b"]));
    const { server, viewer } = await viewerOf(bundle);
    await viewer.map.locator(".figures").first().waitFor();
    expect(await viewer.map.locator(".figures").count()).toBeLessThan(16);
    await server.run(`${named("a")} links last usageFrom: ${named("a")} put: 88`);
    await viewer.map.getByText("88%").waitFor();
  });

  test("in a crowd only a fault is named, and it keeps its name while its reading wavers", async () => {
    const { server, viewer } = await viewerOf(lattice(1000));
    const tags = viewer.map.locator(".place-name");
    await server.run(`${named("node-550")} usage: 81`);
    await expect.poll(() => tags.allTextContents()).toEqual(["node-550"]);
    await server.run(`${named("node-550")} usage: 79`);
    await viewer.map.locator(".place-name.normal").waitFor();
  });

  test.each([
    ["admin", 1280, 800],
    ["admin", 1440, 900],
    ["viewer", 1280, 800],
    ["viewer", 1440, 900],
  ])(
    "on the %s page at %i×%i, every link of the demo has figures and nothing collides",
    async (role, width, height) => {
      const calm =
        "WebHMIEventCaster stop. WebHMIElement elements do: [ :each | each state = #off ifTrue: [ each switch ] ]";
      const open = role === "admin" ? openAdmin : openViewer;
      const { page, map, links } = onMap(await open(await serverWith(calm, { args: [] })));
      await page.setViewportSize({ width, height });
      await page.evaluate(
        () => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))),
      );
      await expect.poll(() => map.locator(".figures").count()).toBe(27);
      expect(await links.count()).toBe(27);
      const parts = page.locator(
        ".element :is(text, image), .figures .plate, hmi-minimap, hmi-zoom-bar, hmi-mode-palette",
      );
      const collisions = await parts.evaluateAll((nodes) => {
        const inked = nodes.map((node) => ({
          text: node.textContent || node.tagName,
          box: node.getBoundingClientRect(),
        }));
        const touch = (a, b) =>
          a.left < b.right && b.left < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom;
        return inked.flatMap((one, index) =>
          inked
            .slice(0, index)
            .flatMap((other) => (touch(one.box, other.box) ? `${one.text} and ${other.text}` : [])),
        );
      });
      expect(collisions).toEqual([]);
    },
  );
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
