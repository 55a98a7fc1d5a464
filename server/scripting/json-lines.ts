export const lineEnd = 0x0a;

/** JSON escapes line ends and zero bytes, so neither is ever inside a message. */
export function encodeLine(message: object): string {
  return `${JSON.stringify(message)}\n`;
}

/** Puts the chunks of a pipe back together as messages. */
export class LineDecoder<Message> {
  #begun: Buffer[] = [];

  /** Keeps no hold on the chunk, so the caller may fill it again. */
  decode(chunk: Buffer): Message[] {
    const messages: Message[] = [];
    let start = 0;
    for (let end = chunk.indexOf(lineEnd); end >= 0; end = chunk.indexOf(lineEnd, start)) {
      const tail = chunk.subarray(start, end);
      messages.push(
        JSON.parse(String(this.#begun.length > 0 ? Buffer.concat([...this.#begun, tail]) : tail)),
      );
      this.#begun = [];
      start = end + 1;
    }
    if (start < chunk.length) this.#begun.push(Buffer.from(chunk.subarray(start)));
    return messages;
  }
}
