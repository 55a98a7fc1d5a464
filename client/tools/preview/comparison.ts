import type { Change } from "../../../shared/model/changes.ts";
import type { Id, Kind } from "../../../shared/model/records.ts";

/** The other kinds carry times, or change without a script. */
const compared: ReadonlySet<Kind> = new Set(["element", "link", "code", "setting"]);
const readings = new Set(["usage", "usageForward", "usageBackward"]);
const idFields = new Set(["id", "from", "to"]);

/** Whether it is more than a reading, of which a live map has a steady stream. */
export function isEdit(change: Change): boolean {
  if (!compared.has(change.kind)) return false;
  return change.op !== "set" || Object.keys(change.fields).some((field) => !readings.has(field));
}

/** Each run draws new ids, so a new record goes by its place among the new ones. */
function fingerprinter(changes: readonly Change[]): (change: Change) => string {
  const added = changes.flatMap((change) => (change.op === "add" && isOnMap(change) ? change.record.id : []));
  const aliases = new Map(added.map((id, index) => [id as Id, `new ${index}`]));
  return (change) =>
    JSON.stringify(change, (field, value) => (idFields.has(field) && aliases.get(value)) || value);
}

const isOnMap = ({ kind }: Change): boolean => kind === "element" || kind === "link";

/** Whether the changes that arrived while a script ran for real are those that its preview showed. */
export function cameTrue(shown: readonly Change[], seen: readonly Change[]): boolean {
  const [ofShown, ofSeen] = [fingerprinter(shown), fingerprinter(seen)];
  const expected = new Set(shown.filter(({ kind }) => compared.has(kind)).map(ofShown));
  const actual = new Set(seen.map(ofSeen));
  return (
    [...expected].every((each) => actual.has(each)) &&
    seen.filter(isEdit).every((change) => expected.has(ofSeen(change)))
  );
}
