import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openStore } from "../../test/support/records.ts";
import { scratchFolder } from "../../test/support/server.ts";
import { Credentials } from "./credentials.ts";

function open(path = join(scratchFolder(), "credentials.json")) {
  const store = openStore();
  const credentials = new Credentials(path, store);
  credentials.start();
  return { path, store, credentials };
}

test("credentials outlast a restart, in a file for its owner alone, and records have only name and kind", () => {
  const { path, credentials } = open();
  credentials.set("__proto__", { kind: "snmpV3", user: "ops", authKey: "long enough" });
  if (process.platform !== "win32") expect(statSync(path).mode & 0o777).toBe(0o600);
  const again = open(path);
  expect(again.credentials.secretsOf("__proto__")).toMatchObject({
    authProtocol: "sha",
    authKey: "long enough",
  });
  expect([...again.store.model.all("credential")]).toEqual([{ id: "__proto__", kind: "snmpV3" }]);
});

test.each([
  ["a b", { kind: "token", token: "hush" }, "must be a name"],
  ["a", { kind: "hush" }, "The kind must be one of"],
  ["a", { kind: "password", password: "hush" }, "User is missing"],
  ["a", { kind: "token", token: "hush\n" }, "one line"],
  ["a", { kind: "snmpV3", user: "ops", authKey: "hush" }, "at least 8"],
])("bad credentials are refused without being repeated (%#)", (name, given, cause) => {
  const { credentials } = open();
  expect(() => credentials.set(name, given)).toThrow(new RegExp(`^(?!.*hush).*${cause}`));
  expect(credentials.list()).toEqual([]);
});

test.each([
  ['{"version":2,"credentials":{}}', /newer WebHMI/],
  ['{"version":1,"credentials":hush', /^(?!.*hush).*is damaged/],
])("a file that cannot be read is refused and left as it is (%#)", (text, cause) => {
  const { path } = open();
  writeFileSync(path, text);
  expect(() => open(path)).toThrow(cause);
  expect(readFileSync(path, "utf8")).toBe(text);
});
