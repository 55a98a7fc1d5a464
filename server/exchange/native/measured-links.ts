import { specOf } from "../../../shared/devices/driver-specs.ts";
import type { Field, Settings } from "../../../shared/devices/fields.ts";
import type { Source } from "../../../shared/model/device-records.ts";
import type { Id } from "../../../shared/model/records.ts";

type Renumber = (link: Id) => Id | undefined;

/** Answers nothing if the settings cannot do without a link that has gone. */
function renumbered(fields: readonly Field[], settings: Settings, renumber: Renumber): Settings | undefined {
  const result = { ...settings };
  for (const field of fields) {
    const value = settings[field.name];
    if (value === undefined) continue;
    if (field.kind === "rows") {
      result[field.name] = (value as Settings[]).flatMap(
        (row) => renumbered(field.fields, row, renumber) ?? [],
      );
    } else if (field.kind === "link") {
      const link = renumber(value as Id);
      if (link !== undefined) result[field.name] = link;
      else if (field.optional) delete result[field.name];
      else return undefined;
    }
  }
  return result;
}

/** Sources name the links that they measure: on the map by id, and in a file by their place in its list. */
export function withLinksRenumbered(sources: readonly Source[], renumber: Renumber): Source[] {
  return sources.flatMap(({ driver, settings: given, everyMs }) => {
    const settings = renumbered(specOf(driver).fields, given, renumber);
    return settings ? { driver, settings, everyMs } : [];
  });
}
