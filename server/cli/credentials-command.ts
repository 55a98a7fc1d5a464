import { createInterface } from "node:readline";
import { Writable } from "node:stream";
import { Command, Option } from "commander";
import { type CredentialKind, credentialKinds } from "../../shared/devices/credential-kinds.ts";
import type { ValueField } from "../../shared/devices/fields.ts";
import { Refusal } from "../../shared/refusal.ts";
import { ask, type RemoteOptions, remoteCommand, type Sending } from "./remote-server.ts";

async function request<Answer>(options: RemoteOptions, route: string, sending?: Sending): Promise<Answer> {
  const answer = await ask<Answer & { ok: true }>(options, `api/credentials${route}`, sending);
  if (!answer.ok) throw Refusal.from(answer.error);
  return answer;
}

function promptFor(field: ValueField): string {
  const choices = field.kind === "choice" ? ` (${field.choices.join(", ")}) [${field.default}]` : "";
  return `${field.label}${choices}${field.optional ? " (optional)" : ""}: `;
}

/** One line for each field. A terminal is prompted, and shows no secret. */
async function readFields({ fields }: CredentialKind): Promise<Record<string, string>> {
  const terminal = process.stdin.isTTY === true;
  let isShown = true;
  const output = new Writable({
    write(chunk, _encoding, done) {
      if (terminal && isShown) process.stderr.write(chunk);
      done();
    },
  });
  const reader = createInterface({ input: process.stdin, output, terminal, historySize: 0 });
  const lines = reader[Symbol.asyncIterator]();
  const values: Record<string, string> = {};
  for (const field of fields) {
    reader.setPrompt(promptFor(field));
    if (terminal) reader.prompt();
    isShown = field.kind !== "secret";
    const { value, done } = await lines.next();
    if (terminal && !isShown) process.stderr.write("\n");
    if (terminal && done) throw new Refusal("Cancelled", "Nothing was stored.");
    if (done) break;
    isShown = true;
    values[field.name] = value.replace(/^\uFEFF/, "");
  }
  reader.close();
  return values;
}

const linesOfEachKind = credentialKinds.map(
  ({ name, fields }) => `  ${name.padEnd(10)}${fields.map((field) => field.name).join(", ")}`,
);

const set = remoteCommand("set")
  .description("add or replace credentials, from a prompt or from standard input")
  .argument("<name>", "the name by which scripts refer to them")
  .addOption(
    new Option("--kind <kind>", "what they are")
      .choices(credentialKinds.map(({ name }) => name))
      .makeOptionMandatory(),
  )
  .addHelpText("after", `\nStandard input has one line for each field:\n${linesOfEachKind.join("\n")}`)
  .action(async (name: string, options: RemoteOptions & { kind: string }) => {
    const kind = credentialKinds.find((each) => each.name === options.kind) as CredentialKind;
    const body = JSON.stringify({ kind: kind.name, ...(await readFields(kind)) });
    await request(options, `/${encodeURIComponent(name)}`, body);
    console.log(`Stored the credentials ${name}.`);
  });

const list = remoteCommand("list")
  .description("list the names and kinds of the credentials")
  .action(async (options: RemoteOptions) => {
    const { credentials } = await request<{ credentials: { name: string; kind: string }[] }>(options, "");
    for (const { name, kind } of credentials) console.log(`${name}\t${kind}`);
  });

const remove = remoteCommand("remove")
  .description("remove credentials")
  .argument("<name>", "their name")
  .action(async (name: string, options: RemoteOptions) => {
    await request(options, `/${encodeURIComponent(name)}`, { method: "DELETE" });
    console.log(`Removed the credentials ${name}.`);
  });

export const credentialsCommand = new Command("credentials")
  .description("manage the secrets that a running server's drivers sign in with")
  .addCommand(set)
  .addCommand(list)
  .addCommand(remove);
