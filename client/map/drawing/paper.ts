import Raphael, { type RaphaelElement, type RaphaelPaper } from "raphael";
import { iconSize } from "../../../shared/model/geometry.ts";

const svgNamespace = "http://www.w3.org/2000/svg";
// Raphael's defaults would override what a shape inherits from its group.
const raphaelStyling = ["style", "fill", "stroke", "font-family", "font-size", "text-anchor"];

/** A line of SVG text. Writing to its text node spares the layout that Raphael's `attr` forces. */
export class Label {
  readonly #text: Text;

  constructor(readonly node: SVGElement) {
    this.#text = document.createTextNode("");
    node.replaceChildren(this.#text);
  }

  set text(text: string) {
    if (this.#text.data !== text) this.#text.data = text;
  }
}

/** Even an unchanged attribute makes the browser paint its shape again. */
export function write(node: Element, attribute: string, value: string | number): void {
  const text = String(value);
  if (node.getAttribute(attribute) !== text) node.setAttribute(attribute, text);
}

/** Makes shapes with Raphael and hands over their nodes, which CSS classes style and updates write to. */
export class Paper {
  readonly #paper: RaphaelPaper;
  #textPattern: SVGElement | undefined;

  constructor(container: HTMLElement) {
    this.#paper = Raphael(container, 1, 1);
    this.canvas.replaceChildren();
  }

  get canvas(): SVGSVGElement {
    return this.#paper.canvas as SVGSVGElement;
  }

  /** Raphael has no groups of its own. */
  group(parent: Element, className: string): SVGGElement {
    const group = document.createElementNS(svgNamespace, "g");
    group.setAttribute("class", className);
    return parent.appendChild(group);
  }

  path(parent: Element, className: string, data = ""): SVGElement {
    const node = this.#adopt(this.#paper.path(), parent, className);
    node.setAttribute("d", data);
    return node;
  }

  icon(parent: Element, address: string): SVGElement {
    const image = this.#paper.image(address, -iconSize / 2, -iconSize / 2, iconSize, iconSize);
    const node = this.#adopt(image, parent, "icon");
    // Raphael stretches images, and a user's own need not be square.
    node.removeAttribute("preserveAspectRatio");
    node.removeAttributeNS("http://www.w3.org/1999/xlink", "href");
    node.setAttribute("href", address);
    return node;
  }

  label(parent: Element, className: string, y = 0): Label {
    // Raphael measures each new text, which lays out the whole sheet: one is made, and the rest are its copies.
    this.#textPattern ??= this.#adopt(this.#paper.text(0, 0, ""), document.createDocumentFragment(), "");
    const node = parent.appendChild(this.#textPattern.cloneNode() as SVGElement);
    node.setAttribute("class", className);
    node.setAttribute("y", String(y));
    return new Label(node);
  }

  #adopt(shape: RaphaelElement, parent: ParentNode, className: string): SVGElement {
    const node = shape.node as SVGElement;
    for (const attribute of raphaelStyling) node.removeAttribute(attribute);
    node.setAttribute("class", className);
    return parent.appendChild(node);
  }
}
