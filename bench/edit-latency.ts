import { once } from "node:events";
import { WebSocket } from "ws";
import { bearer, type Running, startPeer, startServer } from "./harness/processes.ts";
import type { Row } from "./harness/report.ts";
import { inTurns } from "./harness/turns.ts";

async function connect({ url }: Running): Promise<WebSocket> {
  const socket = new WebSocket(`${url.replace("http", "ws")}ws`, { headers: bearer });
  await once(socket, "open");
  return socket;
}

function arrival(socket: WebSocket, mark: string): Promise<number> {
  return new Promise((resolve) => {
    const look = (frame: Buffer): void => {
      if (!frame.includes(mark)) return;
      socket.off("message", look);
      resolve(performance.now());
    };
    socket.on("message", look);
  });
}

/** Times edits from one client to another. Each script differs, so that no cache can answer it. */
async function timerFor(server: Running): Promise<() => Promise<number>> {
  const [sender, watcher] = await Promise.all([connect(server), connect(server)]);
  let id = 0;
  return async () => {
    const x = `${++id}.5`;
    const script = `(WebHMIElement named: 'r1') xPos: ${x} yPos: 80`;
    const seen = Promise.all([arrival(watcher, x), arrival(sender, `"id":"edit ${id}"`)]);
    const sentAt = performance.now();
    sender.send(JSON.stringify({ type: "eval", id: `edit ${id}`, script }));
    return (await seen)[0] - sentAt;
  };
}

export async function measureEditLatency(): Promise<Row[]> {
  const [server, relay] = await Promise.all([startServer(), startPeer("relay")]);
  await server.run("WebHMIElement new createElement: 'r1' withType: WebHMIElementType router");
  const medians = await inTurns({ rounds: 10, each: 200 }, await timerFor(server), await timerFor(relay));
  await Promise.all([server.stop(), relay.stop()]);
  const what = "from a script sent to the change at another client, median, against a synced relay";
  return [{ what, unit: "ms", ...medians, most: 4 }];
}
