import { type Attribute, decimal, guessedValue, textAttribute } from "../attributes.ts";
import type { Place } from "../file-refusal.ts";
import type { NetworkBuilder } from "../network-builder.ts";
import type { JsonReader, Scalar } from "./json-reader.ts";

export interface Item {
  readonly place: Place;
  /** The members that stand for a node: its own id, or the ends of a link. */
  readonly references: ReadonlyMap<string, Scalar>;
  readonly attributes: readonly Attribute[];
}

/** Libraries nest a node's data under these. */
const wrappers = ["data", "attributes", "properties", "metadata", "position"];

/** Reads one node or link, whose `referenceKeys` stand for nodes. */
export function readItem(json: JsonReader, referenceKeys: readonly string[], network: NetworkBuilder): Item {
  const place = json.place();
  const references = new Map<string, Scalar>();
  const attributes: Attribute[] = [];
  const add = (attribute: Attribute): void => network.checkWidth(attributes.push(attribute), place);

  function readMember(key: string): void {
    if (referenceKeys.includes(key.toLowerCase()) && !references.has(key.toLowerCase())) {
      const reference = readReference(json);
      if (reference?.text) references.set(key.toLowerCase(), reference);
    } else if (wrappers.includes(key) && json.peek() === "{") {
      json.object(readMember);
    } else if (key === "pos" && json.peek() === "[") {
      // NetworkX draws with `y` growing upward.
      const [x = "", y = ""] = readTuple(json);
      add(textAttribute("x", x));
      add(textAttribute("y", decimal(y) ? String(-Number(y)) : y));
    } else {
      const scalar = json.scalar();
      if (scalar) add(attributeOf(key, scalar));
      else network.warnings.add("Lists and nested objects that were left out", key);
    }
  }
  json.object(readMember);
  return { place, references, attributes };
}

/** NetworkX's ids can be tuples, and d3 replaces a link's ends with the nodes themselves. */
export function readReference(json: JsonReader): Scalar | undefined {
  if (json.peek() === "[") return { text: `(${readTuple(json).join(", ")})`, isString: true };
  if (json.peek() !== "{") return json.scalar();
  const known: Record<string, Scalar | undefined> = {};
  json.object((key) => {
    const scalar = json.scalar();
    if (key === "id" || key === "index" || key === "name") known[key] = scalar;
  });
  return known.id ?? known.index ?? known.name;
}

function readTuple(json: JsonReader): string[] {
  const longest = 64;
  const parts: string[] = [];
  json.array(() => {
    const text = json.scalar()?.text ?? "";
    if (parts.length < longest) parts.push(text);
  });
  return parts;
}

function attributeOf(name: string, { text, isString }: Scalar): Attribute {
  if (isString) return textAttribute(name, text);
  return { name, text, value: (/\.|\de/i.test(text) ? decimal(text) : undefined) ?? guessedValue(text) };
}
