/** HTML's names for the characters 160 to 255, in order. GML is ASCII, and spells other letters with them. */
const latin1 = `nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr
  deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest
  Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml
  ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig
  agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml
  eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml`;

const codes = new Map<string, number>([
  ...Object.entries({ quot: 34, amp: 38, apos: 39, lt: 60, gt: 62 }),
  ...latin1.split(/\s+/).map((name, index) => [name, 160 + index] as const),
]);

/** An `&` that begins no entity stays, as in the `AT&T` that many writers leave unescaped. */
export function withoutEntities(text: string): string {
  return text.replace(/&(#\d{1,7}|#x[\da-f]{1,6}|\w{2,6});/gi, (entity, name: string) => {
    const code = name.startsWith("#") ? Number(`0${name.slice(1)}`) : codes.get(name);
    const isCharacter = code && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    return isCharacter ? String.fromCodePoint(code) : entity;
  });
}
