import { expect, test } from "vitest";
import { addressOf, samePageAt } from "./server-address.ts";

const here = new URL("http://127.0.0.1:9898/admin.html");

test.each([
  ["plant.example:9898", "http://plant.example:9898/admin.html"],
  [" [::1]:80 ", "http://[::1]/admin.html"],
  ["localhost:1234/hmi", "http://localhost:1234/hmi/admin.html"],
  ["https://plant.example/hmi/client.html?a#b", "https://plant.example/hmi/admin.html"],
])("%s leads to the same page there", (typed, address) => {
  expect(samePageAt(typed, here)?.href).toBe(address);
});

test.each([
  "",
  "plant",
  "javascript:alert(1)",
  "ftp://a:21",
  "//a:80",
  "a:99999",
  "http://me:pw@a",
  "a b:80",
])("'%s' is no address", (typed) => {
  expect(samePageAt(typed, here)).toBeUndefined();
});

test.each([here.href, "https://plant.example/hmi/client.html"])(
  "the address shown for %s leads back to it",
  (page) => {
    expect(samePageAt(addressOf(new URL(page)), new URL(page))?.href).toBe(page);
  },
);
