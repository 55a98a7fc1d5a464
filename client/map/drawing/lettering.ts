export interface Lettering {
  readonly text: string;
  readonly width: number;
}

/** As in the map's style sheet. */
const font = { weight: 500, size: 12 } as const;
const mostRemembered = 20_000;

const remembered = new Map<string, Lettering>();
const graphemes = new Intl.Segmenter();
let ruler: CanvasRenderingContext2D | null | undefined;

/** A canvas measures text without laying out the page. */
function widthOf(text: string): number {
  if (ruler === undefined) {
    ruler = document.createElement("canvas").getContext("2d");
    if (ruler) ruler.font = `${font.weight} ${font.size}px ${getComputedStyle(document.body).fontFamily}`;
  }
  return Math.ceil(ruler?.measureText(text).width ?? text.length * font.size * 0.6);
}

/** Names in a series differ at their ends, so it is the middle that is left out. */
function shortened(name: string, room: number): string {
  const letters = Array.from(graphemes.segment(name), ({ segment }) => segment);
  for (let kept = Math.min(letters.length - 1, Math.floor(room / 4)); kept > 1; kept--) {
    const tail = Math.ceil(kept / 3);
    const text = `${letters.slice(0, kept - tail).join("")}…${letters.slice(-tail).join("")}`;
    if (widthOf(text) <= room) return text;
  }
  return "…";
}

/** A name as the map writes it in `room` units, and the width that it then takes. */
export function lettering(name: string, room: number): Lettering {
  const key = `${room} ${name}`;
  const known = remembered.get(key);
  if (known) return known;
  if (remembered.size >= mostRemembered) remembered.clear();
  const text = widthOf(name) <= room ? name : shortened(name, room);
  const result = { text, width: widthOf(text) };
  remembered.set(key, result);
  return result;
}
