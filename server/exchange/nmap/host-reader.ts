import type { Place } from "../file-refusal.ts";
import type { XmlReader, XmlTag } from "../xml.ts";

export interface Hop {
  readonly address: string;
  readonly name: string;
  /** How many hops from the scanner. */
  readonly distance: number;
  readonly place: Place;
}

/** Gathers what one `<host>` says. Its parts are known by name at any depth, as versions nest them differently. */
export class HostReader implements XmlReader {
  isUp = true;
  address = "";
  name = "";
  mac = "";
  vendor = "";
  system = "";
  /** Such as `22/tcp`. */
  readonly openPorts = new Set<string>();
  readonly deviceTypes = new Set<string>();
  readonly route: Hop[] = [];
  #hasClass = false;

  child({ name, attributes, place }: XmlTag): XmlReader | undefined {
    const { addr = "", addrtype, state, type = "" } = attributes;
    switch (name) {
      case "status":
        this.isUp = state === "up";
        break;
      case "address":
        if (addrtype === "mac") [this.mac, this.vendor] = [addr, attributes.vendor ?? ""];
        else this.address ||= addr;
        break;
      case "hostname":
        this.name ||= attributes.name ?? "";
        break;
      case "port":
        return { child: (tag) => this.#ofPort(`${attributes.portid}/${attributes.protocol ?? "tcp"}`, tag) };
      // Matches and their classes come best first.
      case "osmatch":
        this.system ||= attributes.name ?? "";
        break;
      case "osclass":
        if (!this.#hasClass) this.deviceTypes.add(type);
        this.#hasClass = true;
        break;
      case "hop":
        if (!attributes.ipaddr) break;
        this.route.push({
          address: attributes.ipaddr,
          name: attributes.host ?? "",
          distance: Number(attributes.ttl),
          place,
        });
    }
    return this;
  }

  #ofPort(port: string, { name, attributes }: XmlTag): undefined {
    if (name === "state" && attributes.state === "open") this.openPorts.add(port);
    if (name === "service" && attributes.devicetype) this.deviceTypes.add(attributes.devicetype);
  }
}
