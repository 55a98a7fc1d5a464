/** The built-in kinds of object that hold no others. Each is saved as one text. */
import { Behavior } from "../runtime/behavior.ts";
import { Character } from "../runtime/character.ts";
import { findClass } from "../runtime/globals.ts";
import { Method } from "../runtime/method.ts";
import { codePointCount } from "../runtime/mutable-string.ts";
import {
  Fraction,
  float,
  integer,
  numberInLowestTerms,
  ScaledDecimal,
  WholeFloat,
} from "../runtime/numbers/tower.ts";
import { TextStorage } from "../runtime/text-storage.ts";
import type { Value } from "../runtime/values.ts";
import { Loss } from "./losses.ts";

export interface Leaf {
  /** Answers undefined for a value of another kind. */
  textOf(value: Value): string | Loss | undefined;
  /** What a sound text looks like. Its groups are the arguments of `make`. */
  readonly pattern: RegExp;
  make(...groups: string[]): Value | Loss;
}

const metaclassSuffix = " class";

export function behaviorNamed(name: string): Behavior | undefined {
  if (!name.endsWith(metaclassSuffix)) return findClass(name);
  return findClass(name.slice(0, -metaclassSuffix.length))?.metaclass;
}

/** A variable can outlive a class that was removed, and another class may have its name by now. */
export function isCurrent(behavior: Behavior): boolean {
  return behaviorNamed(behavior.name) === behavior;
}

function goneClass(name: string): Loss {
  return new Loss(`the class ${name} is gone`);
}

/** Large integers are in hexadecimal, which unlike decimal converts in linear time. */
function fromHex(text: string): bigint {
  return text.startsWith("-") ? -BigInt(`0x${text.slice(1)}`) : BigInt(`0x${text}`);
}

export const leaves: ReadonlyMap<string, Leaf> = new Map(
  Object.entries<Leaf>({
    float: {
      textOf(value) {
        const double = value instanceof WholeFloat ? value.value : value;
        if (typeof double !== "number") return undefined;
        return Object.is(double, -0) ? "-0" : String(double);
      },
      pattern: /^(NaN|-?Infinity|-?[\d.]+(?:e\+\d+)?)$/,
      make: (text) => float(Number(text)),
    },
    integer: {
      textOf: (value) => (typeof value === "bigint" ? value.toString(16) : undefined),
      pattern: /^(-?[\da-f]+)$/,
      make: (text) => integer(fromHex(text)),
    },
    ratio: {
      textOf(value) {
        if (!(value instanceof Fraction || value instanceof ScaledDecimal)) return undefined;
        const scale = value instanceof ScaledDecimal ? `s${value.scale}` : "";
        return `${value.numerator.toString(16)}/${value.denominator.toString(16)}${scale}`;
      },
      pattern: /^(-?[\da-f]+)\/([1-9a-f][\da-f]*)(?:s(\d+))?$/,
      make: (above, below, scale) =>
        numberInLowestTerms(
          { numerator: fromHex(above), denominator: fromHex(below) },
          scale ? Number(scale) : undefined,
        ),
    },
    character: {
      textOf: (value) => (value instanceof Character ? value.text : undefined),
      pattern: /^(.)$/su,
      make: Character.firstOf,
    },
    text: {
      textOf: (value) => (value instanceof TextStorage ? value.slice(0, value.size) : undefined),
      pattern: /^(.*)$/s,
      make(text) {
        const storage = new TextStorage();
        storage.append(text, codePointCount(text));
        return storage;
      },
    },
    class: {
      textOf(value) {
        if (!(value instanceof Behavior)) return undefined;
        return isCurrent(value) ? value.name : goneClass(value.name);
      },
      pattern: /^(.+)$/,
      make: (name) => behaviorNamed(name) ?? goneClass(name),
    },
    method: {
      textOf(value) {
        if (!(value instanceof Method)) return undefined;
        const { className, side, selector } = value.definition;
        return `${className}${side === "class" ? metaclassSuffix : ""}>>${selector}`;
      },
      pattern: /^([^>]+)>>(.+)$/,
      make: (home, selector) =>
        behaviorNamed(home)?.methodAt(selector) ?? new Loss(`the method ${home}>>${selector} is gone`),
    },
  }),
);
