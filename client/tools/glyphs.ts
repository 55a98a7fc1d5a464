import { html, type TemplateResult } from "lit";

const outlines = {
  close: "M4 4l8 8M12 4l-8 8",
  add: "M8 3v10M3 8h10",
  enlarge: "M9.5 2.5h4v4M13.5 2.5L9.5 6.5M6.5 13.5h-4v-4M2.5 13.5l4-4",
  shrink: "M13.5 6.5h-4v-4M9.5 6.5l4-4M2.5 9.5h4v4M6.5 9.5l-4 4",
  chevron: "M4 10l4-4 4 4",
  done: "M3 8.5l3.2 3.2L13 4.8",
  failed: "M4 4l8 8M12 4l-8 8",
  waiting: "M3.5 8h.01M8 8h.01M12.5 8h.01",
  edit: "M2.5 13.5l.8-3.3L11 2.5 13.5 5l-7.7 7.7z",
  run: "M4.5 2.8v10.4L13 8z",
} as const;

export function glyph(name: keyof typeof outlines): TemplateResult {
  return html`<svg class="glyph ${name}" viewBox="0 0 16 16" aria-hidden="true"><path d=${outlines[name]} /></svg>`;
}
