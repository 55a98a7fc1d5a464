import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bothPages, named } from "../support/map-page.ts";

const drawing = (content = "") =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><circle cx="4" cy="4" r="4"/>${content}</svg>`;

const twins = `<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="label" for="node" attr.name="label" attr.type="string"/>
  <graph>
    <node id="1"><data key="label">Paris</data></node>
    <node id="2"><data key="label">Paris</data></node>
    <edge source="1" target="2"/>
  </graph>
</graphml>`;

async function choose({ page, button }, label, name, text) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(label).click()]);
  await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(text) });
}

describe("icons", () => {
  test("an uploaded image and a copied one both reach the viewer", async () => {
    const { server, admin, viewer } = await bothPages();
    await admin.click("a");
    await choose(admin, "Upload an image for on", "pump.svg", drawing());
    await expect.poll(() => admin.field("On icon").inputValue()).toBe("img/pump.svg");
    mkdirSync(join(server.data, "img"), { recursive: true });
    writeFileSync(join(server.data, "img", "pump #2.svg"), drawing());
    await admin.button("Choose an image for off").click();
    await admin.button("img/pump #2.svg").click();
    await admin.button("Change item").click();
    await expect.poll(() => viewer.icon("a")).toBe("img/pump.svg");
    const served = viewer.page.waitForResponse(/pump%20%232\.svg$/);
    await server.run(`${named("a")} switch`);
    expect((await served).status()).toBe(200);
    expect(await viewer.icon("a")).toBe("img/pump%20%232.svg");
  });

  test("a file that is no image is refused beside its field, which stays valid, until the next try", async () => {
    const { admin } = await bothPages();
    await admin.click("a");
    await admin.page.getByRole("heading", { name: "a", exact: true }).waitFor();
    await choose(admin, "Upload an image for off", "notes.txt", "not an image");
    const refusal = admin.page.getByRole("form", { name: "Item" }).getByRole("alert");
    await refusal.waitFor();
    expect(await admin.field("Off icon").getAttribute("aria-invalid")).toBe("false");
    await admin.button("Change item").click();
    await refusal.waitFor({ state: "detached" });
  });

  test("a missing icon, or one from outside img/, gives way to the default of its state", async () => {
    const { server, viewer } = await bothPages();
    const type = "(WebHMIElementType router imageOn: 'img/gone.svg'; imageOff: 'api/model')";
    await server.run(`${named("a")} elType: ${type}. ${named("b")} elType: ${type}; switch`);
    await expect.poll(() => viewer.icon("a")).toBe("img/default-on.svg");
    expect(await viewer.icon("b")).toBe("img/default-off.svg");
  });
});

test("an import refuses a truncated file, reports what it adjusted in a whole one, and is undone in one step", async () => {
  const { admin, viewer } = await bothPages("");
  await choose(admin, "Import", "cut.graphml", twins.slice(0, 200));
  await admin.notices.getByText("Nothing was imported.").waitFor();
  expect((await admin.notices.innerText()).match(/cut\.graphml|line \d+/g)).toEqual([
    "cut.graphml",
    "line 5",
  ]);
  await choose(admin, "Import a file", "twins.graphml", twins);
  await expect.poll(viewer.names).toEqual(["Paris", "Paris (2)"]);
  await admin.notices.getByText("Imported 2 elements and 1 link from twins.graphml.").waitFor();
  expect(await admin.notices.getByRole("listitem").allInnerTexts()).toContainEqual(
    expect.stringContaining("Paris"),
  );
  await choose(admin, "Import", "more.graphml", twins.replace("</graph>", '<node id="Lyon"/></graph>'));
  await admin.notices.getByText("The map already had 2 elements and 1 link.").waitFor();
  expect(await admin.button("Dismiss").count()).toBe(1);
  await admin.button("Undo").click();
  await expect.poll(viewer.names).toEqual(["Paris", "Paris (2)"]);
  await admin.button("Undo").click();
  await expect.poll(viewer.names).toEqual([]);
});
