import * as v from "valibot";
import { checkedSource, linksMeasuredBy, titleOf, withSource } from "../../../shared/devices/sources.ts";
import type { BindingRecord, Source } from "../../../shared/model/device-records.ts";
import { defaultType, typeNamed } from "../../../shared/model/element-types.ts";
import {
  type ElementRecord,
  type Id,
  type LinkRecord,
  newElement,
  newLink,
} from "../../../shared/model/records.ts";
import type { PlainData } from "../../../shared/protocol/tool-messages.ts";
import { Refusal } from "../../../shared/refusal.ts";
import { excerpt, type Place } from "../file-refusal.ts";
import type { NetworkBuilder } from "../network-builder.ts";
import { SourceText } from "../source-text.ts";
import { DataReader } from "./data-reader.ts";
import { withLinksRenumbered } from "./measured-links.ts";
import { signature } from "./notations.ts";
import { isMap, shapes } from "./shapes.ts";

interface FileParts {
  readonly caster?: PlainData | undefined;
  readonly elements: readonly PlainData[];
  readonly links: readonly PlainData[];
}

/** Reads our own JSON or STON. A link's id is its place in the list, from 1, and the elements' ids follow. */
export class NativeReader {
  readonly #source: SourceText;
  readonly #network: NetworkBuilder;
  readonly #data: DataReader;

  constructor(text: string, network: NetworkBuilder) {
    this.#source = new SourceText(text);
    this.#network = network;
    this.#data = new DataReader(this.#source, (cause, place) => network.refusal(cause, place));
  }

  read(): void {
    const file = this.#file(this.#data.read());
    const given = file.elements.map((data) => this.#shaped(shapes.element, data, "element"));
    const elements = given.map((fields, index): ElementRecord => {
      const type = typeNamed(fields.type ?? defaultType.type);
      return newElement({ id: file.links.length + index + 1, ...type, ...fields });
    });
    const ids = new Map(elements.map(({ name, id }) => [name, id]));
    const links = file.links.map((data, index) => this.#link(data, index + 1, ids));
    const bindings = given.flatMap(({ sources = [] }, index): BindingRecord[] => {
      const id = file.links.length + index + 1;
      return sources.length > 0 ? [{ id, sources: this.#sources(sources, id, links) }] : [];
    });
    this.#network.keepExactly({
      elements,
      links,
      ...(file.caster !== undefined && { caster: this.#shaped(shapes.caster, file.caster, "caster") }),
      bindings: (idOnMap) =>
        bindings.map(({ id, sources }) => ({
          id: idOnMap(id) as Id,
          sources: withLinksRenumbered(sources, idOnMap),
        })),
      placeOf: (id) => this.#placeOf([...file.links, ...file.elements][id - 1]),
    });
  }

  /** The version comes first, since it explains whatever else is strange. */
  #file(data: PlainData): FileParts {
    if (!isMap(data) || data.format !== signature.format) {
      throw this.#refusal(
        `This is not a network from WebHMI, whose 'format' is '${signature.format}'.`,
        data,
      );
    }
    if (data.version !== signature.version) {
      const cause =
        Number(data.version) > signature.version
          ? "A newer WebHMI wrote this file"
          : "Its 'version' is wrong";
      throw this.#refusal(`${cause}: this one reads version ${signature.version}.`, data);
    }
    const file = { elements: [], links: [], ...this.#shaped(shapes.file, data, "file") };
    this.#network.checkRoom("elements", file.elements.length);
    this.#network.checkRoom("links", file.links.length);
    return file;
  }

  #link(data: PlainData, id: Id, ids: ReadonlyMap<string, Id>): LinkRecord {
    const fields = this.#shaped(shapes.link, data, "link");
    const end = (name: string): Id => {
      const found = ids.get(name);
      if (found !== undefined) return found;
      throw this.#refusal(`This link leads to ${excerpt(name)}, but no element has that name.`, data);
    };
    return newLink({ ...fields, id, from: end(fields.from), to: end(fields.to) });
  }

  #sources(given: readonly PlainData[], element: Id, links: readonly LinkRecord[]): Source[] {
    const sources = given.reduce<Source[]>((earlier, data) => {
      const { driver, settings, everyMs } = this.#shaped(shapes.source, data, "source");
      try {
        const source = checkedSource(driver, settings, everyMs);
        const stray = linksMeasuredBy(source).find(
          (id) => ![links[id - 1]?.from, links[id - 1]?.to].includes(element),
        );
        if (stray === undefined) return withSource(earlier, source);
        throw new Refusal(
          "InvalidValue",
          `This source measures link ${stray}, which is not one of its element's.`,
        );
      } catch (error) {
        throw error instanceof Refusal ? this.#refusal(error.message, data) : error;
      }
    }, []);
    for (const source of sources) {
      this.#network.warnings.add(
        "Devices that the server polls as soon as their elements are added",
        titleOf(source),
      );
    }
    return sources;
  }

  #shaped<Shape extends v.GenericSchema>(shape: Shape, data: PlainData, what: string): v.InferOutput<Shape> {
    if (!isMap(data))
      throw this.#refusal(
        `Each ${what} must be a map in braces, and ${excerpt(JSON.stringify(data))} is not.`,
        data,
      );
    const { success, output, issues } = v.safeParse(shape, data, { abortEarly: true });
    if (success) return output;
    const [{ path, message }] = issues;
    throw this.#refusal(`This ${what}'s ${excerpt(String(path?.[0].key))} ${message}.`, data);
  }

  #placeOf(data: PlainData = null): Place | undefined {
    const offset = this.#data.offsets.get(data);
    return offset === undefined ? undefined : this.#source.place(offset);
  }

  #refusal(cause: string, data: PlainData): Refusal {
    return this.#network.refusal(cause, this.#placeOf(data));
  }
}
