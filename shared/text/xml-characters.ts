const nonXml = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** XML 1.0 cannot hold most control characters, even as references. Each becomes the replacement character. */
export function withoutNonXml(text: string): string {
  return text.replace(nonXml, "\uFFFD");
}
