import { quote } from "../../syntax/literals.ts";
import type { DriverSpec } from "../driver-spec.ts";
import { confirmWithinField, staleAfterField, timeoutField } from "../fields.ts";
import { stepsOf } from "../json-path.ts";

export interface HttpSettings {
  readonly url: string;
  readonly status?: number;
  readonly credentials?: string;
  readonly values: readonly { readonly path: string; readonly property: string }[];
  readonly onUrl?: string;
  readonly offUrl?: string;
  readonly commandMethod: string;
}

const url = { kind: "url", schemes: ["http", "https"] } as const;
const originOf = (address: string): string => address.toLowerCase().replace(/(\/\/[^/?#]*).*/, "$1");

/** Otherwise the state is whether the answer has a good status. */
export const readsState = ({ values }: HttpSettings): boolean =>
  values.some(({ property }) => property === "state");

function fault(settings: HttpSettings): string | undefined {
  const commands = [settings.onUrl, settings.offUrl].filter((each) => each !== undefined);
  if (commands.length === 1) return "Give both onUrl: and offUrl:, or neither.";
  // The credentials go with every request, and are meant for one device.
  if (commands.some((each) => originOf(each) !== originOf(settings.url)))
    return "A command's URL must have the scheme, host and port of the URL that is polled.";
  const bad = settings.values.find(({ path }) => !stepsOf(path));
  return bad && `${quote(bad.path.slice(0, 60))} is not a path such as 'fans[0].rpm'.`;
}

export const spec: DriverSpec<HttpSettings> = {
  name: "http",
  label: "HTTP",
  summary: "On while a URL answers with a good status. It can read values from JSON, and send commands.",
  className: "WebHMIHttp",
  creation: ["url"],
  fields: [
    { name: "url", label: "URL", ...url },
    {
      name: "status",
      label: "Expected status",
      hint: "Any from 200 to 399, if left out.",
      kind: "integer",
      min: 200,
      max: 599,
      optional: true,
    },
    {
      name: "credentials",
      label: "Credentials",
      kind: "credentials",
      kinds: ["password", "token"],
      optional: true,
    },
    timeoutField,
    {
      name: "values",
      label: "JSON values",
      kind: "rows",
      fields: [
        { name: "path", label: "Path", kind: "text", example: "fans[0].rpm" },
        { name: "property", label: "Property", kind: "property" },
      ],
    },
    { name: "onUrl", label: "URL to switch on", ...url, optional: true },
    { name: "offUrl", label: "URL to switch off", ...url, optional: true },
    {
      name: "commandMethod",
      label: "Command method",
      kind: "choice",
      choices: ["POST", "PUT", "GET"],
      default: "POST",
    },
    confirmWithinField,
    staleAfterField,
  ],
  address: (settings) => settings.url,
  gives: ({ values }) => ["state", "latency", ...values.map(({ property }) => property)],
  silenceMeansOff: (settings) => !readsState(settings),
  hasCommand: ({ onUrl }) => onUrl !== undefined,
  fault,
};
