import type { Outsiders } from "../../smalltalk/image/image.ts";
import type { Stage } from "./stage.ts";

/** Elements and links are stored as their ids, and come back as the very objects that scripts get for them. */
export function outsidersOf({ elements, links }: Stage): Outsiders {
  const handlesOf = { element: elements, link: links };
  return {
    nameOf(value) {
      const element = elements.idOfOwn(value);
      if (element !== undefined) return ["element", element];
      const link = links.idOfOwn(value);
      return link === undefined ? undefined : ["link", link];
    },
    named: (kind, id) => (kind === "element" || kind === "link" ? handlesOf[kind].of(Number(id)) : undefined),
  };
}
