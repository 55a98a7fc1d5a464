import type { AddressInfo } from "node:net";
import { DatabaseSync } from "@photostructure/sqlite";
import { WebSocketServer } from "ws";

// The least that a durable broadcast can do: one synced write, then the frame to everyone.
const database = new DatabaseSync("relay.sqlite");
database.exec("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA wal_autocheckpoint = 200");
database.exec("CREATE TABLE last (id INTEGER PRIMARY KEY, frame)");
const write = database.prepare("INSERT OR REPLACE INTO last VALUES (1, ?)");

const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
server.on("listening", () => console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`));
server.on("connection", (socket) =>
  socket.on("message", (frame) => {
    write.run(String(frame));
    for (const client of server.clients) client.send(frame, { binary: false });
  }),
);
// This also keeps the database from being collected, which would close it under its statement.
server.on("close", () => database.close());
