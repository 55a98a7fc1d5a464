import type { Reference } from "../../../shared/protocol/tool-messages.ts";
import type { ErrorReport } from "../../../shared/refusal.ts";
import type { MethodDefinition } from "../../../shared/syntax/definitions.ts";
import { placeOf } from "../../../shared/syntax/source-error.ts";
import type { Span } from "../../../shared/syntax/tree.ts";
import { errorSpan } from "../code/error-span.ts";
import type { CodeIndex } from "../state/code-index.ts";

/** Where a frame's source is. */
export type Code =
  | { readonly kind: "script"; readonly failed: Span | undefined }
  | { readonly kind: "method"; readonly method: MethodDefinition; readonly offset: number | undefined }
  | { readonly kind: "absent"; readonly reason: string };

export interface StackFrame {
  readonly title: string;
  readonly code: Code;
  readonly isLibrary: boolean;
  /** The receiver as `self`, then the arguments. */
  readonly values: readonly (readonly [name: string, reference: Reference])[];
}

const absent = (reason: string): Code => ({ kind: "absent", reason });

/** A report's frames with their code as it is now. A script that never began to run is its only frame. */
export function stackOf(script: string, error: ErrorReport, index: CodeIndex): StackFrame[] {
  const inScript = (place: Partial<ErrorReport>): Code => ({
    kind: "script",
    failed: errorSpan(script, { start: 0, end: script.length }, { ...error, ...place }),
  });
  const frames = (error.frames ?? []).map((frame, position): StackFrame => {
    const { method: id, offset, receiver } = frame;
    const method = id === undefined ? undefined : (index.definition(id) as MethodDefinition | undefined);
    const codeOf = (): Code => {
      if (method) return { kind: "method", method, offset };
      if (id) return absent("This method has no source: it is generated, or it is no longer in the system.");
      if (offset !== undefined) return inScript(placeOf(script, offset));
      return absent("This block is from an earlier script, whose text is not kept.");
    };
    return {
      title: error.stack?.[position] ?? "",
      code: codeOf(),
      isLibrary: method !== undefined && !index.isUsers(method),
      values: Object.entries({ ...(receiver && { self: receiver }), ...frame.arguments }),
    };
  });
  const isCut = (error.stack?.length ?? 0) > frames.length;
  if (!isCut && frames.length > 0) return frames;
  return [
    ...frames,
    { title: isCut ? "… script" : "script", code: inScript({}), isLibrary: false, values: [] },
  ];
}

/** The innermost code that the user wrote, where the mistake most likely is. */
export function likeliestCulprit(stack: readonly StackFrame[]): StackFrame {
  return (
    stack.find(({ isLibrary, code }) => !isLibrary && code.kind !== "absent") ?? (stack[0] as StackFrame)
  );
}
