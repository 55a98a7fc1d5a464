import type { Failure } from "../../shared/protocol/messages.ts";

export const connectionLost = "ConnectionLost";
/** Unlike a lost reply, it leaves nothing in doubt, and so is no news once the page is live again. */
export const notSent = "NotSent";

export function failure(errorClass: string, message: string): Failure {
  return { ok: false, error: { class: errorClass, message } };
}

/** Asks the server's JSON API. Never rejects: no answer is a failure like any other. */
export async function ask<Answer extends { readonly ok: true }>(
  path: string,
  init: RequestInit = {},
): Promise<Answer | Failure> {
  try {
    return await (await fetch(path, init)).json();
  } catch {
    return failure(connectionLost, "The server did not answer. Try again once it is back.");
  }
}

/** Posts a file under its own name. One that is too large is refused before its bytes are sent. */
export async function upload<Answer extends { readonly ok: true }>(
  path: string,
  file: File,
  mostBytes: number,
  parameters: Record<string, string> = {},
  signal: AbortSignal | null = null,
): Promise<Answer | Failure> {
  if (file.size > mostBytes)
    return failure("LimitExceeded", `The file is over the limit of ${mostBytes / 2 ** 20} MiB.`);
  const query = new URLSearchParams({ name: file.name, ...parameters });
  return ask<Answer>(`${path}?${query}`, { method: "POST", body: file, signal });
}
