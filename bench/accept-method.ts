import { smalltalk } from "../shared/syntax/literals.ts";
import { startServer } from "./harness/processes.ts";
import type { Row } from "./harness/report.ts";
import { timed } from "./harness/timed.ts";
import { inTurns } from "./harness/turns.ts";

export async function measureAcceptMethod(): Promise<Row[]> {
  const server = await startServer();
  await server.run(`Object subclass: #Pump instanceVariableNames: 'speed' classVariableNames: '' package: 'Plant'.
    WebHMIElement new createElement: 'r1' withType: WebHMIElementType router`);
  // Each script differs, so that no cache can answer it.
  let count = 0;
  let source: string | null = null;
  const accept = () => {
    const before = source;
    source = `isFast ^ speed notNil and: [ speed > ${++count} ]`;
    return server.run(smalltalk`Pump compile: ${source} classified: 'testing' ifSourceIs: ${before}`.text);
  };
  const edit = () => server.run(`(WebHMIElement named: 'r1') xPos: ${++count} yPos: 80`);
  const medians = await inTurns({ rounds: 10, each: 100 }, timed(accept), timed(edit));
  await server.stop();
  return [
    { what: "accepting a method against a one-line edit script, median", unit: "ms", ...medians, most: 5 },
  ];
}
