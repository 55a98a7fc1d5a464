import type { Id } from "../../../shared/model/records.ts";
import { type Condition, conditionOf, isDown, loadClass, loadsOf } from "../../state/condition.ts";
import { dotPixels } from "../space/detail.ts";
import { halvesOf, type Route } from "../space/route.ts";
import type { Scene } from "../space/scene.ts";

/** One colour of the map as seen from afar. */
export interface Ink {
  readonly className: string;
  readonly isDotted?: boolean;
  /** The stroke's width in pixels. */
  width(scale: number, scene: Scene): number;
  /** What this ink draws for a record, if anything. */
  trace(id: Id, scene: Scene): Route | undefined;
}

const sparseUpTo = 1000;

function dots(className: string, width: Ink["width"], condition?: Condition): Ink {
  const trace: Ink["trace"] = (id, { records, places }) => {
    const [element, place] = [records.get("element", id), places.get(id)];
    return element && place && (!condition || conditionOf(element, records) === condition)
      ? [place]
      : undefined;
  };
  return { className, width, trace };
}

const dotWidth: Ink["width"] = (scale, { places }) =>
  Math.max(dotPixels(scale), places.size <= sparseUpTo ? 6 : 0);
const faultWidth: Ink["width"] = (scale, scene) => Math.max(6, dotWidth(scale, scene) + 2);
const haloWidth: Ink["width"] = (scale, scene) => faultWidth(scale, scene) + 8;

// What is abnormal is drawn over what is always there, so a reading never rewrites the large paths.
export const elementInks: readonly Ink[] = [
  dots("dots", dotWidth),
  dots("dots hollow", (scale, scene) => dotWidth(scale, scene) * 0.6, "waiting"),
  dots("dots switching halo", haloWidth, "switching"),
  dots("dots stale", (scale, scene) => faultWidth(scale, scene) + 3, "stale"),
  dots("dots hollow", (scale, scene) => faultWidth(scale, scene) - 1, "stale"),
  dots("dots high halo", haloWidth, "high"),
  dots("dots high", faultWidth, "high"),
  dots("dots off halo", haloWidth, "off"),
  dots("dots off", faultWidth, "off"),
];

function halves(className: string): Ink {
  const trace: Ink["trace"] = (id, { records, routes }) => {
    const [link, route] = [records.get("link", id), routes.get(id)];
    if (!link || !route) return undefined;
    const [forward, backward] = loadsOf(link, records).map((load) => loadClass(load) === className);
    if (!(forward || backward) || isDown(link, records)) return undefined;
    return forward && backward ? route : halvesOf(route)[forward ? 0 : 1];
  };
  return { className: `lines ${className}`, width: () => 2.5, trace };
}

export const linkInks: readonly Ink[] = [
  {
    className: "lines",
    // A line thinner than a pixel is a hairline, which is several times quicker to draw.
    width: (_scale, { routes }) => (routes.size <= sparseUpTo ? 1.25 : 0.95),
    trace: (id, { routes }) => routes.get(id),
  },
  { ...halves("stale"), isDotted: true },
  halves("high"),
];
