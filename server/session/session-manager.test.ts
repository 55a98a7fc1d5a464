import { expect, test, vi } from "vitest";
import { Replica } from "../../shared/model/replica.ts";
import { SessionManager } from "./session-manager.ts";

function sessionOf(registrations, faults = {}, contents = {}) {
  const log = [];
  const session = new SessionManager({
    model: new Replica(contents),
    prepareShutdown: async () => {},
    tell: async (id, event, isFinal) => void log.push(`${event}:${id}:${isFinal}`),
  });
  const step = (entry) => async () => {
    log.push(entry);
    await faults[entry]?.(session);
  };
  for (const [name, category, priority] of registrations) {
    session.register(name, { start: step(`+${name}`), stop: step(`-${name}`) }, category, priority);
  }
  return { session, log };
}

const three = ["a", "b", "c"].map((name) => [name, "System"]);
const fail = () => Promise.reject(new Error("broken"));

test("services start by category, priority and registration, and stop in reverse", async () => {
  const { session, log } = sessionOf([
    ["user", "User", 1],
    ["late", "Network", 200],
    ["first", "Network"],
    ["second", "Network", 100],
    ["system", "System", 900],
  ]);
  await session.start();
  expect(await session.quit()).toBe(true);
  expect(log.join(" ")).toBe("+system +first +second +late +user -user -late -second -first -system");
});

test("a save that is asked for during a quit does not wait for it", async () => {
  const { session, log } = sessionOf(three, {
    "-c": (self) => self.aroundSave(async () => log.push("save")),
  });
  await session.start();
  expect(await session.quit()).toBe(true);
  expect(log.slice(3)).toEqual(["-c", "save", "-b", "-a"]);
});

test("registering a name again moves it", async () => {
  const { session, log } = sessionOf([...three, ["a", "System"]]);
  await session.start();
  expect(log).toEqual(["+b", "+c", "+a"]);
});

test("when a service cannot start, those before it stop again", async () => {
  const { session, log } = sessionOf(three, { "+c": fail });
  await expect(session.start()).rejects.toThrow("broken");
  expect(log).toEqual(["+a", "+b", "+c", "-b", "-a"]);
});

test("a service that fails to stop is reported, and the others still stop", async () => {
  const report = vi.spyOn(console, "error").mockImplementation(() => {});
  const { session, log } = sessionOf(three, { "-b": fail });
  await session.start();
  expect(await session.quit()).toBe(false);
  expect(log.slice(3)).toEqual(["-c", "-b", "-a"]);
  expect(report.mock.calls[0][0]).toContain("The b did not stop cleanly");
});

test("a stop in the middle of the start stops what has started, and starts no more", async () => {
  const { session, log } = sessionOf(three, { "+b": (self) => void self.quit() });
  await session.start();
  await session.quit();
  expect(log).toEqual(["+a", "+b", "-b", "-a"]);
});

test("users' handlers and categories take their places among the services, and a save tells only them", async () => {
  const handler = (id, category, priority, rank) => ({ id, category, priority, rank });
  const { session, log } = sessionOf(
    [
      ["a", "System"],
      ["b", "Network"],
    ],
    {},
    {
      sessionCategory: [{ id: "Plant", after: "System", rank: 1 }],
      sessionHandler: [handler("Y", "Network", 100, 2), handler("X", "Plant", 500, 1)],
    },
  );
  await session.start();
  await session.aroundSave(async () => log.push("save"));
  await session.quit();
  expect(log).toEqual([
    ...["+a", "startup:X:true", "+b", "startup:Y:true"],
    ...["shutdown:Y:false", "shutdown:X:false", "save", "startup:X:false", "startup:Y:false"],
    ...["shutdown:Y:true", "-b", "shutdown:X:true", "-a"],
  ]);
});
