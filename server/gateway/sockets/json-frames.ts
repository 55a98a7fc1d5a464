import type { ServerMessage } from "../../../shared/protocol/messages.ts";
import type { Encoded } from "./connection.ts";

export function encodeJson(message: ServerMessage): Encoded {
  return [Buffer.from(JSON.stringify(message))];
}
