import { expect, test } from "vitest";
import { imported, refusalOf } from "../../../test/support/importing.ts";

const host = (address: string, inner = "", state = "up") =>
  `<host><status state="${state}"/><address addr="${address}" addrtype="ipv4"/>${inner}</host>`;
const port = (number: number, state = "open") =>
  `<port protocol="tcp" portid="${number}"><state state="${state}"/></port>`;
const scan = (...hosts: string[]) => `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE nmaprun>
<?xml-stylesheet href="file:///usr/share/nmap/nmap.xsl" type="text/xsl"?>
<nmaprun scanner="nmap"><hosthint><status state="up"/><address addr="192.0.2.99"/></hosthint>
${hosts.join("\n")}</nmaprun>`;

test("hosts that are up get their names, addresses, open ports and types", () => {
  const { elements } = imported(
    scan(
      host(
        "192.0.2.1",
        `<address addr="00:00:5E:00:53:01" addrtype="mac"/><hostnames><hostname name="db"/></hostnames>`,
      ),
      host("192.0.2.1", `<ports>${port(22)}${port(23, "closed")}${port(5432)}</ports>`),
      host(
        "192.0.2.2",
        `<ports>${port(80)}</ports><os><osmatch name="IOS"><osclass type="switch"/></osmatch></os>`,
      ),
      host("192.0.2.3", `<ports>${port(445)}${port(3389)}</ports>`),
      host("192.0.2.4", "", "down"),
    ),
  );
  expect(elements).toMatchObject([
    {
      name: "db",
      type: "server",
      properties: { address: "192.0.2.1", mac: "00:00:5E:00:53:01", ports: "22/tcp, 5432/tcp" },
    },
    { name: "192.0.2.2", type: "switch", properties: { os: "IOS" } },
    { name: "192.0.2.3", type: "workstation" },
  ]);
});

test("hops become routers, and routes share their links", () => {
  const traced = (address: string, ttl: number) =>
    host(
      address,
      `<trace><hop ttl="1" ipaddr="192.0.2.1" host="gw"/><hop ttl="2" ipaddr="192.0.2.2"/><hop ttl="${ttl}" ipaddr="${address}"/></trace>`,
    );
  const { elements, links } = imported(scan(traced("192.0.2.8", 3), traced("192.0.2.9", 5)));
  const nameOf = (id: number) => elements.find((element) => element.id === id)?.name;
  expect(elements.filter(({ type }) => type === "router").map(({ name }) => name)).toEqual([
    "gw",
    "192.0.2.2",
  ]);
  expect(links.map(({ from, to, label }) => [nameOf(from), nameOf(to), label])).toEqual([
    ["gw", "192.0.2.2", ""],
    ["192.0.2.2", "192.0.2.8", ""],
    ["192.0.2.2", "192.0.2.9", "through unknown hops"],
  ]);
});

test.each([
  ["no host that is up", scan(host("192.0.2.4", "", "down"))],
  ["cut off", scan(host("192.0.2.1")).replace("</nmaprun>", "")],
  ["never expanded", scan(host("&a;")).replace("nmaprun>", 'nmaprun [<!ENTITY a "b">]>')],
])("a refusal says: %s", (cause, text) => {
  expect(refusalOf(() => imported(text)).message).toContain(cause);
});
