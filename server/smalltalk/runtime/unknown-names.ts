import { isCapitalized } from "../../../shared/syntax/selectors.ts";
import { nearestName } from "../../../shared/text/nearest-name.ts";

const leftOutGroups: readonly (readonly [names: string, advice: string])[] = [
  [
    "Delay Process Processor Semaphore Mutex",
    "Scripts run one at a time and cannot wait; send another script later.",
  ],
  [
    "File FileStream FileSystem FileLocator FileReference",
    "Scripts cannot reach files; use webhmi import and webhmi run.",
  ],
  [
    "Socket SocketStream ZnClient ZnServer",
    "Scripts cannot open connections; let a program send its readings to /api/eval.",
  ],
  ["JavaScript JSObjectProxy", "Scripts cannot reach JavaScript; write it in Smalltalk."],
  ["Trait", "Inherit the methods from a superclass."],
  ["ProtoObject", "Make a subclass of Object, and override doesNotUnderstand: there."],
  ["Color", "Write a colour as a string, such as '#1f77b4'."],
  ["Array2D Matrix", "Use an Array of Arrays, or a Dictionary with points as keys."],
  ["Announcer Announcement", "Use a rule to react to the map, or keep blocks in a collection and run each."],
  ["UUID UUIDGenerator", "Count in a class variable, or use SmallInteger maxVal atRandom."],
  [
    "WeakSet WeakArray WeakOrderedCollection WeakKeyDictionary WeakValueDictionary WeakIdentityKeyDictionary",
    "Use an ordinary collection, and remove what you no longer need.",
  ],
  ["Generator", "Collect the values with Array streamContents:, or pass a block that takes each."],
  ["Stopwatch", "Use [ ... ] timeToRun, or subtract two values of DateAndTime now."],
  ["thisContext", "The report of an error shows the stack."],
];

const leftOut = new Map(
  leftOutGroups.flatMap(([names, advice]) => names.split(" ").map((name) => [name, advice] as const)),
);

/** The class and message of the error for reading a name that has no value. */
export function unknownName(name: string, known: Iterable<string>): { errorClass: string; message: string } {
  const alternative = leftOut.get(name);
  if (alternative) return { errorClass: "NotSupported", message: `${name} is left out. ${alternative}` };
  const nearest = nearestName(name, known);
  const remedy = isCapitalized(name)
    ? `Define it as a class, or as a global with Smalltalk at: #${name} put:.`
    : "Declare it or assign to it first.";
  const advice = nearest === undefined ? remedy : `Did you mean ${nearest}?`;
  return { errorClass: "UndeclaredVariable", message: `${name} is not defined. ${advice}` };
}
