import { Refusal } from "../refusal.ts";
import { quote } from "../syntax/literals.ts";
import { discoveryLimits } from "./limits.ts";

/** Both ends are included. An address is a whole number below 2³². */
interface Span {
  readonly first: number;
  readonly last: number;
}

// No leading zeros: some resolvers read 010 as eight.
const decimal = /^(?:0|[1-9]\d{0,2})$/;
/** Below these, an address stands for this machine; above them, for a group of machines. */
const ofOneDevice: Span = { first: 1 * 2 ** 24, last: 224 * 2 ** 24 - 1 };

/** Undefined for anything but four decimal numbers up to 255. */
export function parseAddress(text: string): number | undefined {
  const octets = text.split(".");
  if (octets.length !== 4 || !octets.every((octet) => decimal.test(octet) && Number(octet) < 256)) return;
  return octets.reduce((address, octet) => address * 256 + Number(octet), 0);
}

function printAddress(address: number): string {
  return [24, 16, 8, 0].map((shift) => (address >>> shift) & 255).join(".");
}

function refuse(part: string, fault: string): never {
  throw new Refusal("InvalidValue", `${quote(part.length > 40 ? `${part.slice(0, 40)}…` : part)} ${fault}`);
}

function addressIn(text: string): number {
  return (
    parseAddress(text) ??
    refuse(text, "is not an IPv4 address. Write four numbers from 0 to 255, with no leading zeros.")
  );
}

function blockSpan(part: string, address: number, prefix: string): Span {
  if (!decimal.test(prefix) || Number(prefix) > 32) refuse(part, "needs a prefix length from 0 to 32.");
  const size = 2 ** (32 - Number(prefix));
  const network = address - (address % size);
  // A /31 and a /32 have no network or broadcast address.
  const margin = size > 2 ? 1 : 0;
  return { first: network + margin, last: network + size - 1 - margin };
}

function spanOf(part: string): Span {
  const [, start = part, sign, rest = ""] = /^([^/-]+)([/-])(.*)$/.exec(part) ?? [];
  const first = addressIn(start);
  if (sign === "/") return blockSpan(part, first, rest);
  if (!sign) return { first, last: first };
  if (rest === "") refuse(part, "has no last address.");
  const last = addressIn(decimal.test(rest) ? start.replace(/\d+$/, rest) : rest);
  return last >= first
    ? { first, last }
    : refuse(part, "ends before it begins. Put the lower address first.");
}

function merged(spans: readonly Span[]): Span[] {
  const apart: Span[] = [];
  for (const span of spans.toSorted((one, other) => one.first - other.first)) {
    const previous = apart.at(-1);
    if (!previous || span.first > previous.last) apart.push(span);
    else apart[apart.length - 1] = { first: previous.first, last: Math.max(previous.last, span.last) };
  }
  return apart;
}

/** The IPv4 addresses that a discovery may contact, each once and in rising order. */
export class AddressRange {
  /** As it was given, on one line. */
  readonly text: string;
  readonly size: number;
  readonly #spans: readonly Span[];

  /** Reads a list of `10.0.0.0/24`, `10.0.0.5-10.0.0.9`, `10.0.0.5-9` and `10.0.0.5`, or throws a refusal. */
  constructor(text: string) {
    const { addresses, rangeCharacters } = discoveryLimits;
    if (text.length > rangeCharacters) {
      const most = rangeCharacters.toLocaleString("en");
      throw new Refusal("LimitExceeded", `A range can be written in at most ${most} characters.`);
    }
    const parts = text.replace(/\s+/g, " ").replace(/ ?- ?/g, "-").split(/[ ,;]/).filter(Boolean);
    if (parts.length === 0) {
      throw new Refusal("InvalidValue", "A discovery needs a range of addresses, such as 127.0.0.0/28.");
    }
    this.text = parts.join(",");
    this.#spans = merged(parts.map(spanOf));
    this.size = this.#spans.reduce((sum, { first, last }) => sum + last - first + 1, 0);
    if (this.size > addresses) {
      const [size, most] = [this.size, addresses].map((count) => count.toLocaleString("en"));
      const message = `This range has ${size} addresses, and a discovery takes at most ${most}. Sweep it in parts.`;
      throw new Refusal("LimitExceeded", message);
    }
    for (const end of this.#spans.flatMap(({ first, last }) => [first, last])) {
      if (end >= ofOneDevice.first && end <= ofOneDevice.last) continue;
      refuse(printAddress(end), "is not the address of one device. Stay within 1.0.0.0 to 223.255.255.255.");
    }
  }

  includes(text: string): boolean {
    const address = parseAddress(text);
    return (
      address !== undefined && this.#spans.some(({ first, last }) => address >= first && address <= last)
    );
  }

  *[Symbol.iterator](): Generator<string> {
    for (const { first, last } of this.#spans) {
      for (let address = first; address <= last; address++) yield printAddress(address);
    }
  }
}
