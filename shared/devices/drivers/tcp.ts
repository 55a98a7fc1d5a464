import type { DriverSpec } from "../driver-spec.ts";
import { hostField, portField, staleAfterField, timeoutField } from "../fields.ts";

export interface TcpSettings {
  readonly host: string;
  readonly port: number;
}

export const spec: DriverSpec<TcpSettings> = {
  name: "tcp",
  label: "TCP",
  summary: "On while a port takes connections, with the time that connecting takes.",
  className: "WebHMITcp",
  creation: ["host", "port"],
  fields: [hostField, portField, timeoutField, staleAfterField],
  address: ({ host, port }) => `${host}:${port}`,
  gives: () => ["state", "latency"],
  silenceMeansOff: () => true,
};
