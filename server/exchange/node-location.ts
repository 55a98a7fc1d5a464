import { limits } from "../../shared/limits.ts";
import type { Position } from "../../shared/model/geometry.ts";
import type { GlobePosition } from "../layout/projection.ts";
import { type Attribute, type Attributes, decimal } from "./attributes.ts";

export interface NodeLocation {
  readonly onGlobe?: GlobePosition;
  /** In the file's own units; `y` grows downward. */
  readonly onPlane?: Position;
}

/** Is told the values of a pair of coordinates that is incomplete, out of range or not a number. */
type Reject = (values: string) => void;

/** Latitude and longitude stay among the attributes: unlike `x` and `y`, the map cannot give them back. */
export function takeLocation(attributes: Attributes, reject: Reject): NodeLocation {
  return { onGlobe: onGlobe(attributes, reject), onPlane: onPlane(attributes, reject) };
}

function onGlobe(attributes: Attributes, reject: Reject): GlobePosition | undefined {
  const pair = [attributes.find("latitude", "lat"), attributes.find("longitude", "lon", "lng", "long")];
  // Degrees never reach a thousand, so a comma in them can only be a decimal one.
  const [latitude, longitude] = pair.map((degrees) => degrees && decimal(degrees.text.replace(",", ".")));
  if (isWithin(latitude, 90) && isWithin(longitude, 180)) return { latitude, longitude };
  rejectIfGiven(pair, reject);
  return undefined;
}

function onPlane(attributes: Attributes, reject: Reject): Position | undefined {
  const pair = [attributes.take("x"), attributes.take("y")];
  const [x, y] = pair.map((coordinate) => coordinate && decimal(coordinate.text));
  if (isWithin(x, limits.coordinate) && isWithin(y, limits.coordinate)) {
    return { x, y: isFromGephi(attributes) ? -y : y };
  }
  rejectIfGiven(pair, reject);
  return undefined;
}

/** Gephi, whose `y` grows upward, writes a size and a colour beside each position. */
function isFromGephi(attributes: Attributes): boolean {
  return ["size", "r", "g", "b"].every((name) => attributes.find(name));
}

function isWithin(value: number | undefined, limit: number): value is number {
  return value !== undefined && Math.abs(value) <= limit;
}

function rejectIfGiven(pair: readonly (Attribute | undefined)[], reject: Reject): void {
  if (pair.some(Boolean)) reject(pair.map((attribute) => attribute?.text.trim() ?? "?").join(" / "));
}
