import { Agent, request } from "node:http";
import { bearer, type Running, startPeer, startServer } from "./harness/processes.ts";
import type { Row } from "./harness/report.ts";
import { inTurns } from "./harness/turns.ts";

/** Node's own client on a kept connection: `fetch` would add the same cost to both sides, and flatter the ratio. */
function timerFor(
  { url }: Running,
  agent: Agent,
  expected: (number: number) => string,
): () => Promise<number> {
  let count = 0;
  return () =>
    new Promise((resolve, reject) => {
      const number = ++count;
      const sentAt = performance.now();
      const call = request(`${url}api/eval`, { method: "POST", headers: bearer, agent }, (response) => {
        let body = "";
        response.on("data", (chunk) => (body += chunk));
        response.on("end", () => {
          if (body.includes(expected(number))) resolve(performance.now() - sentAt);
          else reject(new Error(`The answer was ${body}.`));
        });
      });
      call.on("error", reject).end(`${number} + 4`);
    });
}

export async function measureRoundTrip(): Promise<Row[]> {
  const [server, echo] = await Promise.all([startServer(), startPeer("echo")]);
  const agent = new Agent({ keepAlive: true });
  const medians = await inTurns(
    { rounds: 30, each: 1000 },
    timerFor(server, agent, (number) => `"value":"${number + 4}"`),
    timerFor(echo, agent, (number) => `${number} + 4`),
  );
  agent.destroy();
  await Promise.all([server.stop(), echo.stop()]);
  return [
    {
      what: "a one-line script's round trip, median, against an HTTP echo",
      unit: "ms",
      ...medians,
      most: 2.5,
    },
  ];
}
