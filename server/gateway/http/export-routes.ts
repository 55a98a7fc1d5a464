import { Refusal } from "../../../shared/refusal.ts";
import { networkIn, type Writer } from "../../exchange/export/writer.ts";
import { exportFormats, inSlices, writerFor } from "../../exchange/export/writers.ts";
import { HttpRefusal } from "../http-refusal.ts";
import type { ApiParts } from "./api-routes.ts";
import type { Call, Routes } from "./call.ts";

function writerAskedFor({ req }: Call): Writer {
  const format = req.query("format");
  if (!format)
    throw new HttpRefusal(400, `Give the format in the address, as ?format=${exportFormats.join("|")}.`);
  try {
    return writerFor(format, req.query("part"));
  } catch (error) {
    throw error instanceof Refusal ? new HttpRefusal(400, error.message) : error;
  }
}

export function addExportRoutes(routes: Routes, { signIn, records }: ApiParts): void {
  routes.get("/api/export", async (call) => {
    const { role } = signIn.require("viewer", call.env.incoming.headers);
    const { fileName, mediaType, write } = writerAskedFor(call);
    const { contents } = records();
    const network = networkIn(role === "admin" ? contents : { ...contents, binding: [] });
    const slices = inSlices(write(network));
    // A writer that refuses does so before its first text, while the status can still say so.
    const first = await slices.next();
    const body = new ReadableStream<Uint8Array>({
      start: (stream) => stream.enqueue(first.value),
      pull: async (stream) => {
        const { done, value } = await slices.next();
        if (done) stream.close();
        else stream.enqueue(value);
      },
    });
    return call.body(body, 200, {
      "Content-Type": mediaType,
      "Content-Disposition": `attachment; filename="${fileName}"`,
    });
  });
}
