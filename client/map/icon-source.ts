import { defaultType } from "../../shared/model/element-types.ts";
import type { ElementRecord, State } from "../../shared/model/records.ts";
import { Emitter } from "../state/emitter.ts";

const retryMs = 10_000;

type Verdict = "found" | { readonly missingSince: number };

function isUnderImg(path: string): boolean {
  return path.startsWith("img/") && !path.split(/[/\\]/).includes("..") && !/\p{Surrogate}/u.test(path);
}

function addressOf(path: string): string {
  return path.split("/").map(encodeURIComponent).join("/");
}

/** Turns icon paths into addresses that show something: a missing icon gives way to the default one. */
class IconSource {
  /** An icon has turned out to be missing, or has appeared. */
  readonly changed = new Emitter();
  readonly #verdicts = new Map<string, Verdict>();

  of(element: ElementRecord): string {
    return this.at(element.state === "on" ? element.imageOn : element.imageOff, element.state);
  }

  at(path: string, state: State): string {
    if (!this.isMissing(path)) return addressOf(path);
    return state === "on" ? defaultType.imageOn : defaultType.imageOff;
  }

  /** An icon is taken to be there until a look has shown otherwise. */
  isMissing(path: string): boolean {
    if (!isUnderImg(path)) return true;
    const verdict = this.#verdicts.get(path);
    const isMissing = typeof verdict === "object";
    // The file may have been copied in since, or the server may have been down.
    if (!verdict || (isMissing && Date.now() - verdict.missingSince > retryMs)) this.#probe(path, isMissing);
    return isMissing;
  }

  /** Looks again for every icon that was missing. */
  retry(): void {
    for (const [path, verdict] of this.#verdicts) if (verdict !== "found") this.#probe(path, true);
  }

  #probe(path: string, wasMissing: boolean): void {
    const record = (isMissing: boolean): void => {
      this.#verdicts.set(path, isMissing ? { missingSince: Date.now() } : "found");
      if (isMissing !== wasMissing) this.changed.emit();
    };
    record(wasMissing);
    const image = new Image();
    image.onload = () => record(false);
    image.onerror = () => record(true);
    image.src = addressOf(path);
  }
}

export const icons = new IconSource();
