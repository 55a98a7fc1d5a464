import { connect, type Socket } from "node:net";
import ModbusRTU from "modbus-serial";
import { ModbusException, Silence } from "./failures.ts";

/** The library numbers requests modulo 256, so the number of an unanswered one comes round again. */
const requestsUntilNumberRecurs = 255;
/** After so many, the connection itself may be dead, with neither side told. */
const maxSilencesInARow = 3;

export interface Request<Answer> {
  readonly unit: number;
  readonly timeoutMs: number;
  readonly isWrite: boolean;
  send(client: ModbusRTU): Promise<Answer>;
}

/** One TCP connection to a device or gateway, which carries one request at a time. */
export class Session {
  readonly #socket: Socket;
  readonly #client = new ModbusRTU();
  #fail: ((problem: Error) => void) | undefined;
  #requestsLeft = Number.POSITIVE_INFINITY;
  #silencesInARow = 0;

  constructor(host: string, port: number) {
    // The socket is ours because the library tells nobody when one breaks under a request.
    this.#socket = connect({ host, port, noDelay: true });
    this.#socket.on("error", (error) => this.#fail?.(error));
    this.#socket.on("close", () => this.#fail?.(new Error(`The device closed the connection.`)));
  }

  get isUsable(): boolean {
    return (
      this.#socket.readyState === "open" && this.#requestsLeft > 0 && this.#silencesInARow < maxSilencesInARow
    );
  }

  async open(timeoutMs: number): Promise<void> {
    const connected = new Promise((resolve) => this.#socket.once("connect", resolve));
    await this.#within(timeoutMs, connected, () => new Error(`The device does not answer.`));
    await this.#client.linkTCP(this.#socket, { port: this.#socket.remotePort ?? 0 });
  }

  async exchange<Answer>({ unit, timeoutMs, isWrite, send }: Request<Answer>): Promise<Answer> {
    this.#requestsLeft -= 1;
    this.#client.setID(unit);
    const answer = send(this.#client)
      .catch((error: unknown) => Promise.reject(this.#failureOf(error, unit)))
      .finally(() => {
        this.#silencesInARow = 0;
      });
    return await this.#within(timeoutMs, answer, () => {
      this.#silencesInARow += 1;
      this.#requestsLeft = Math.min(this.#requestsLeft, requestsUntilNumberRecurs);
      // A reset discards what is not yet sent, so that the system cannot deliver the write late.
      if (isWrite) this.#socket.resetAndDestroy();
      return new Silence(`Unit ${unit} does not answer.`);
    });
  }

  close(): void {
    this.#socket.destroy();
  }

  #within<Value>(timeoutMs: number, work: Promise<Value>, timedOut: () => Error): Promise<Value> {
    let timer: NodeJS.Timeout;
    let isOver = false;
    return new Promise<Value>((resolve, reject) => {
      this.#fail = reject;
      // After a stall timers come first, while the answer may be waiting to be read.
      timer = setTimeout(() => setImmediate(() => isOver || reject(timedOut())), timeoutMs);
      work.then(resolve, reject);
    }).finally(() => {
      isOver = true;
      clearTimeout(timer);
    });
  }

  #failureOf(error: unknown, unit: number): Error {
    const code = error instanceof Error && "modbusCode" in error ? Number(error.modbusCode) : undefined;
    if (code === undefined) {
      this.#requestsLeft = 0;
      return new Error(`The answer does not fit the request. Check that the device speaks Modbus TCP.`);
    }
    const exception = new ModbusException(code);
    return exception.isFromGateway
      ? new Silence(`Unit ${unit} cannot be reached: ${exception.message}.`)
      : exception;
  }
}
