import { Command } from "commander";
import { Refusal } from "../../shared/refusal.ts";
import { DataFolder } from "../store/data-folder.ts";
import type { Stored } from "../store/database.ts";
import { readSourceFiles } from "../testing/source-files.ts";
import { describeCounts, describeDefect, isDefect } from "../testing/test-report.ts";
import type { TestOutcome } from "../testing/test-run.ts";
import { defaultDataFolder, seconds, serverAddress } from "./option-values.ts";
import { ask } from "./remote-server.ts";

interface TestOptions {
  readonly data?: string;
  readonly url?: URL;
  /** In seconds. */
  readonly timeout: number;
}

export const testCommand = new Command("test")
  .description("run SUnit tests on an empty map, or on a copy of a server's; no server is needed or changed")
  .argument(
    "<file...>",
    "Tonel files, chunk files, scripts, or folders of .st files, with a baseline or without",
  )
  .option("--data <dir>", "start from a copy of this data folder's map and classes")
  .option(
    "--url <url>",
    "start from a copy of this server's; the token is in --data or WEBHMI_ADMIN_TOKEN",
    serverAddress,
  )
  .option("--timeout <seconds>", "the time limit of each test", seconds, 10)
  .action(test);

async function test(paths: string[], options: TestOptions): Promise<void> {
  // Loaded here, so that the other commands start without it.
  const { runTests } = await import("../testing/test-run.ts");
  const files = await readSourceFiles(paths);
  const settings = {
    start: await startingRecords(options),
    timeoutMs: Math.ceil(options.timeout * 1000),
    warn: console.warn,
  };
  const outcomes: TestOutcome[] = [];
  for await (const outcome of runTests(files, settings)) {
    outcomes.push(outcome);
    if (isDefect(outcome)) console.log(`${describeDefect(outcome)}\n`);
  }
  if (outcomes.length === 0) {
    const advice = "A test is a method whose name begins with test, in a subclass of TestCase.";
    throw new Refusal("NotFound", `No tests were found in ${paths.join(", ")}. ${advice}`);
  }
  console.log(describeCounts(outcomes));
  if (outcomes.some(isDefect)) process.exitCode = 1;
}

async function startingRecords({ url, data }: TestOptions): Promise<Stored> {
  if (url) {
    const answer = await ask<Stored & { ok: true }>({ url, data: data ?? defaultDataFolder }, "api/records");
    if (!answer.ok) throw Refusal.from(answer.error);
    return answer;
  }
  if (data === undefined) return { contents: {}, firstFreeId: undefined };
  const { Database } = await import("../store/database.ts");
  return Database.read(new DataFolder(data).database);
}
