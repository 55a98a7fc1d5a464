import { limits } from "../../../shared/limits.ts";
import {
  fromText,
  instantiate,
  isKindOf,
  type PrimitiveTable,
  signal,
  toSmallInteger,
  toText,
  type Value,
  wrongKind,
} from "../../smalltalk/smalltalk.ts";
import type { Effect } from "../effects.ts";
import type { ClientDescription } from "../runner-messages.ts";
import type { Handle } from "./handles.ts";
import type { Stage } from "./stage.ts";

function fromClient({ id, role, address, protocol }: ClientDescription): Value {
  const client = instantiate<keyof ClientDescription>("WebHMIClient");
  client._id = id;
  client._role = role;
  client._address = fromText(address);
  client._protocol = protocol;
  return client;
}

function toClientId(value: Value): number {
  if (!isKindOf(value, "WebHMIClient")) wrongKind("one of WebHMIServer clients", value);
  return toSmallInteger((value as Handle)._id);
}

export function primitives(stage: Stage): PrimitiveTable {
  const afterCommit = (effect: Effect): void => stage.write((transaction) => transaction.afterCommit(effect));

  return {
    "server.clearTranscript": () => afterCommit({ name: "clearTranscript" }),
    "server.clients": () => stage.clients.map(fromClient),
    "server.listen": (_class, value) => {
      const port = toSmallInteger(value);
      if (port < 1 || port > 65_535) signal("InvalidValue", `A port is from 1 to 65535, and ${port} is not.`);
      afterCommit({ name: "listen", port });
    },
    "server.notice": (_class, value) => {
      const text = toText(value);
      if (text.length > limits.textCharacters) {
        signal(
          "LimitExceeded",
          `An event can have at most ${limits.textCharacters.toLocaleString("en")} characters.`,
        );
      }
      afterCommit({ name: "notice", text });
    },
    "element.info": (self: Handle) =>
      afterCommit({ name: "info", element: stage.element(self).id, client: null }),
    "element.infoTo": (self: Handle, client) =>
      afterCommit({ name: "info", element: stage.element(self).id, client: toClientId(client) }),
  };
}
