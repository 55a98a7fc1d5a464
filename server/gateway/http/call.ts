import type { HttpBindings } from "@hono/node-server";
import type { Context, Hono } from "hono";
import { HttpRefusal, tooLarge } from "../http-refusal.ts";

export type Routes = Hono<{ Bindings: HttpBindings }>;
export type Call = Context<{ Bindings: HttpBindings }>;

/** Refuses as soon as the limit is passed. The rest is read and dropped, so that the sender sees the answer. */
export function readBody({ env: { incoming } }: Call, what: string, limitBytes: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const declaredBytes = Number(incoming.headers["content-length"] ?? 0);
    const chunks: Buffer[] = [];
    let bytes = 0;
    const check = (): void => {
      if (Math.max(bytes, declaredBytes) <= limitBytes) return;
      chunks.length = 0;
      incoming.off("data", keep).resume();
      reject(tooLarge(what, limitBytes));
    };
    const keep = (chunk: Buffer): void => {
      chunks.push(chunk);
      bytes += chunk.length;
      check();
    };
    incoming.on("data", keep);
    incoming.on("end", () => resolve(Buffer.concat(chunks)));
    incoming.on("error", () => reject(new HttpRefusal(400, `${what} broke off before its end.`)));
    check();
  });
}

export function fileNameOf(call: Call): string {
  const name = call.req.query("name");
  if (!name) throw new HttpRefusal(400, "Give the file's name in the address, as ?name=FILE.");
  return name;
}
