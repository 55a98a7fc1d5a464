import { textAttribute } from "../attributes.ts";
import type { Place } from "../file-refusal.ts";
import type { Format } from "../format.ts";
import type { NetworkBuilder } from "../network-builder.ts";
import { readXml, type XmlReader, type XmlTag } from "../xml.ts";
import { type Hop, HostReader } from "./host-reader.ts";
import { hostType } from "./host-type.ts";

export const nmap: Format = {
  name: "Nmap XML",
  extensions: [],
  recognises: (text) => /^\s*</.test(text) && /<nmaprun[\s>]/.test(text),
  read(text, network) {
    const scan = new ScanReader(network);
    readXml(text, { child: () => scan }, (cause, place) => network.refusal(cause, place));
    scan.addNodes();
  },
};

/** All that is known of an address, which may be listed more than once, and as a hop. */
interface Device {
  readonly place: Place;
  readonly reports: HostReader[];
  hopName: string;
  forwards: boolean;
}

class ScanReader implements XmlReader {
  readonly #network: NetworkBuilder;
  readonly #devices = new Map<string, Device>();
  readonly #linked = new Set<string>();

  constructor(network: NetworkBuilder) {
    this.#network = network;
  }

  child({ name, place }: XmlTag): XmlReader | undefined {
    if (name !== "host") return undefined;
    const host = new HostReader();
    return { child: (tag) => host.child(tag), end: () => this.#addHost(host, place) };
  }

  addNodes(): void {
    if (this.#devices.size === 0) throw this.#network.refusal("The scan found no host that is up.");
    for (const [address, { place, reports, hopName, forwards }] of this.#devices) {
      const first = (field: "name" | "mac" | "vendor" | "system"): string =>
        reports.find((report) => report[field])?.[field] ?? "";
      const ports = [...new Set(reports.flatMap(({ openPorts }) => [...openPorts]))];
      const type = hostType({
        deviceTypes: reports.flatMap(({ deviceTypes }) => [...deviceTypes]),
        system: first("system"),
        openPorts: ports.map((port) => Number.parseInt(port, 10)),
        forwards,
      });
      const data = {
        name: first("name") || hopName || address,
        type,
        address,
        mac: first("mac"),
        vendor: first("vendor"),
        os: first("system"),
        ports: ports.join(", "),
      };
      const attributes = Object.entries(data).map(([name, text]) => textAttribute(name, text));
      this.#network.addNode(address, attributes, place);
    }
  }

  #addHost(host: HostReader, place: Place): void {
    if (!host.isUp) return;
    const { address, route } = host;
    if (!address) throw this.#network.refusal("This <host> has no IP address.", place);
    this.#deviceAt(address, place).reports.push(host);

    // A trace that dies on the way still says behind which hop the host lies.
    const target: Hop = { address, name: "", distance: Number.POSITIVE_INFINITY, place };
    [...route, target].reduce((before, hop) => {
      if (before.address !== hop.address) this.#link(before, hop);
      return hop;
    });
  }

  #link(near: Hop, far: Hop): void {
    for (const hop of [near, far]) this.#deviceAt(hop.address, hop.place).hopName ||= hop.name;
    this.#deviceAt(near.address, near.place).forwards = true;
    const pair = [near.address, far.address].sort().join(" ");
    if (this.#linked.has(pair)) return;
    this.#linked.add(pair);
    const label = far.distance - near.distance > 1 ? "through unknown hops" : "";
    this.#network.addEdge(near.address, far.address, [textAttribute("label", label)], far.place);
  }

  #deviceAt(address: string, place: Place): Device {
    const device = this.#devices.get(address) ?? { place, reports: [], hopName: "", forwards: false };
    this.#network.checkRoom("elements", this.#devices.set(address, device).size, place);
    return device;
  }
}
