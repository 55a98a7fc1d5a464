import { deleteCookie, setCookie } from "hono/cookie";
import * as v from "valibot";
import type { SessionAnswer } from "../../../shared/protocol/answers.ts";
import { HttpRefusal } from "../http-refusal.ts";
import { cookieSeconds, type SignIn } from "../sign-in.ts";
import { type Routes, readBody } from "./call.ts";

const signInBody = v.pipe(v.string(), v.parseJson(), v.object({ token: v.string() }));
const mostSignInBytes = 4096;

export function addSessionRoutes(routes: Routes, signIn: SignIn, basePath: string): void {
  routes.get("/api/session", (call) => {
    const role = signIn.identify(call.env.incoming.headers)?.role ?? null;
    return call.json({ ok: true, role } satisfies SessionAnswer);
  });

  routes.post("/api/session", async (call) => {
    const body = v.safeParse(signInBody, String(await readBody(call, "The request", mostSignInBytes)));
    if (!body.success) throw new HttpRefusal(400, 'Send the token as JSON: {"token":"…"}.');
    setCookie(call, signIn.cookieName, signIn.cookieFor(body.output.token), {
      path: basePath,
      httpOnly: true,
      sameSite: "Strict",
      secure: call.env.incoming.headers.origin?.startsWith("https:") ?? false,
      maxAge: cookieSeconds,
    });
    return call.json({ ok: true, role: "admin" } satisfies SessionAnswer);
  });

  routes.delete("/api/session", (call) => {
    deleteCookie(call, signIn.cookieName, { path: basePath });
    return call.json({ ok: true, role: signIn.identify({})?.role ?? null } satisfies SessionAnswer);
  });
}
