import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

// Stands for many devices, one for each path. Those under /silent never answer, and /times tells when the others were asked.
const times: Record<string, number[]> = {};

const server = createServer(({ url = "" }, response) => {
  if (url.startsWith("/silent")) return;
  if (url === "/times") return void response.end(JSON.stringify(Object.values(times)));
  times[url] = [...(times[url] ?? []), performance.now()];
  response.end();
}).listen({ port: 0, host: "127.0.0.1", backlog: 2048 }, () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
});
