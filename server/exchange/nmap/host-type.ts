/** What a scan found out about a host that says what it is. */
export interface Clues {
  /** Nmap's device types, from its best match of the system and from services. */
  readonly deviceTypes: readonly string[];
  readonly system: string;
  readonly openPorts: readonly number[];
  /** A route to another host leads through it. */
  readonly forwards: boolean;
}

const typesOfDevices = new Map([
  ["router", "router"],
  ["broadband router", "router"],
  ["switch", "switch"],
  ["bridge", "switch"],
  ["hub", "switch"],
  ["firewall", "firewall"],
  ["load balancer", "server"],
  ["proxy server", "server"],
  ["storage-misc", "server"],
  ["WAP", "access point"],
  ["printer", "printer"],
  ["print server", "printer"],
  ["VoIP phone", "phone"],
  ["phone", "phone"],
  ["webcam", "camera"],
]);

/** The first that has an open port wins, since routers and printers serve web pages too. */
const typesByPorts: readonly (readonly [type: string, ports: readonly number[]])[] = [
  ["router", [179, 520, 646, 2601, 8291]],
  ["printer", [515]],
  ["server", [25, 88, 143, 389, 993, 1433, 1521, 2049, 3306, 5432, 6379, 27017]],
  ["workstation", [135, 3389, 5900]],
  ["server", [21, 22, 53, 80, 443, 445, 8080, 8443]],
];

/** Empty where nothing says. */
export function hostType({ deviceTypes, system, openPorts, forwards }: Clues): string {
  const stated = deviceTypes.map((type) => typesOfDevices.get(type)).find(Boolean);
  if (stated) return stated;
  if (forwards) return "router";
  if (/Windows Server/.test(system)) return "server";
  if (/Windows (XP|Vista|7|8|10|11)\b|macOS|OS X/.test(system)) return "workstation";
  return typesByPorts.find(([, ports]) => ports.some((port) => openPorts.includes(port)))?.[0] ?? "";
}
