import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test, vi } from "vitest";
import { fetchFile } from "./remote-server.ts";

async function fileFrom(respond) {
  vi.stubEnv("WEBHMI_ADMIN_TOKEN", "a-token-that-is-long-enough");
  const server = createServer((_request, response) => respond(response));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    vi.unstubAllEnvs();
    server.close().closeAllConnections();
  });
  const url = new URL(`http://127.0.0.1:${server.address().port}/`);
  return text(await fetchFile({ url, data: "none" }, "api/export"));
}

test("a file that breaks off is refused", async () => {
  const file = fileFrom((response) => {
    response.setHeader("Content-Disposition", "attachment");
    response.write("half", () => response.socket.end());
  });
  await expect(file).rejects.toThrow("did not send the whole file");
});

test("another server's page is not taken for the file", async () => {
  await expect(fileFrom((response) => response.end("<p>Welcome"))).rejects.toThrow("not as WebHMI does");
});
