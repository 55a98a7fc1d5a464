import fc from "fast-check";
import { expect, test } from "vitest";
import { encodeLine, LineDecoder } from "./json-lines.ts";

test("messages come through whole, wherever the chunks are cut", () => {
  const texts = fc.array(
    fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("\n", "\0", "\u2028", "\uD800")),
  );
  fc.assert(
    fc.property(texts, fc.integer({ min: 1, max: 40 }), (sent, size) => {
      const bytes = Buffer.from(sent.map((text) => encodeLine({ text })).join(""));
      const decoder = new LineDecoder();
      const chunk = Buffer.alloc(size);
      const received = [];
      for (let start = 0; start < bytes.length; start += size) {
        received.push(...decoder.decode(chunk.subarray(0, bytes.copy(chunk, 0, start))));
      }
      expect(received.map(({ text }) => text)).toEqual(sent);
      expect(bytes.includes(0)).toBe(false);
    }),
    { seed: 4 },
  );
});
