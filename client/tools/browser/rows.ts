/** What each list of the browser holds, and where its rows lead. */
import type { ClassDefinition, MethodDefinition } from "../../../shared/syntax/definitions.ts";
import type { Browsing } from "./browsing.ts";
import { drafts } from "./drafts.ts";
import {
  allClasses,
  byName,
  classesExtendedBy,
  classesIn,
  inHierarchy,
  packageOf,
  packagesIn,
} from "./packages.ts";
import { type Place, packagePlace, placeOf } from "./place.ts";
import type { Hit } from "./search.ts";
import { homeName, methodSubject, type Subject, titleOf } from "./subject.ts";
import { isTestClass, isTestMethod, type TestGroup } from "./test-runs.ts";

export interface Row {
  readonly label: string;
  readonly isSelected: boolean;
  readonly destination: () => Place;
  /** The heading that it comes under. */
  readonly group?: string;
  readonly depth?: number;
  /** What is left of the label when the row above says the rest. */
  readonly shortLabel?: string;
  readonly detail?: string;
  readonly isDeprecated?: boolean;
  readonly isUnsaved?: boolean;
  readonly isOverride?: boolean;
  readonly tests?: TestGroup | undefined;
}

const hasDraft = (isIn: (subject: Subject) => boolean): boolean =>
  drafts.all.some(({ subject }) => isIn(subject));

export function testsAmong(
  { index }: Browsing,
  classes: readonly Pick<ClassDefinition, "name">[],
): TestGroup | undefined {
  const classNames = classes.map(({ name }) => name).filter((name) => isTestClass(index, name));
  return classNames.length > 0 ? { classNames } : undefined;
}

export function testOf({ index, place }: Browsing, method: MethodDefinition): TestGroup | undefined {
  return isTestMethod(index, method)
    ? { classNames: [place.className], selector: method.selector }
    : undefined;
}

export function packageRows(browsing: Browsing): Row[] {
  const { index, place, context } = browsing;
  const { users, library } = packagesIn(index);
  const packageOfDraft = (subject: Subject) => {
    const filed =
      (subject.kind === "method" && index.method(subject)) || index.classes.get(subject.className);
    return filed && packageOf(index, filed);
  };
  const row = (name: string): Row => ({
    label: name,
    isSelected: name === place.packageName,
    destination: () => packagePlace(name),
    isDeprecated: context.deprecations.includesPackage(name),
    isUnsaved: hasDraft((subject) => packageOfDraft(subject) === name),
    tests: testsAmong(browsing, classesIn(index, name)),
  });
  const grouped = (names: readonly string[], group: string) =>
    names.map((name) => {
      const prefix = names.find((other) => name.startsWith(`${other}-`));
      return { ...row(name), group, ...(prefix && { depth: 1, shortLabel: name.slice(prefix.length + 1) }) };
    });
  return [row(allClasses), ...grouped(users, "Yours"), ...grouped(library, "Library")];
}

export function classRows(browsing: Browsing): Row[] {
  const { index, place, context } = browsing;
  const rows = (classes: readonly ClassDefinition[], group: string) =>
    inHierarchy(index, classes).map(({ definition, depth }): Row => {
      const { name: className } = definition;
      const subject: Subject =
        place.subject.kind === "comment"
          ? { kind: "comment", className }
          : { kind: "definition", className, side: place.side };
      return {
        label: className,
        isSelected: className === place.className,
        destination: () => ({ ...place, className, protocol: "", subject }),
        group,
        depth,
        isDeprecated: context.deprecations.includes(definition),
        isUnsaved: hasDraft((each) => each.className === className),
        tests: testsAmong(browsing, [definition]),
      };
    });
  const { packageName } = place;
  return [
    ...rows(classesIn(index, packageName), ""),
    ...rows(classesExtendedBy(index, packageName), "Extended"),
  ];
}

/** Of a class that the package only extends, just the methods that it adds. */
function visibleMethods({ index, place, showsInherited }: Browsing): MethodDefinition[] {
  if (!index.classes.has(place.className)) return [];
  if (showsInherited) {
    const farthestFirst = index
      .lookupPathOf(place)
      .flatMap((home) => index.methodsOf(home))
      .reverse();
    return [...new Map(farthestFirst.map((each) => [each.selector, each])).values()];
  }
  const isExtended = classesExtendedBy(index, place.packageName).some(({ name }) => name === place.className);
  return index
    .methodsOf(place)
    .filter(
      (each) =>
        !isExtended || packageOf(index, each) === place.packageName || isOpen(place, methodSubject(each)),
    );
}

const isOpen = (place: Place, subject: Subject): boolean => titleOf(subject) === titleOf(place.subject);

export function protocolRows(browsing: Browsing): Row[] {
  const { place, index } = browsing;
  if (!index.classes.has(place.className)) return [];
  const methods = visibleMethods(browsing);
  const protocols = [...new Set(methods.map(({ protocol }) => protocol))].sort(byName);
  const chosen = protocols.includes(place.protocol) ? place.protocol : "";
  return ["", ...protocols].map((protocol) => {
    const members = methods.filter((each) => protocol === "" || each.protocol === protocol);
    return {
      label: protocol || "All methods",
      isSelected: protocol === chosen,
      destination: () => ({ ...place, protocol, subject: methodSubject({ ...place, selector: "" }) }),
      detail: String(members.length),
      isUnsaved: protocol !== "" && members.some((each) => drafts.of(methodSubject(each))),
    };
  });
}

function marksOf({ index, context }: Browsing, method: MethodDefinition): Partial<Row> {
  return {
    isDeprecated: context.deprecations.includes(method),
    isUnsaved: drafts.of(methodSubject(method)) !== undefined,
    isOverride: index.isOverride(method),
  };
}

export function methodRows(browsing: Browsing): Row[] {
  const { place, index } = browsing;
  const all = visibleMethods(browsing);
  const inProtocol = all.filter(({ protocol }) => protocol === place.protocol);
  const row = (subject: Subject, label: string): Row => ({
    label,
    isSelected: isOpen(place, subject),
    destination: () => ({ ...place, subject }),
  });
  const unborn = drafts.all.flatMap(({ subject }) =>
    subject.kind === "method" && homeName(subject) === homeName(place) && !index.method(subject)
      ? [{ ...row(subject, subject.selector || "New method"), isUnsaved: true }]
      : [],
  );
  const existing = (inProtocol.length > 0 ? inProtocol : all)
    .sort((first, second) => byName(first.selector, second.selector))
    .map((method) => ({
      ...row(methodSubject(method), method.selector),
      ...marksOf(browsing, method),
      detail: homeName(method) === homeName(place) ? "" : homeName(method),
      tests: testOf(browsing, method),
    }));
  return [...unborn, ...existing];
}

function lineOf({ text, spans: [first] }: Hit): string {
  if (!first) return "";
  const start = text.lastIndexOf("\n", first.start) + 1;
  return text
    .slice(Math.max(start, first.start - 60), first.end + 120)
    .split("\n", 1)
    .join("")
    .trim();
}

export function listingRows(browsing: Browsing): Row[] {
  const { index, place, context, hits } = browsing;
  const row = (subject: Subject): Row => ({
    label: titleOf(subject),
    isSelected: isOpen(place, subject),
    destination: () => ({ ...placeOf(index, subject, place), listing: place.listing }),
    isUnsaved: drafts.of(subject) !== undefined,
  });
  if (place.listing === "unsaved") return drafts.all.map(({ subject }) => row(subject));
  return hits.map((hit) => ({
    ...row(hit.subject),
    group: hit.group,
    detail: lineOf(hit) || packageOf(index, hit.definition),
    isDeprecated: context.deprecations.includes(hit.definition),
    isOverride: index.isOverride(hit.definition),
  }));
}
