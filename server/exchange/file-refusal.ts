import { limits } from "../../shared/limits.ts";
import { Refusal } from "../../shared/refusal.ts";

/** Both count from 1. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

export function fileRefusal(
  fileName: string,
  cause: string,
  place?: Place,
  errorClass = "ImportError",
): Refusal {
  const where = place ? `${fileName}, line ${place.line}, column ${place.column}` : fileName;
  return new Refusal(errorClass, `${where}: ${cause}`, place);
}

export function limitRefusal(fileName: string, cause: string, place?: Place): Refusal {
  return fileRefusal(fileName, cause, place, "LimitExceeded");
}

export function checkFileSize(fileName: string, bytes: Uint8Array): void {
  if (bytes.length <= limits.importBytes) return;
  throw limitRefusal(fileName, `An imported file can have at most ${limits.importBytes / 2 ** 20} MiB.`);
}

/** Text from a file, short and printable enough for a message. */
export function excerpt(text: string): string {
  const start = [...text.slice(0, 100)].slice(0, 40).join("");
  return `'${start.replace(/\p{Cc}/gu, " ")}${start.length < text.length ? "…" : ""}'`;
}
