import type { LinkRecord } from "../../shared/model/records.ts";
import { type Attributes, decimal, percentage } from "./attributes.ts";
import { mendName } from "./mend-text.ts";
import type { Warnings } from "./warnings.ts";

export type EdgeDescription = Pick<LinkRecord, "label" | "capacity" | "usageForward" | "usageBackward">;

const multipliers: Readonly<Record<string, number>> = { "": 1, k: 1e3, m: 1e6, g: 1e9, t: 1e12 };
const opticalCarrierBits = 51_840_000;

/** What an edge's attributes mean on the map. */
export function describeEdge(attributes: Attributes, warnings: Warnings): EdgeDescription {
  const label = mendName(attributes.find("label", "linklabel", "edgelabel", "name")?.text ?? "", warnings);
  return {
    label,
    capacity: capacityOf(attributes, label, warnings),
    usageForward: percentage(attributes.find("usageforward")) ?? 0,
    usageBackward: percentage(attributes.find("usagebackward")) ?? 0,
  };
}

function capacityOf(attributes: Attributes, label: string, warnings: Warnings): number | null {
  const speed = statedSpeed(attributes);
  if (speed === undefined) return speedInLabel(label) ?? null;

  const capacity = bitsPerSecond(speed) ?? null;
  if (capacity === null) warnings.add("Link speeds that were not understood", speed);
  else if (capacity < 1e6 && decimal(speed))
    warnings.add("Low speeds without a unit, read as bits a second", speed);
  return capacity;
}

function statedSpeed(attributes: Attributes): string | undefined {
  const raw = attributes.find("linkspeedraw");
  if (raw) return `${raw.text.trim()} bps`;
  const speed = attributes.find("linkspeed", "capacity", "bandwidth", "speed");
  return speed && `${speed.text.trim()} ${attributes.find("linkspeedunits")?.text ?? ""}`.trim();
}

/** Only a label that can mean nothing else: `10 Gbps` and `OC-48`, but not `10` or `5m`. */
function speedInLabel(label: string): number | undefined {
  return /^OC|(bps|\/s|\dGE?|GbE)$/.test(label) ? bitsPerSecond(label) : undefined;
}

function bitsPerSecond(speed: string): number | undefined {
  // `MB/s` and `MBps` may mean bytes.
  if (/B(\/s|ps)/.test(speed)) return undefined;
  const carrierLevel = /^OC-?([1-9]\d{0,3})c?$/i.exec(speed)?.[1];
  if (carrierLevel) return Number(carrierLevel) * opticalCarrierBits;
  const [, amount = "", prefix = ""] =
    /^([\d.]+(?:e\+?\d+)?) ?([kmgt]?)(?:bps|b(?:its?)?(?:\/s)?|b?e)?$/i.exec(speed) ?? [];
  const bits = Math.round((decimal(amount) ?? 0) * (multipliers[prefix.toLowerCase()] ?? 0));
  return bits > 0 && Number.isFinite(bits) ? bits : undefined;
}
