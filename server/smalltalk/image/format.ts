/**
 * The text of a saved graph is JSON. Objects are numbered breadth first from the roots and refer to each other
 * by number, so the text is flat however deep the graph is.
 */
import { Refusal } from "../../../shared/refusal.ts";

export const format = 1;

/**
 * What a variable or a slot holds:
 *
 * | JSON              | value                           |
 * |-------------------|---------------------------------|
 * | null, true, false | nil, true, false                |
 * | a string          | that Symbol                     |
 * | 2n                | the SmallInteger n              |
 * | 2n + 1            | object number n, counted from 0 |
 * | any other number  | that Float                      |
 */
export type Field = null | boolean | string | number;

/** A String is its text. Any other object is the name of its kind or the index of its shape, then its parts. */
export type ObjectRecord = string | Field[];

/** An instance's parts are its slots, in this order. */
export interface InstanceShape {
  readonly class: string;
  readonly slots: readonly string[];
  readonly immutable?: true;
}

/** A block's parts are the values of its constants, then a cell for each of its variables. */
export interface BlockShape {
  readonly source: string;
  /** `self` and arguments. */
  readonly constants: readonly string[];
  readonly variables: readonly string[];
  /** The class whose slots and class variables it sees. */
  readonly home?: string;
  /** The user whose workspace variables it sees. */
  readonly workspace?: string;
}

export type Shape = InstanceShape | BlockShape;

export type Root = readonly [kind: string, owner: string, name: string, value: Field];

export interface Graph {
  readonly format: number;
  readonly roots: readonly Root[];
  readonly shapes: readonly Shape[];
  readonly objects: readonly ObjectRecord[];
}

export function referenceTo(index: number): number {
  return 2 * index + 1;
}

/** The number of the object that a field refers to, if it refers to one. */
export function indexIn(field: Field | undefined): number | undefined {
  return typeof field === "number" && field % 2 === 1 ? (field - 1) / 2 : undefined;
}

export function partNamesOf(shape: Shape): readonly string[] {
  return "class" in shape ? shape.slots : [...shape.constants, ...shape.variables];
}

export function refuseAsDamaged(finding: string): never {
  throw new Refusal("DamagedImage", `The saved objects are damaged: ${finding}. Restore them from a backup.`);
}

/** Checks all but the objects, which are checked as they are read. */
export function parseGraph(text: string): Graph {
  const graph = Object(parseJson(text));
  if (Number.isInteger(graph.format) && graph.format > format) {
    const versions = `format ${graph.format}, and this version reads up to format ${format}`;
    throw new Refusal("NewerImage", `The saved objects have ${versions}. Use a newer version.`);
  }
  if (graph.format !== format) refuseAsDamaged("they name no format");
  if (!isListOf(graph.roots, isRoot)) refuseAsDamaged("the list of variables is malformed");
  if (!isListOf(graph.shapes, isShape)) refuseAsDamaged("the list of classes and blocks is malformed");
  if (!Array.isArray(graph.objects)) refuseAsDamaged("the list of objects is missing");
  return graph;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return refuseAsDamaged("the text is cut short or is not JSON");
  }
}

function isListOf(list: unknown, isItem: (item: unknown) => boolean): boolean {
  return Array.isArray(list) && list.every(isItem);
}

function isText(value: unknown): boolean {
  return typeof value === "string";
}

function isRoot(root: unknown): boolean {
  return Array.isArray(root) && root.length === 4 && root.slice(0, 3).every(isText);
}

function isShape(candidate: unknown): boolean {
  const shape = Object(candidate);
  if ("class" in shape) return isText(shape.class) && isListOf(shape.slots, isText);
  const { source, constants, variables, home = "", workspace = "" } = shape;
  return (
    [source, home, workspace].every(isText) && isListOf(constants, isText) && isListOf(variables, isText)
  );
}
