export const discoveryLimits = {
  addresses: 65_536,
  rangeCharacters: 20_000,
  ports: 64,
  credentials: 8,
  /** Probes a second. */
  rate: 5000,
  /** Of all discoveries together. A process may usually have 1,024 descriptors, and pages and drivers need theirs. */
  openSockets: 400,
  shortestTimeoutMs: 10,
  longestTimeoutMs: 30_000,
} as const;
