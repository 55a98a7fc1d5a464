import { strToU8, zipSync } from "fflate";
import { explainFailedLoad, loadScripts } from "../../../shared/code/load-scripts.ts";
import { fileNameFor } from "../../../shared/code/packages.ts";
import type { ScriptResult } from "../../../shared/protocol/messages.ts";
import { Refusal } from "../../../shared/refusal.ts";
import { smalltalk } from "../../../shared/syntax/literals.ts";
import { connectionLost } from "../../connection/http.ts";
import { download } from "../../controls/download.ts";
import type { ToolContext } from "../tool.ts";
import { type PickedFile, readPicked } from "./picked-files.ts";

export interface Outcome {
  readonly state: "waiting" | "done" | "failed";
  readonly heading: string;
  readonly lines: readonly string[];
}

export interface Subject {
  readonly kind: "package" | "class";
  readonly name: string;
}

const failed = (heading: string, message: string): Outcome => ({
  state: "failed",
  heading,
  lines: message.split("\n"),
});

async function sendCode(
  { evaluate, send }: ToolContext,
  picked: readonly PickedFile[],
): Promise<ScriptResult> {
  const { files, isFolder } = await readPicked(picked);
  const { preparations, load } = loadScripts(
    isFolder ? { action: "load", groups: [] } : { action: "fileIn" },
    files,
  );
  for (const script of preparations) {
    const result = await evaluate(script);
    if (!result.ok) return result;
  }
  return send(load);
}

export async function fileIn(
  context: ToolContext,
  picking: Promise<readonly PickedFile[]>,
): Promise<Outcome> {
  const refused = "Nothing was loaded";
  try {
    const result = await sendCode(context, await picking);
    if (result.ok) return { state: "done", heading: "Done", lines: result.value.split("\n") };
    return failed(
      result.error.class === connectionLost ? "No answer" : refused,
      explainFailedLoad(result.error),
    );
  } catch (thrown) {
    if (thrown instanceof Refusal) return failed(refused, thrown.message);
    if (thrown instanceof DOMException)
      return failed(refused, "The browser cannot read the folder. Choose it again.");
    throw thrown;
  }
}

function deliver(name: string, content: BlobPart): Outcome {
  download(name, content);
  return { state: "done", heading: "Done", lines: [`Downloaded ${name}.`] };
}

export async function fileOut(
  { evaluate }: ToolContext,
  { kind, name }: Subject,
  format: "tonel" | "chunk",
): Promise<Outcome> {
  const subject = kind === "class" ? smalltalk`(Smalltalk at: ${name})` : name;
  const script =
    format === "tonel" ? smalltalk`CodeFiles tonelOf: ${subject}` : smalltalk`CodeFiles chunksOf: ${subject}`;
  const result = await evaluate(script.text, { answer: "data" });
  if (!result.ok) return failed(`${name} was not filed out`, result.error.message);
  if (typeof result.data === "string") return deliver(`${fileNameFor(name)}.st`, result.data);
  const files = Object.entries(result.data as Record<string, string>);
  const [only, ...others] = files;
  if (only && others.length === 0) return deliver(only[0].slice(only[0].indexOf("/") + 1), only[1]);
  const archive = zipSync(Object.fromEntries(files.map(([path, text]) => [path, strToU8(text)])));
  return deliver(`${fileNameFor(name)}.zip`, archive as Uint8Array<ArrayBuffer>);
}
