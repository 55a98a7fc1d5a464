import { Refusal } from "../../shared/refusal.ts";

export const mediaTypes: ReadonlyMap<string, string> = new Map([
  [".svg", "image/svg+xml"],
  [".png", "image/png"],
  [".jpg", "image/jpeg"],
  [".jpeg", "image/jpeg"],
  [".gif", "image/gif"],
  [".webp", "image/webp"],
  [".avif", "image/avif"],
  [".bmp", "image/bmp"],
  [".ico", "image/x-icon"],
]);

/** How each format's first bytes look, in hexadecimal. */
const signatures: readonly (readonly [extension: string, start: RegExp])[] = [
  [".png", /^89504e470d0a1a0a/],
  [".jpg", /^ffd8ff/],
  [".gif", /^474946383[79]61/],
  [".webp", /^52494646.{8}57454250/],
  [".avif", /^.{8}6674797061766966/],
  [".bmp", /^424d.{8}00000000/],
  [".ico", /^00000100/],
];

/** The extension that fits what the bytes are, whatever the file was called. */
export async function extensionOf(name: string, bytes: Buffer): Promise<string> {
  const start = bytes.toString("hex", 0, 16);
  const extension = signatures.find(([, signature]) => signature.test(start))?.[0];
  if (extension) return extension;
  if (!/\.svg$/i.test(name) && !bytes.includes("<svg")) {
    throw new Refusal("InvalidImage", `${name} is not an image. Choose an SVG, PNG, JPEG, GIF or WebP file.`);
  }
  const { checkSvg } = await import("./svg-check.ts");
  checkSvg(name, bytes);
  return ".svg";
}
