import { once } from "node:events";
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { WebSocket } from "ws";
import { Replica } from "../../shared/model/replica.ts";
import { bearer } from "./server.ts";

/** A socket that keeps every frame. Rejects with the status when the server refuses it. */
export async function openSocket(server, path, { headers = bearer, parse = String } = {}) {
  const socket = new WebSocket(server.url.replace("http", "ws") + path, { headers });
  const frames = [];
  socket.on("message", (data) => frames.push(parse(data)));
  const closed = new Promise((resolve) => socket.on("close", resolve));
  onTestFinished(() => socket.terminate());
  await once(socket, "open");
  socket.on("error", () => {});
  /** The first frame that matches, whether it has come already or is still to come. */
  const frame = (matches) =>
    new Promise((resolve, reject) => {
      let seen = 0;
      const look = () => {
        const found = frames.slice(seen).find(matches);
        seen = frames.length;
        if (found === undefined) socket.once("message", look);
        else resolve(found);
      };
      look();
      closed.then((code) => reject(new Error(`The socket closed with ${code}.`)));
    });
  socket.setMaxListeners(0);
  return { socket, frames, frame, closed };
}

/** A client of `/ws`, once it has its snapshot. */
export async function connect(server, { path = "ws", headers = bearer } = {}) {
  const client = await openSocket(server, path, { headers, parse: JSON.parse });
  await client.frame(({ type }) => type === "snapshot");
  const waiting = new Map();
  client.socket.on("message", () => {
    const last = client.frames.at(-1);
    if (last.type === "result") waiting.get(last.id)?.(last);
  });
  let lastId = 0;
  return {
    ...client,
    ofType: (wanted) => client.frames.filter(({ type }) => type === wanted),
    evaluate(script, more = {}) {
      client.socket.send(JSON.stringify({ type: "eval", id: ++lastId, script, ...more }));
      return new Promise((resolve) => waiting.set(lastId, resolve));
    },
    /** The model as a page would hold it. Throws on a gap. */
    replica() {
      let [model, seq] = [new Replica(), 0];
      for (const frame of client.frames) {
        if (frame.type === "snapshot") model = new Replica({ element: frame.elements, link: frame.links });
        if (frame.type === "changes" && frame.seq !== seq + 1)
          throw new Error(`${frame.seq} follows ${seq}.`);
        for (const change of frame.changes ?? []) model.apply(change);
        seq = frame.seq ?? seq;
      }
      return model;
    },
  };
}

/** For headers and paths that `fetch` would not send as they are. */
export async function rawGet(server, path, headers) {
  const [response] = await once(
    request({ host: "127.0.0.1", port: server.port, path, headers }).end(),
    "response",
  );
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}
