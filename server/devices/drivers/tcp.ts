import { once } from "node:events";
import { connect } from "node:net";
import type { TcpSettings } from "../../../shared/devices/drivers/tcp.ts";
import type { Driver } from "../driver.ts";
import { latencySince } from "../latency.ts";

export const driver: Driver<TcpSettings> = {
  open: ({ host, port }) => ({
    async poll(signal) {
      const start = performance.now();
      const socket = connect({ host, port });
      try {
        await once(socket, "connect", { signal });
        return { state: "on", properties: { latency: latencySince(start) } };
      } finally {
        socket.destroy();
      }
    },
    close() {},
  }),
};
