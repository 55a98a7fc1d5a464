import { parseMethod } from "../../../shared/syntax/parser.ts";
import { SourceError } from "../../../shared/syntax/source-error.ts";
import type { Pragma } from "../../../shared/syntax/tree.ts";
import { compileMethod } from "../compiler/compile.ts";
import type { SmalltalkClass } from "../runtime/behavior.ts";
import { toText } from "../runtime/conversions.ts";
import { type Buildable, beImmutable, checkMutable, isImmutable } from "../runtime/immutability.ts";
import type { Method, MethodFunction } from "../runtime/method.ts";
import type { PrimitiveTable } from "../runtime/primitive.ts";
import { signal } from "../runtime/signals.ts";

interface Default {
  readonly slot: string;
  readonly compute: MethodFunction;
}

const defaultsBySpecification = new WeakMap<Method, readonly Default[]>();

function textOf(argument: Pragma["arguments"][number] | undefined): string | undefined {
  const literal = argument?.literal;
  return literal?.type === "string" || literal?.type === "symbol" ? literal.value : undefined;
}

/** The expression for a slot's default, as the pragmas of the Values package declare it. */
function defaultSource({ selector, arguments: values }: Pragma): string | undefined {
  if (selector.startsWith("sequence:")) return "Array new";
  if (selector.startsWith("map:")) return "OrderedDictionary new";
  if (!selector.startsWith("optional:")) return undefined;
  const value = values[selector.split(":").indexOf("default")];
  if (!value) return "nil";
  return textOf(value) ?? signal("Error", "The default: of an optional slot is an expression in a string.");
}

function defaultsIn(specification: Method, home: SmalltalkClass): Default[] {
  return parseMethod(specification.definition.source).pragmas.flatMap((pragma) => {
    const [slot, source] = [textOf(pragma.arguments[0]), defaultSource(pragma)];
    if (slot === undefined || source === undefined) return [];
    try {
      return [{ slot, compute: compileMethod(`default ^ ${source}`, home.metaclass)() }];
    } catch (thrown) {
      if (!(thrown instanceof SourceError)) throw thrown;
      return signal("Error", `The default of ${slot} in ${home.name} does not compile. ${thrown.message}`);
    }
  });
}

export const valuePrimitives: PrimitiveTable = {
  "Value.beImmutable": beImmutable,
  "Value.isImmutable": isImmutable,
  "Value.checkMutable:": (self: Buildable, slot) => checkMutable(self, toText(slot)),
  "Value class.specifiedDefaults": (self: SmalltalkClass) => {
    const specification = self.metaclass.methodAt("localSpecification");
    if (!specification) return [];
    const defaults = defaultsBySpecification.get(specification) ?? defaultsIn(specification, self);
    defaultsBySpecification.set(specification, defaults);
    return defaults
      .filter(({ slot }) => self.layout.has(slot))
      .flatMap(({ slot, compute }) => [slot, compute.call(self)]);
  },
};
