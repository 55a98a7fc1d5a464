import { expect, test } from "vitest";
import { sourceScript } from "../../../shared/devices/source-script.ts";
import { checkedSource } from "../../../shared/devices/sources.ts";
import { describeEffect } from "../effects.ts";
import { ScriptHost } from "../runner/script-host.ts";
import { untouchedPage } from "../scripts.ts";

const host = new ScriptHost({ timeoutMs: 10_000, safeMode: false }, {});

/** Runs on a new element `e`. Nothing is committed, so nothing is polled. */
function run(statements) {
  const script = `| e | e := WebHMIElement createElement: 'e' withType: WebHMIElementType server. ${statements}`;
  const attempt = host.begin({ script, user: "test", page: untouchedPage, firstFreeId: 1 });
  attempt.run();
  return attempt.finish();
}

const tcp = (port) => `(WebHMITcp host: '127.0.0.1' port: ${port})`;
const http = "(WebHMIHttp url: 'http://127.0.0.1/')";
const relay = `(${http} onUrl: 'http://127.0.0.1/on'; offUrl: 'http://127.0.0.1/off')`;
const plc = `((WebHMIModbus host: '127.0.0.1' port: 1) coil: 0 property: #c; inputRegister: 0 property: #i;
  holdingRegister: 0 type: #int16 scale: 0.1 property: #p)`;
const mqtt = "((WebHMIMqtt url: 'mqtt://127.0.0.1:1' topic: 't' property: #p) writeTopic: 'set')";

test.each([
  [
    `e bindTo: ${tcp(1)}; bindTo: ${tcp(2)}; bindTo: ${tcp(1)} every: 1 minute. e sources collect: [ :s | s period asSeconds ]`,
    "#(60 10)",
  ],
  [
    `e bindTo: ${tcp(1)}; bindTo: ${tcp(2)}; unbindFrom: e sources first. e sources first`,
    "a WebHMITcp(127.0.0.1:2)",
  ],
  [
    `e bindTo: ${tcp(1)}. { e isBound. e isStale. e qualityOf: #latency. e qualityOf: #usage. e timeOf: #state }`,
    "#(true true #waiting nil nil)",
  ],
  [
    `e bindTo: ${tcp(1)}; unbind; switch. { e isBound. e isStale. e isOff. e problem. e pendingState }`,
    "#(false false true nil nil)",
  ],
  [
    `e bindTo: ${tcp(1)}; state: #on; usage: 5. { e duplicate isBound. (e linkTo: e) isStale }`,
    "#(false false)",
  ],
])("%s answers %s", (script, value) => {
  expect(run(script).result).toEqual({ ok: true, value });
});

test.each([
  [`e bindTo: ${tcp(70_000)}`, "WebHMITcp: Port must be a whole number from 1 up to 65,535."],
  ["e bindTo: (WebHMIPing host: '-f')", "Host must be a name or an address"],
  ["e bindTo: (WebHMIHttp url: 'http://me:hush@127.0.0.1/')", "Store them as credentials"],
  ["e bindTo: (WebHMIHttp url: 'file:///tmp')", "must be http:// or https://"],
  [`e bindTo: (${relay} onUrl: 'http://127.0.0.2/on')`, "scheme, host and port"],
  [`e bindTo: (${http} path: 'a..b' property: #usage)`, "is not a path"],
  [`e bindTo: ${tcp(1)} every: 0 seconds`, "The period must be"],
  [`e bindTo: ${tcp(1)} every: 10`, "a Duration"],
  ["e bindTo: '127.0.0.1'", "a source"],
  [`e unbindFrom: ${tcp(1)}`, "'e' is not bound to TCP 127.0.0.1:1."],
  [`1 to: 33 do: [ :i | e bindTo: ${tcp("i")} ]`, "at most 32 sources"],
  [`e bindTo: ${tcp(1)}; switch`, "has no command"],
  [`e bindTo: ${relay}; state: 'dim'`, "A state is"],
  [`e bindTo: ${tcp(1)}; at: #latency put: 0`, "from its device"],
  [`e bindTo: (${plc} writable: #p); at: #p put: 4000`, "a number from -3276.8 up to 3276.7"],
  [`e bindTo: (${plc} writable: #p min: 5 max: 30); at: #p put: '7'`, "a number from 5 up to 30"],
  [`e bindTo: (${plc} writable: #c); at: #c put: 1`, "true or false"],
  [`e bindTo: (${plc} writable: #c); at: #p put: 1`, "from its device"],
  [`e bindTo: (${plc} writable: #i)`, "Only coils and whole holding registers"],
  [`e bindTo: (${plc} writable: #x)`, "No address gives 'x'"],
  [`e bindTo: (${mqtt} max: 9); at: #p put: 10`, "a number up to 9"],
  [`e bindTo: ${mqtt}; at: #p put: nil`, "a number, text, true or false"],
  [`e bindTo: (${mqtt} writeTopic: 't')`, "would confirm itself"],
  [`e bindTo: (${mqtt} writePayload: '{}')`, "must hold {value}"],
  [`e bindTo: ${tcp(1)}. WebHMIEventCaster castRandomSwitchChange`, "no elements to choose from"],
])("%s is refused with the cause", (script, cause) => {
  expect(run(script).result.error.message).toContain(cause);
});

test("the script of a source binds that same source", () => {
  const url = "http://127.0.0.1/it's";
  const source = checkedSource("http", { url, timeout: 250, values: [{ path: "a", property: "it's" }] });
  const { changes } = run(`e bindTo: ${sourceScript(source)}`);
  expect(changes.at(-1).record.sources).toEqual([source]);
});

test("a set point is an effect, and changes nothing by itself", () => {
  const { result, effects } = run(`e bindTo: ${mqtt}; at: #p put: 21.5; at: #p ifAbsent: [ #none ]`);
  expect([result.value, effects.map(describeEffect)]).toEqual([
    "#none",
    ["Tell the device of 'e' to set 'p' to 21.5"],
  ]);
});

test("the form's script binds the same set points", () => {
  const coils = [{ coil: 0, property: "c" }];
  const source = checkedSource("modbus", { host: "127.0.0.1", coils, setPoints: [{ writable: "c" }] });
  expect(run(`e bindTo: ${sourceScript(source)}`).changes.at(-1).record.sources).toEqual([source]);
});
