import { AddressRange } from "../../../shared/discovery/address-range.ts";
import {
  checkCredentialsExist,
  checkedCredentials,
  checkedPeriod,
  checkedPort,
  checkedPorts,
  checkedRate,
  checkedTimeout,
  checkHasProbes,
  type DiscoverySettings,
  defaultSettings,
} from "../../../shared/discovery/settings.ts";
import {
  fromData,
  fromText,
  isKindOf,
  type PrimitiveTable,
  type Slots,
  send,
  toArray,
  toBoolean,
  toData,
  toNumber,
  toSmallInteger,
  toText,
  type Value,
  wrongKind,
} from "../../smalltalk/smalltalk.ts";
import type { Stage } from "./stage.ts";

type Handle = Slots<"settings">;

const titleCharacters = 60;

const toMilliseconds = (value: Value): number =>
  isKindOf(value, "Duration")
    ? toNumber(send(value, "asMilliSeconds"))
    : wrongKind("a Duration, such as 2 seconds", value);

const readers: { readonly [Name in keyof DiscoverySettings]: (value: Value) => DiscoverySettings[Name] } = {
  range: (parts) => new AddressRange(toArray(parts).map(toText).join(", ")).text,
  ports: (ports) => checkedPorts(toArray(ports).map(toSmallInteger)),
  snmpPort: (port) => checkedPort(toSmallInteger(port)),
  credentials: (names) => checkedCredentials(toArray(names).map(toText)),
  rate: (rate) => checkedRate(toNumber(rate)),
  timeoutMs: (duration) => checkedTimeout(toMilliseconds(duration)),
  reverseNames: toBoolean,
  everyMs: (duration) => checkedPeriod(toMilliseconds(duration)),
};

const settingsOf = (self: Handle): DiscoverySettings => ({ range: "", ...Object(toData(self._settings)) });

export function primitives(stage: Stage): PrimitiveTable {
  return {
    "discovery.defaults": () => fromData(defaultSettings),
    "discovery.checked": (_self, name, value) => {
      const setting = toText(name);
      if (!Object.hasOwn(readers, setting)) return wrongKind("the name of a setting", name);
      return stage.write(() => fromData(readers[setting as keyof DiscoverySettings](value)));
    },
    "discovery.addressCount": (self: Handle) =>
      stage.write(() => new AddressRange(settingsOf(self).range).size),
    "discovery.checkedTitle": (self: Handle) =>
      stage.write(({ model }) => {
        const settings = settingsOf(self);
        const { text } = new AddressRange(settings.range);
        checkHasProbes(settings);
        checkCredentialsExist(model, settings.credentials);
        return fromText(text.length > titleCharacters ? `${text.slice(0, titleCharacters)}…` : text);
      }),
  };
}
