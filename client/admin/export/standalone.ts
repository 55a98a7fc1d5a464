import { withoutNonXml } from "../../../shared/text/xml-characters.ts";

type Look = Readonly<Record<string, string>>;
type NameTest = (name: string) => boolean;

/** A look, and those of the kinds of shapes that have been met inside shapes with it. */
interface Lineage {
  readonly look: Look;
  readonly isHidden?: boolean;
  readonly children: Map<string, Lineage>;
}

const inherited = [
  ...["fill", "fill-opacity", "stroke", "stroke-opacity", "stroke-width", "stroke-dasharray"],
  ...["stroke-linecap", "stroke-linejoin", "text-anchor", "dominant-baseline"],
  ...["font-family", "font-size", "font-weight", "font-style"],
];
const initial: Look = { opacity: "1", filter: "none", "vector-effect": "none" };
const geometry = ["d", "transform", "x", "y", "width", "height", "href"];

export function svgNode(tag: string, attributes: Readonly<Record<string, string | number>> = {}): SVGElement {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  return node;
}

/**
 * Copies shapes that are in the page, with what its style sheets make of them as plain attributes.
 * Answers none if they are hidden. Of the shapes that have a name, it takes those that are wanted.
 */
export function standalone(shapes: Element, isWanted: NameTest = () => true): SVGElement[] {
  const twin = copy(shapes, { look: {}, children: new Map() }, isWanted);
  return twin ? [twin] : [];
}

function copy(node: Element, parent: Lineage, isWanted: NameTest): SVGElement | undefined {
  const lineage = lineageOf(node, parent);
  const name = node.getAttribute("data-name");
  if (lineage.isHidden || (name && !isWanted(name))) return undefined;
  const twin = svgNode(node.localName);
  for (const name of geometry) {
    const value = node.getAttribute(name);
    if (value !== null) twin.setAttribute(name, value);
  }
  for (const [name, value] of Object.entries(lineage.look)) {
    if (value !== (initial[name] ?? parent.look[name])) twin.setAttribute(name, value);
  }
  // A long name is drawn shortened.
  if (name) twin.appendChild(svgNode("title")).textContent = withoutNonXml(name);
  if (node.localName === "text") twin.textContent = withoutNonXml(node.textContent ?? "");
  else for (const child of node.children) twin.append(copy(child, lineage, isWanted) ?? "");
  return twin;
}

/** Asking the browser is slow, and thousands of shapes have only a few looks. */
function lineageOf(node: Element, parent: Lineage): Lineage {
  const kind = [node.localName, node.getAttribute("class"), node.getAttribute("stroke-width")].join();
  let lineage = parent.children.get(kind);
  if (!lineage) {
    const style = getComputedStyle(node);
    const entries = [...inherited, ...Object.keys(initial)].map((name) => [
      name,
      style.getPropertyValue(name),
    ]);
    lineage = { look: Object.fromEntries(entries), isHidden: style.display === "none", children: new Map() };
    parent.children.set(kind, lineage);
  }
  return lineage;
}
