import type { PlainData } from "../../../shared/protocol/tool-messages.ts";
import type { Credentials } from "../../devices/credentials.ts";
import { HttpRefusal } from "../http-refusal.ts";
import type { SignIn } from "../sign-in.ts";
import { type Call, type Routes, readBody } from "./call.ts";

export interface CredentialParts {
  readonly signIn: SignIn;
  readonly credentials: Credentials;
}

const mostBytes = 16_384;

function parse(body: Buffer): PlainData {
  try {
    return JSON.parse(body.toString());
  } catch {
    // The parser's own message would quote the secrets.
    throw new HttpRefusal(400, 'Send the credentials as JSON, such as {"kind":"token","token":"…"}.');
  }
}

export function addCredentialRoutes(routes: Routes, { signIn, credentials }: CredentialParts): void {
  const admit = (call: Call): unknown => signIn.require("admin", call.env.incoming.headers);

  routes.get("/api/credentials", (call) => {
    admit(call);
    return call.json({ ok: true, credentials: credentials.list() });
  });

  routes.post("/api/credentials/:name", async (call) => {
    admit(call);
    credentials.set(call.req.param("name"), parse(await readBody(call, "The request", mostBytes)));
    return call.json({ ok: true });
  });

  routes.delete("/api/credentials/:name", (call) => {
    admit(call);
    credentials.remove(call.req.param("name"));
    return call.json({ ok: true });
  });
}
