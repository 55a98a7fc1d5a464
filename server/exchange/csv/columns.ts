import { plainName } from "../attributes.ts";

const sides = (side: string, ...patterns: string[]): string[] =>
  patterns.map((each) => each.replace("?", side));
const devices = (side: string): string[] =>
  sides(
    side,
    "side?device",
    "device?",
    "termination?device",
    "termination?parent",
    "side?",
    "?device",
    "node?",
    "?end",
  );
const ports = (side: string): string[] =>
  sides(side, "side?name", "termination?", "termination?name", "interface?", "port?", "?port");

/** The headings that mean something, best first: plain ones, NetBox's for import, and those that it exports. */
const headingsByMeaning = {
  name: ["name", "hostname", "devicename", "device", "host", "node", "element", "label"],
  id: ["id"],
  type: ["type"],
  role: ["role", "devicerole"],
  model: ["devicetype"],
  address: [
    "address",
    "ipaddress",
    "ip",
    "primaryip",
    "primaryip4",
    "primaryipv4",
    "ipv4address",
    "ipv4",
  ].concat(["managementip", "primaryip6", "primaryipv6", "ipv6address", "ipv6"]),
  from: ["from", ...devices("a"), "source", "sourcedevice", "fromdevice", "localdevice", "src"],
  to: ["to", ...devices("b"), "target", "targetdevice", "destination", "todevice", "remotedevice", "dst"],
  fromPort: [...ports("a"), "fromport", "sourceport", "localport", "localinterface"],
  toPort: [...ports("b"), "toport", "targetport", "remoteport", "remoteinterface"],
  label: ["label"],
  measure: [
    "x",
    "y",
    "latitude",
    "lat",
    "longitude",
    "lon",
    "lng",
    "long",
    "usage",
    "capacity",
    "usageforward",
    "usagebackward",
  ],
  inventory: ["manufacturer", "site", "tenant", "rack", "status"],
};

export type Meaning = keyof typeof headingsByMeaning;

const knownHeadings = new Set(Object.values(headingsByMeaning).flat());

/** A row taken as headings. */
export class Columns {
  readonly headings: readonly string[];
  readonly plainHeadings: readonly string[];
  readonly #indexes = new Map<Meaning, number[]>();

  constructor(cells: readonly string[]) {
    this.headings = cells.map((cell, index) => (index === 0 ? cell.replace(/^#\s*(?=\S)/, "") : cell));
    this.plainHeadings = this.headings.map(plainName);
  }

  static isKnown(heading: string): boolean {
    return knownHeadings.has(plainName(heading));
  }

  get known(): number {
    return this.plainHeadings.filter((heading) => knownHeadings.has(heading)).length;
  }

  get hasLinks(): boolean {
    return this.has("from") && this.has("to");
  }

  /** Beside the ends of links, a name is that of the link, unless the table has positions too. */
  get hasDevices(): boolean {
    if (this.hasLinks) return this.has("name") && this.plainHeadings.includes("x");
    // A list of cables that lacks its devices' columns still has an "ID" and a "Label".
    return (this.has("name") || this.has("id")) && !(this.has("fromPort") && this.has("toPort"));
  }

  /** Of those where it matters which column is meant. */
  get repeatedHeading(): string | undefined {
    const spelt = this.headings.filter((heading) => /^(name|type|from|to|x|y)$/i.test(heading));
    const plain = spelt.map(plainName);
    return spelt.find((heading, index) => plain.indexOf(plainName(heading)) < index);
  }

  has(meaning: Meaning): boolean {
    return this.indexesOf(meaning).length > 0;
  }

  indexesOf(meaning: Meaning): readonly number[] {
    const indexes =
      this.#indexes.get(meaning) ??
      headingsByMeaning[meaning]
        .map((heading) => this.plainHeadings.indexOf(heading))
        .filter((index) => index >= 0);
    this.#indexes.set(meaning, indexes);
    return indexes;
  }

  /** The best cell with this meaning that is not empty. */
  cell(cells: readonly string[], meaning: Meaning): string {
    return (
      this.indexesOf(meaning)
        .map((index) => cells[index])
        .find(Boolean) ?? ""
    );
  }
}
