import { limits } from "../../shared/limits.ts";
import { builtInTypes, defaultType, typeNamed } from "../../shared/model/element-types.ts";
import type { ElementRecord, ElementType, Properties, PropertyValue } from "../../shared/model/records.ts";
import { type Attribute, type Attributes, percentage } from "./attributes.ts";
import { firstCharacters, mendName } from "./mend-text.ts";
import { type NodeLocation, takeLocation } from "./node-location.ts";
import type { Warnings } from "./warnings.ts";

export interface FileNode extends NodeLocation, Pick<ElementRecord, "state" | "usage"> {
  readonly id: string;
  /** Empty where the file gives none. */
  readonly label: string;
  readonly type: ElementType;
  readonly properties: Properties;
}

/** What a node's attributes mean on the map. The conventions are those of tools, and hold in any format. */
export function describeNode(id: string, attributes: Attributes, warnings: Warnings): FileNode {
  const label = mendName(attributes.take("label", "name", "hostname")?.text ?? "", warnings);
  const type = takeType(attributes, warnings);
  const location = takeLocation(attributes, (values) =>
    warnings.add("Impossible or incomplete coordinates that were ignored", `${label || id}: ${values}`),
  );
  const readings = takeReadings(attributes);
  return {
    id,
    label,
    type,
    ...location,
    ...readings,
    properties: propertiesFrom(attributes.rest(), warnings),
  };
}

function takeType(attributes: Attributes, warnings: Warnings): ElementType {
  const wanted = attributes.find("type")?.text.trim().toLowerCase();
  const builtIn = builtInTypes.find(({ type }) => type === wanted);
  // The Topology Zoo marks each node `Internal` or not. All are routers, and their `type` is a map's legend.
  if (!builtIn && attributes.find("internal")?.name === "Internal") return typeNamed("router");
  const name = mendName(attributes.take("type")?.text ?? "", warnings);
  return builtIn ?? (name ? typeNamed(name) : defaultType);
}

/** A `state` of "Ohio" and a `usage` of "office" stay properties. */
function takeReadings(attributes: Attributes): Pick<ElementRecord, "state" | "usage"> {
  const state = attributes.find("state")?.text.trim().toLowerCase();
  if (state === "on" || state === "off") attributes.take("state");
  const usage = percentage(attributes.find("usage"));
  if (usage !== undefined) attributes.take("usage");
  return { state: state === "off" ? "off" : "on", usage: usage ?? 0 };
}

function propertiesFrom(attributes: readonly Attribute[], warnings: Warnings): Properties {
  const properties = new Map<string, PropertyValue>();
  for (const { name, value } of attributes) {
    // An export marks a property that has the name of a field.
    const key = mendName(name.replace(/ \(property\)$/, ""), warnings);
    if (key === "" || properties.has(key)) {
      warnings.add("Properties left out for want of a name of their own", name);
    } else if (properties.size === limits.propertiesPerElement) {
      warnings.add(`Properties left out beyond an element's ${limits.propertiesPerElement}`, name);
    } else {
      const kept = typeof value === "string" ? firstCharacters(value, limits.textCharacters) : value;
      if (kept !== value) warnings.add(`Properties cut to ${limits.textCharacters} characters`, name);
      properties.set(key, kept);
    }
  }
  return Object.fromEntries(properties);
}
