/** The browser reads a download after the click has returned. */
const downloadMs = 60_000;

export function download(name: string, content: BlobPart): void {
  // With a type of text, some browsers would add `.txt` to the name.
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), downloadMs);
}
