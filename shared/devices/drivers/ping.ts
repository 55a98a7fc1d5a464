import type { DriverSpec } from "../driver-spec.ts";
import { hostField, staleAfterField, timeoutField } from "../fields.ts";

export interface PingSettings {
  readonly host: string;
  readonly timeout: number;
}

export const spec: DriverSpec<PingSettings> = {
  name: "ping",
  label: "Ping",
  summary: "On while a host answers a ping, with the time of the round trip.",
  className: "WebHMIPing",
  creation: ["host"],
  fields: [hostField, timeoutField, staleAfterField],
  address: ({ host }) => host,
  gives: () => ["state", "latency"],
  silenceMeansOff: () => true,
};
