import { expect, test } from "vitest";
import { create, named } from "../support/scripts.ts";
import { startServer } from "../support/server.ts";

const action = (name) => `(WebHMIAction named: '${name}')`;
const log = (word) => `${named("a")} at: #log put: (${named("a")} at: #log), ${word}`;

test("actions run side by side, fail, are cancelled, and are interrupted by a crash", async () => {
  let server = await startServer();
  const run = (script) => server.run(script);
  const becomes = (script, value) => expect.poll(() => run(script), { timeout: 10_000 }).toBe(value);
  const ends = (name, status) => becomes(`${action(name)} lastRun status`, status);
  const takeLog = () => run(`| was | was := ${named("a")} at: #log. ${named("a")} at: #log put: ''. was`);
  await run(`${create("a", "b")}. ${named("a")} at: #log put: ''`);

  // It waits for longer than a timer can, throughout all that follows.
  await run(`${action("long")} step: 'One' do: [ ${named("b")} usage: ${named("b")} usage + 1 ];
    wait: 40 days; step: 'Two' do: [ ${named("b")} usage: 99 ]; start`);

  await run(`${action("gate")} wait: 10 milliSeconds;
    waitUntil: [ ${log("'looked'")}. ${named("b")} state = 'off' ] timeout: 1 minute;
    step: 'Open' do: [ ${log("'open'")} ]; start`);
  await becomes(`${action("gate")} lastRun steps collect: #value`, "#(#done #running #waiting)");
  await run(`${action("gate")} step: 'Other' do: [ ${log("'other'")} ]. ${named("b")} state: 'off'`);
  await ends("gate", "#done");
  expect(await takeLog()).toBe("'open'");

  await run(`${action("bad")} step: 'One' do: [ ${log("'1'")} ]; step: 'Two' do: [ ${log("'2'")}. Error signal: 'Jam' ];
    step: 'Three' do: [ ${log("'3'")} ]; onFailure: [ :why | ${log("why")} ]; start`);
  await becomes(`${named("a")} at: #log`, "'1Jam'");
  expect(await run(`${action("bad")} lastRun steps collect: #value`)).toBe("#(#done #failed #skipped)");
  await takeLog();

  await run(`${action("late")} waitUntil: [ false ] timeout: 50 milliSeconds; onFailure: [ 1 / 0 ]; start.
    ${action("vague")} waitUntil: [ 3 ] timeout: 1 minute; start.
    ${action("again")} step: 'Again' do: [ ${action("again")} start ]; start`);
  await becomes(`${action("late")} lastRun reason`, "'The condition did not come true within 50 ms.'");
  await expect.poll(() => server.output.stderr).toContain("The onFailure: block of 'late' failed too.");
  await ends("vague", "#failed");
  await ends("again", "#failed");
  expect(await run(`${action("again")} runs size`)).toBe("20");

  await run(`${action("stop")} wait: 20 milliSeconds; step: 'Stop' do: [ ${action("stop")} cancel ];
    step: 'Never' do: [ ${log("'never'")} ]; onFailure: [ ${log("'never'")} ]; start`);
  await ends("stop", "#cancelled");

  await server.stop("SIGKILL");
  server = await startServer({ data: server.data });
  expect(await run(`${action("long")} lastRun steps collect: #value`)).toBe("#(#done #interrupted #skipped)");
  expect(await run(`${named("b")} usage`)).toBe("1");
  expect(await takeLog()).toBe("''");
  await run(`${action("long")} start`);
  await becomes(`${named("b")} usage`, "2");
  const { code, stderr } = await server.stop();
  expect([code, stderr.match(/'long' was interrupted at step 2/g).length]).toEqual([0, 2]);
});
