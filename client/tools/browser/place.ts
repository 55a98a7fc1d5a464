import type { CodeIndex, Home } from "../state/code-index.ts";
import type { Visits } from "../tool.ts";
import { allClasses, classesExtendedBy, packageOf, packagesIn } from "./packages.ts";
import { type Query, search } from "./search.ts";
import { methodSubject, type Subject } from "./subject.ts";

/** What the browser shows. An empty class name is no class, and an empty protocol is all of them. */
export interface Place extends Home {
  readonly packageName: string;
  readonly protocol: string;
  /** What the editor holds. An inherited method's class is not the place's. */
  readonly subject: Subject;
  /** A list that stands in for the four columns. */
  readonly listing?: Query | "unsaved" | undefined;
}

export function packagePlace(packageName: string): Place {
  const home = { className: "", side: "instance" } as const;
  return { ...home, packageName, protocol: "", subject: { kind: "definition", ...home } };
}

export function firstPlace(index: CodeIndex): Place {
  return packagePlace(packagesIn(index).users[0] ?? allClasses);
}

/** Where a subject is filed. The package and protocol of `from` are kept if they show it too. */
export function placeOf(index: CodeIndex, subject: Subject, from: Place): Place {
  const { className } = subject;
  const side = subject.kind === "comment" ? "instance" : subject.side;
  const owner = index.classes.get(className);
  const method = subject.kind === "method" ? index.method(subject) : undefined;
  const isShown =
    !owner ||
    [allClasses, owner.package].includes(from.packageName) ||
    classesExtendedBy(index, from.packageName).includes(owner);
  const packageName = isShown ? from.packageName : packageOf(index, method ?? owner);
  const protocol = method?.protocol === from.protocol ? from.protocol : "";
  return { packageName, className, side, protocol, subject };
}

export function visitedPlace(index: CodeIndex, visit: Visits["browser"], from: Place): Place {
  if ("find" in visit) {
    const [first] = search(index, visit);
    return { ...(first ? placeOf(index, first.subject, from) : from), listing: visit };
  }
  const { className, side = "instance", selector } = visit;
  const subject: Subject =
    selector === undefined
      ? { kind: "definition", className, side }
      : methodSubject({ className, side, selector });
  const owner = index.classes.get(className);
  return placeOf(
    index,
    subject,
    owner && from.packageName === allClasses ? packagePlace(owner.package) : from,
  );
}
