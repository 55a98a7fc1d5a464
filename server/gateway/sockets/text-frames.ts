import { recordAfter } from "../../../shared/model/changes.ts";
import type { ElementRecord, ElementType } from "../../../shared/model/records.ts";
import type { ScriptResult } from "../../../shared/protocol/messages.ts";
import { type Source, smalltalk } from "../../../shared/syntax/literals.ts";
import type { AppliedChange } from "../../store/commit.ts";

const tagAhead = /@(?=add|change|error|event|getScheme|info|moved|remove|result|switch)/gi;

/**
 * Clients look for a tag anywhere in a frame. Past the first, an `@` can only be inside a string,
 * which is split there: `'a@info'` goes out as `'a@', 'info'`, and evaluates to the same text.
 */
function frame(tag: string, body: Source | string): string {
  return `@${tag} ${String(body).replace(tagAhead, "@', '")}`;
}

const reference = ({ name }: ElementRecord): Source => smalltalk`(HMIelement getElement: ${name})`;

const typeOf = ({ type, imageOn, imageOff }: ElementType): Source =>
  smalltalk`(HMIelementType new typeName: ${type}; on: ${imageOn}; off: ${imageOff}; yourself)`;

function usageFrame(element: ElementRecord): string {
  return frame("change", smalltalk`${reference(element)} usage: ${element.usage}`);
}

export function describe(element: ElementRecord): string[] {
  const { name, state, x, y } = element;
  const description = smalltalk`HMIelement new elName: ${name}; elType: ${typeOf(element)}; state: ${state}; xPos: ${x}; yPos: ${y}; yourself`;
  return [frame("info", description), usageFrame(element)];
}

/** The protocol knows only elements. `@switched` toggles, so frames go out for real differences alone. */
export function framesOf({ change, before }: AppliedChange): string[] {
  if (change.kind !== "element") return [];
  if (change.op === "add") return describe(change.record);
  const was = before as ElementRecord;
  const element = reference(was);
  if (change.op === "remove") return [frame("remove", smalltalk`HMIelement removeElement: ${element}`)];
  const now = recordAfter(change, was) as ElementRecord;
  const differs = (...fields: (keyof ElementRecord)[]): boolean =>
    fields.some((field) => was[field] !== now[field]);
  // A batch may have dropped the reading before this one, so a usage is sent even if it looks the same.
  const setsUsage = change.op === "set" && "usage" in change.fields;
  return [
    differs("state") && frame("switched", smalltalk`${element} switch`),
    differs("x", "y") && frame("moved", smalltalk`${element} xPos: ${now.x}; yPos: ${now.y}`),
    differs("type", "imageOn", "imageOff") && frame("change", smalltalk`${element} elType: ${typeOf(now)}`),
    differs("name") && frame("change", smalltalk`${element} elName: ${now.name}`),
    setsUsage && usageFrame(now),
  ].filter((text) => text !== false);
}

export function noticeFrame(text: string): string {
  return frame("event", smalltalk`${text}`);
}

export function resultFrame(result: ScriptResult): string {
  if (result.ok) return frame("result", result.value);
  const { message, line, column } = result.error;
  return frame("error", smalltalk`${line ? `${message} (line ${line}, column ${column})` : message}`);
}
