export interface Share<Connection> {
  readonly connection: Connection;
  release(): void;
}

/** Gives all who ask for one key the same connection, and closes it when the last has left. */
export class SharedConnections<Connection extends { close(): void }> {
  readonly #open = new Map<string, { readonly connection: Connection; readonly shares: Set<object> }>();

  share(key: string, connect: () => Connection): Share<Connection> {
    const entry = this.#open.get(key) ?? { connection: connect(), shares: new Set<object>() };
    this.#open.set(key, entry);
    const share: Share<Connection> = {
      connection: entry.connection,
      release: () => {
        if (!entry.shares.delete(share) || entry.shares.size > 0) return;
        this.#open.delete(key);
        entry.connection.close();
      },
    };
    entry.shares.add(share);
    return share;
  }
}
