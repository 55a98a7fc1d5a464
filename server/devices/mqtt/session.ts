import { randomBytes } from "node:crypto";
import { connect, isIP, type Socket } from "node:net";
import { connect as connectSecurely } from "node:tls";
import { MqttClient } from "mqtt";
import { causeOfFailure, unsureFate } from "../causes.ts";
import { type Message, maxPayloadBytes } from "./subscription.ts";

const signInMs = 5000;
const keepAliveSeconds = 15;

/** By the return code of CONNACK. */
const refusals: Readonly<Record<number, string>> = {
  1: "it does not speak MQTT 3.1.1",
  2: "it does not accept our client identifier",
  3: "it is not available now",
  4: "the user name or password is wrong",
  5: "not authorised. Check the credentials",
};

export interface BrokerAddress {
  readonly host: string;
  readonly port: number;
  readonly isSecure: boolean;
  readonly username?: string;
  readonly password?: string;
}

export interface SessionEvents {
  signedIn(): void;
  received(message: Message): void;
  ended(problem: string, wasSignedIn: boolean): void;
}

/**
 * One connection to a broker, from sign-in to loss. Nothing outlives it: the library's own reconnecting
 * would send unacknowledged commands again, however late.
 */
export class Session {
  readonly #events: SessionEvents;
  readonly #socket: Socket;
  readonly #client: MqttClient;
  readonly #commandsInFlight = new Set<(problem: Error) => void>();
  #isSignedIn = false;
  #hasEnded = false;

  constructor(address: BrokerAddress, events: SessionEvents) {
    const { host, port, isSecure, ...signIn } = address;
    this.#events = events;
    const socket = connect({ host, port, noDelay: true });
    this.#socket = socket;
    const stream = isSecure
      ? connectSecurely({ socket, host, ...(isIP(host) ? {} : { servername: host }) })
      : socket;
    this.#client = new MqttClient(() => stream, {
      ...signIn,
      // A broker need not take more than 23 letters and digits.
      clientId: `webhmi${randomBytes(8).toString("hex")}`,
      reconnectPeriod: 0,
      resubscribe: false,
      connectTimeout: signInMs,
      keepalive: keepAliveSeconds,
      // The cache holds 65,536 buffers, which pays only for those who publish a lot.
      writeCache: false,
    });
    this.#client.on("connect", () => {
      this.#isSignedIn = true;
      events.signedIn();
    });
    // The flag is set only on what the broker kept from before the subscription.
    this.#client.on("message", (topic, payload, { retain }) => {
      if (this.#hasEnded) return;
      events.received({ topic, payload: payload.length > maxPayloadBytes ? null : payload, isLive: !retain });
    });
    this.#client.on("error", (error) => this.#end(this.#problemOf(error)));
    this.#client.on("close", () => this.#end(`The broker closed the connection.`));
  }

  get isSignedIn(): boolean {
    return this.#isSignedIn && !this.#hasEnded;
  }

  /** Readings need no more than QoS 0: with a clean session, a lost connection loses them either way. */
  subscribe(filter: string, answered: (isGranted: boolean) => void): void {
    this.#client.subscribe([filter], { qos: 0 }, (error, _granted, answer) => {
      if (answer) answered(!error);
    });
  }

  unsubscribe(filter: string): void {
    this.#client.unsubscribe(filter);
  }

  /** Settles when the broker has acknowledged the message. */
  publish(topic: string, payload: string, signal: AbortSignal): Promise<void> {
    // While the connection lasts, the system would go on trying to deliver the command.
    const giveUp = (): void => this.#end(`The broker did not answer in time.`);
    signal.addEventListener("abort", giveUp);
    return new Promise<void>((resolve, reject) => {
      this.#commandsInFlight.add(reject);
      this.#client.publish(topic, payload, { qos: 1, retain: false }, (error) => {
        // An error here means that the connection is ending, which reports it.
        if (error) return;
        this.#commandsInFlight.delete(reject);
        resolve();
      });
    }).finally(() => signal.removeEventListener("abort", giveUp));
  }

  close(): void {
    this.#end(`The broker is no longer in use.`);
  }

  #end(problem: string): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    // A reset discards what is not yet sent; an orderly close would still deliver it.
    if (this.#commandsInFlight.size > 0 && !this.#socket.destroyed) this.#socket.resetAndDestroy();
    this.#client.end(true);
    this.#socket.destroy();
    const unsure = new Error(`${problem} ${unsureFate}`);
    for (const reject of this.#commandsInFlight) reject(unsure);
    this.#events.ended(problem, this.#isSignedIn);
  }

  #problemOf(error: Error): string {
    const code = "code" in error ? error.code : undefined;
    if (typeof code === "string") return `The broker cannot be reached. ${causeOfFailure(error).text}`;
    if (code === undefined && /timeout/i.test(error.message)) return `The broker does not answer.`;
    const refusal = typeof code === "number" ? refusals[code] : undefined;
    if (refusal) return `The broker refused the sign-in: ${refusal}.`;
    return `The broker sent something that is not MQTT. Check the port.`;
  }
}
