import { type Attribute, decimal } from "../attributes.ts";
import { textReader, type XmlReader, type XmlTag } from "../xml.ts";

const labelElements = ["NodeLabel", "EdgeLabel", "Label.Text"];

/**
 * Finds the label and the centre in the markup that yEd puts inside `<data>`, at any depth.
 * The desktop editor writes `NodeLabel` and `Geometry`; yEd Live writes `Label` and `RectD`.
 * The first of each counts: a node can have further labels, and a group has a second, folded shape.
 */
export function graphicsReader(found: Map<string, Attribute>): XmlReader {
  const note = (name: string, text: string): void => {
    if (!found.has(name) && text.trim() !== "") found.set(name, { name, text, value: text });
  };
  const reader: XmlReader = {
    child: ({ name, attributes }: XmlTag) => {
      if (labelElements.includes(name)) return textReader((text) => note("label", text));
      if (name === "Geometry") {
        note("x", centre(attributes.x, attributes.width));
        note("y", centre(attributes.y, attributes.height));
      }
      if (name === "Label") note("label", attributes.Text ?? "");
      if (name === "RectD") {
        note("x", centre(attributes.X, attributes.Width));
        note("y", centre(attributes.Y, attributes.Height));
      }
      return reader;
    },
  };
  return reader;
}

/** What is not a number is passed on as it is, to be reported with other impossible coordinates. */
function centre(corner = "", size = ""): string {
  const start = decimal(corner);
  return start === undefined ? corner : String(start + (decimal(size) ?? 0) / 2);
}
