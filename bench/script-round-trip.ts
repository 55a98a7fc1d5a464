import { Agent, request } from "node:http";
import { bearer, type Running, startPeer, startServer } from "./harness/processes.ts";
import type { Row } from "./harness/report.ts";
import { inTurns } from "./harness/turns.ts";

type Client = (url: string, body: string) => Promise<string>;

const agent = new Agent({ keepAlive: true });

const byFetch: Client = async (url, body) =>
  (await fetch(url, { method: "POST", headers: bearer, body })).text();

const byRequest: Client = (url, body) =>
  new Promise((resolve, reject) => {
    const call = request(url, { method: "POST", headers: bearer, agent }, (response) => {
      const chunks: Buffer[] = [];
      response.on("data", (chunk) => chunks.push(chunk)).on("end", () => resolve(chunks.join("")));
    });
    call.on("error", reject).end(body);
  });

function timerFor(
  post: Client,
  { url }: Running,
  expected: (number: number) => string,
): () => Promise<number> {
  let number = 0;
  return async () => {
    const sentAt = performance.now();
    const answer = await post(`${url}api/eval`, `${++number} + 4`);
    const ms = performance.now() - sentAt;
    if (!answer.includes(expected(number))) throw new Error(`The answer was ${answer}.`);
    return ms;
  };
}

/** A client's own cost falls on both sides, so the ratio depends on the client. The target is for the commands' one. */
export async function measureRoundTrip(): Promise<Row[]> {
  const [server, echo] = await Promise.all([startServer(), startPeer("echo")]);
  const mediansBy = (post: Client) =>
    inTurns(
      { rounds: 20, each: 500 },
      timerFor(post, server, (number) => `"value":"${number + 4}"`),
      timerFor(post, echo, (number) => `${number} + 4`),
    );
  const what = "a one-line script's round trip against an HTTP echo, median";
  const rows = [
    { what: `${what}, by fetch`, unit: "ms", ...(await mediansBy(byFetch)), most: 2.5 },
    { what: `${what}, by node:http`, unit: "ms", ...(await mediansBy(byRequest)) },
  ];
  agent.destroy();
  await Promise.all([server.stop(), echo.stop()]);
  return rows;
}
