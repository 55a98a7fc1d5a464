import { on, once } from "node:events";
import { WebSocket } from "ws";
import { residentMiB } from "./harness/memory.ts";
import { bearer, startServer } from "./harness/processes.ts";
import { median, type Row } from "./harness/report.ts";

const batch = 20;
const sampling = { every: 500, count: 10 };

/** Each has literals, names or selectors that no other has, so whatever the runner keeps of one shows. */
const shapes: readonly ((n: number) => string)[] = [
  (n) => `${n} + 4`,
  (n) => `| total${n} | total${n} := 0. #(1 2 ${n}) do: [ :each | total${n} := total${n} + each ]. total${n}`,
  (n) => `{ #key${n} -> 'value ${n}' } asDictionary size`,
  (n) => `[ nil selector${n} ] on: MessageNotUnderstood do: [ :error | ${n} ]`,
];

export async function measureScriptMemory(): Promise<Row[]> {
  const server = await startServer();
  const socket = new WebSocket(`${server.url.replace("http", "ws")}ws`, { headers: bearer });
  await once(socket, "message");
  const results = on(socket, "message");
  let sent = 0;

  /** The median of the last few samples, since memory rises and falls between collections. */
  async function memoryAfter(scripts: number): Promise<number> {
    const samples: number[] = [];
    while (sent < scripts) {
      for (let count = 0; count < batch; count++) {
        socket.send(
          JSON.stringify({ type: "eval", id: ++sent, script: shapes[sent % shapes.length]?.(sent) }),
        );
      }
      for (let count = 0; count < batch; count++) {
        const result = JSON.parse((await results.next()).value[0]);
        if (!result.ok) throw new Error(result.error.message);
      }
      if (sent % sampling.every === 0 && sent > scripts - sampling.every * sampling.count)
        samples.push(residentMiB(server.pid));
    }
    return median(samples);
  }

  const baseline = await memoryAfter(20_000);
  const ours = await memoryAfter(200_000);
  await server.stop();
  return [
    {
      what: "memory after 200,000 different scripts, against 20,000",
      unit: "MiB",
      ours,
      baseline,
      most: 1.1,
    },
  ];
}
