import { once } from "node:events";
import { createServer } from "node:http";
import { onTestFinished } from "vitest";

/**
 * A device on loopback. It answers with `json` and `status`, or not at all while `isSilent`.
 * `/on` and `/off` set `json.power` while it `obeys`.
 */
export async function startHttpDevice(json = {}) {
  const device = { json, status: 200, headers: {}, isSilent: false, obeys: true, requests: [] };
  const server = createServer(({ url, method, headers }, response) => {
    device.requests.push({ url, method, authorization: headers.authorization, at: performance.now() });
    if (device.isSilent) return;
    if (device.obeys && /^\/(on|off)$/.test(url)) device.json.power = url.slice(1);
    const body = typeof device.json === "string" ? device.json : JSON.stringify(device.json);
    response.writeHead(device.status, device.headers).end(body);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  const stop = () => server.close().closeAllConnections();
  onTestFinished(stop);
  return Object.assign(device, {
    port,
    url: `http://127.0.0.1:${port}/`,
    stop,
    resume: () => server.listen(port, "127.0.0.1"),
    commands: () =>
      device.requests.filter(({ url }) => url !== "/").map(({ method, url }) => `${method} ${url}`),
  });
}
