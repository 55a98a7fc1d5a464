import type { Refusal } from "../../shared/refusal.ts";
import { decodeText } from "../exchange/decode-text.ts";
import { fileRefusal, type Place } from "../exchange/file-refusal.ts";
import { readXml, type XmlReader, type XmlTag } from "../exchange/xml.ts";

function holdsScript({ name, attributes }: XmlTag): boolean {
  return (
    name.toLowerCase() === "script" ||
    Object.entries(attributes).some(
      ([attribute, value = ""]) => /^on/i.test(attribute) || /^javascript:/i.test(value.replace(/\s/g, "")),
    )
  );
}

/**
 * Refuses what a browser would not draw, and what was made to run. It is the policy that icons are
 * served under that stops scripts; this spares the folder files that would be unsafe anywhere else.
 */
export function checkSvg(name: string, bytes: Uint8Array): void {
  const refusal = (cause: string, place?: Place): Refusal => fileRefusal(name, cause, place, "InvalidImage");
  const content: XmlReader = {
    child(tag) {
      if (holdsScript(tag))
        throw refusal("An icon cannot hold a script. Remove it, and upload again.", tag.place);
      return content;
    },
  };
  const document: XmlReader = {
    child(root) {
      if (root.name !== "svg" || !Object.values(root.attributes).includes("http://www.w3.org/2000/svg")) {
        throw refusal('An SVG image begins with <svg xmlns="http://www.w3.org/2000/svg">.', root.place);
      }
      return content.child?.(root);
    },
  };
  readXml(decodeText(bytes, name, "InvalidImage"), document, refusal);
}
