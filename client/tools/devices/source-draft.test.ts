import { expect, test } from "vitest";
import { specOf } from "../../../shared/devices/driver-specs.ts";
import { checkedSource } from "../../../shared/devices/sources.ts";
import { addressMark } from "./binding-scripts.ts";
import { SourceDraft } from "./source-draft.ts";

const elements = ["a", "b's"].map((name, id) => ({ id, name, properties: { address: `127.0.0.${id + 1}` } }));

function read(driver, address, typed, replaced = undefined) {
  const draft = new SourceDraft(specOf(driver), address, replaced);
  Object.assign(draft.entries, typed);
  const { script, faults } = draft.read(address === addressMark ? elements : elements.slice(0, 1));
  return script?.text ?? Object.fromEntries(faults);
}

test("the form writes the script that a person would, without the defaults", () => {
  expect(read("tcp", "127.0.0.1", { port: " 80 ", every: "0.5" })).toBe(
    "(WebHMIElement named: 'a') bindTo: (WebHMITcp host: '127.0.0.1' port: 80) every: 500 milliSeconds",
  );
});

test("each fault is filed under its field", () => {
  expect(read("tcp", "", { port: "8o", timeout: "soon" })).toEqual({
    host: "Host is missing.",
    port: expect.stringContaining("a whole number"),
    timeout: expect.stringContaining("such as 500 ms"),
  });
});

test("a source whose address changes takes the place of the old one", () => {
  const old = checkedSource("tcp", { host: "127.0.0.1", port: 80 }, 60_000);
  expect(read("tcp", "", {}, old)).toMatch(/^[^\n]*bindTo:.*every: 60 seconds$/);
  expect(read("tcp", "", { port: "81" }, old)).toMatch(/unbindFrom:.*port: 80\)\.\n.*bindTo:.*port: 81/);
});

test("several elements are bound by one script, each to its own address", () => {
  expect(read("tcp", addressMark, { port: "22" })).toBe(
    "(WebHMIElement allNamed: #('a' 'b''s')) do: [ :each |\n" +
      "    each bindTo: (WebHMITcp host: (each at: #address) port: 22) every: 10 seconds ]",
  );
});

test("an address within a URL is joined to the rest, and no command is guessed", () => {
  expect(read("http", addressMark, {})).toContain(
    "(WebHMIHttp url: 'http://' , (each at: #address) , '/') every:",
  );
});
