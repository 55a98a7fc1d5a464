import { expect, test } from "vitest";
import { AddressRange } from "./address-range.ts";

const lastOctets = (text) => [...new AddressRange(text)].map((address) => Number(address.split(".")[3]));

test.each([
  ["127.0.0.0/29", [1, 2, 3, 4, 5, 6]],
  ["127.0.0.6/30", [5, 6]],
  ["127.0.0.4/31", [4, 5]],
  ["127.0.0.0/32", [0]],
  ["127.0.0.254 - 127.0.1.1", [254, 255, 0, 1]],
  ["127.0.0.7-9", [7, 8, 9]],
  [" 127.0.0.9,127.0.0.2-3;\n127.0.0.0/30 ", [1, 2, 3, 9]],
])("%j holds each of its addresses once, in order", (text, octets) => {
  expect(lastOctets(text)).toEqual(octets);
  expect(new AddressRange(text).size).toBe(octets.length);
});

test.each([
  ["", /needs a range/],
  ["localhost", /'localhost' is not an IPv4 address/],
  ["127.0.0.010", /no leading zeros/],
  ["127.1", /not an IPv4/],
  ["0x7f.0.0.1", /not an IPv4/],
  ["127.0.0.256", /not an IPv4/],
  ["::1", /not an IPv4/],
  ["127.0.0.0/33", /prefix length/],
  ["127.0.0.0/", /prefix length/],
  ["127.0.0.1-", /no last address/],
  ["127.0.0.9-3", /ends before it begins/],
  ["0.0.0.0", /not the address of one device/],
  ["224.0.0.1", /not the address of one device/],
  ["127.0.0.0/8", /16,777,214 addresses.*at most 65,536/],
  ["127.0.0.0-127.1.0.0", /65,537 addresses/],
  ["127.0.0.1 ".repeat(3000), /at most 20,000 characters/],
])("a bad range is refused with its cause (%#)", (text, cause) => {
  expect(() => new AddressRange(text)).toThrow(cause);
});

test("a range includes only its own addresses, in their plain spelling", () => {
  const range = new AddressRange("127.0.0.0-127.0.255.255");
  expect(range.size).toBe(65_536);
  expect(range.includes("127.0.3.4")).toBe(true);
  expect(
    ["127.1.0.0", "127.0.0.01", "localhost", "127.0.0.1 "].filter((text) => range.includes(text)),
  ).toEqual([]);
});
