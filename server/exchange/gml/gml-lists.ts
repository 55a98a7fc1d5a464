import { type Attribute, decimal, guessedValue } from "../attributes.ts";
import { excerpt, type Place } from "../file-refusal.ts";
import { deepestNesting, type Refuse, SourceText } from "../source-text.ts";
import { withoutEntities } from "./entities.ts";

/** Reads the pairs between `[` and `]`. Whatever it has no method for is skipped. */
export interface ListReader {
  pair?(attribute: Attribute): void;
  /** The key is in lower case. */
  list?(key: string, place: Place): ListReader | undefined;
  end?(): void;
}

const skip: ListReader = {};
/** Far more than the map keeps of any text, even if it is all entities. */
const longestText = 100_000;

/** Streams GML's keys and values through nested readers. */
export function readLists(text: string, document: ListReader, refuse: Refuse): void {
  const source = new SourceText(text);
  const open: { readonly key: string; readonly place: Place; readonly reader: ListReader }[] = [];

  for (skipBlanks(source); !source.isAtEnd; skipBlanks(source)) {
    const place = source.place();
    if (source.take(/]/y)) {
      const closed = open.pop();
      if (!closed) throw refuse("This ] closes no list.", place);
      closed.reader.end?.();
      continue;
    }
    const key = source.take(/[\p{L}_][^\s"[\]]*/uy);
    if (!key) {
      const found = excerpt(source.take(/\S+/y) ?? "");
      throw refuse(
        `A key should stand here, not ${found}. A quote or a value may be missing before it.`,
        place,
      );
    }
    skipBlanks(source);
    const reader = open.at(-1)?.reader ?? document;
    if (source.take(/\[/y)) {
      if (open.length === deepestNesting)
        throw refuse(`Lists are nested more than ${deepestNesting} deep.`, place);
      open.push({ key, place, reader: reader.list?.(key.toLowerCase(), place) ?? skip });
    } else {
      const attribute = attributeAt(key, source, refuse);
      reader.pair?.(attribute);
    }
  }
  const unclosed = open.at(-1);
  if (unclosed) {
    throw refuse(`The list ${excerpt(unclosed.key)} has no ]: the file may be cut off.`, unclosed.place);
  }
}

function skipBlanks(source: SourceText): void {
  do source.take(/\s*/y);
  while (source.take(/#[^\r\n]*/y));
}

function attributeAt(name: string, source: SourceText, refuse: Refuse): Attribute {
  if (source.next === '"') {
    const quoted = source.take(/"[^"]*"/y);
    if (!quoted) throw refuse("This quote is never closed: the file may be cut off.", source.place());
    const text = withoutEntities(
      quoted.slice(1, Math.min(quoted.length - 1, longestText)).replace(/\r\n?/g, "\n"),
    );
    return { name, text, value: text.trim() };
  }
  const text = source.take(/[^\s"[\]]+/y);
  if (!text) throw refuse(`The key ${excerpt(name)} has no value.`, source.place());
  return { name, text, value: /[.e]/i.test(text) ? (decimal(text) ?? text) : guessedValue(text) };
}
