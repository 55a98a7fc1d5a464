import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo, Socket } from "node:net";
import { Refusal } from "../../shared/refusal.ts";
import { causeOf, logFault } from "../faults.ts";
import type { Service } from "../session/session-manager.ts";

export interface Doorway {
  request(request: IncomingMessage, response: ServerResponse): void;
  upgrade(request: IncomingMessage, socket: Socket, head: Buffer): void;
}

const mostPorts = 16;

const causes: Record<string, string> = {
  EADDRINUSE: "the port is already in use. Stop what is using it, or choose another port",
  EACCES: "this user may not open that port. Choose one above 1023",
  EADDRNOTAVAIL: "that is not an address of this machine",
  ENOTFOUND: "that host is not known",
};

/**
 * The ports that the server listens on. The first is bound early, so that a port in use stops a start
 * before anything is written; requests wait until the doorway opens.
 */
export class Ports implements Service {
  readonly #host: string;
  readonly #firstPort: number;
  readonly #servers = new Map<number, Server>();
  #open: (doorway: Doorway) => void = () => {};
  readonly #doorway = new Promise<Doorway>((resolve) => {
    this.#open = resolve;
  });

  constructor(host: string, port: number) {
    this.#host = host;
    this.#firstPort = port;
  }

  /** Where a browser on this machine finds the first port. */
  get origin(): string {
    const [port] = this.#servers.keys();
    const host = { "0.0.0.0": "127.0.0.1", "::": "::1" }[this.#host] ?? this.#host;
    return `http://${host.includes(":") ? `[${host}]` : host}:${port}`;
  }

  async start(): Promise<void> {
    await this.listenOn(this.#firstPort);
  }

  stop(): void {
    for (const port of this.#servers.keys()) this.#close(port);
  }

  open(doorway: Doorway): void {
    this.#open(doorway);
  }

  /** Answers how to take it back. */
  async listenOn(port: number): Promise<() => void> {
    if (this.#servers.has(port)) return () => {};
    if (this.#servers.size >= mostPorts) {
      throw new Refusal("LimitExceeded", `The server can listen on at most ${mostPorts} ports.`);
    }
    const server = this.#createServer();
    try {
      await once(server.listen({ port, host: this.#host, backlog: 2048 }), "listening");
    } catch (error) {
      const cause = causes[(error as NodeJS.ErrnoException).code ?? ""] ?? causeOf(error);
      throw new Refusal("PortUnavailable", `Cannot listen on ${this.#host} port ${port}: ${cause}.`);
    }
    const bound = (server.address() as AddressInfo).port;
    server.on("error", (error) => logFault(`Port ${bound}`, error));
    this.#servers.set(bound, server);
    return () => this.#close(bound);
  }

  #createServer(): Server {
    return createServer()
      .on("request", (request, response) =>
        this.#doorway.then((doorway) => doorway.request(request, response)),
      )
      .on("upgrade", (request, socket: Socket, head) => {
        // Node stops watching an upgraded socket, and an unwatched error would end the process.
        socket.on("error", () => socket.destroy());
        this.#doorway.then((doorway) => doorway.upgrade(request, socket, head));
      });
  }

  #close(port: number): void {
    this.#servers.get(port)?.close().closeAllConnections();
    this.#servers.delete(port);
  }
}
