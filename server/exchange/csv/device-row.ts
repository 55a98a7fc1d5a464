import { isIP } from "node:net";
import { builtInTypes } from "../../../shared/model/element-types.ts";
import { type Attribute, textAttribute } from "../attributes.ts";
import type { Columns } from "./columns.ts";

/** In this order, so that a "Firewall Router" and a "Server Switch" are what their icons should show. */
const typesOfRoles: readonly (readonly [type: string, words: RegExp])[] = [
  ["firewall", /firewall|\bfw\b/i],
  ["switch", /switch|\b(leaf|spine|tor)\b/i],
  ["router", /router|gateway/i],
  ["server", /server|hypervisor/i],
  ["workstation", /workstation|desktop|laptop|\bpc\b/i],
];

/** A device's attributes, given one for each of its row's cells that is not empty. */
export function deviceAttributes(
  name: string,
  cells: readonly (Attribute | undefined)[],
  columns: Columns,
): Attribute[] {
  const rest = new Set(cells.filter((cell) => cell !== undefined));
  const filled = (meaning: "name" | "type" | "role" | "model" | "address"): Attribute | undefined =>
    columns
      .indexesOf(meaning)
      .map((index) => cells[index])
      .find(Boolean);
  const take = (cell: Attribute | undefined): string => (cell && rest.delete(cell) ? cell.text : "");

  take(filled("name"));
  const attributes = [
    textAttribute("label", name),
    textAttribute("address", withoutPrefix(take(filled("address")))),
  ];
  const type = take(filled("type"));
  const role = filled("role")?.text ?? "";
  if (type && isModel(type, columns)) attributes.push(textAttribute("device_type", type), typeOfRole(role));
  else if (type) attributes.push(textAttribute("type", type));
  else attributes.push(typeOfRole(columns.has("role") ? role : (filled("model")?.text ?? "")));
  return [...attributes, ...rest];
}

/** In NetBox's export, "Type" is the model, such as MX204, and "Role" says what the device is. */
function isModel(type: string, columns: Columns): boolean {
  const isBuiltIn = builtInTypes.some((builtIn) => builtIn.type === type.toLowerCase());
  const isInventory = columns.has("inventory") || columns.plainHeadings.includes("ipaddress");
  return !isBuiltIn && columns.has("role") && isInventory && !columns.plainHeadings.includes("x");
}

function typeOfRole(role: string): Attribute {
  return textAttribute("type", typesOfRoles.find(([, words]) => words.test(role))?.[0] ?? role);
}

function withoutPrefix(address: string): string {
  const bare = address.replace(/\/\d{1,3}$/, "");
  return isIP(bare) ? bare : address;
}
