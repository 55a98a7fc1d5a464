import { credentialKinds } from "../../shared/devices/credential-kinds.ts";
import { type Settings, timeoutField } from "../../shared/devices/fields.ts";
import { unfitCredentials } from "../../shared/devices/sources.ts";
import type { Source } from "../../shared/model/device-records.ts";
import { quote } from "../../shared/syntax/literals.ts";
import type { Credentials } from "./credentials.ts";
import { type Device, type DeviceContext, type Driver, type Secrets, Unreadable } from "./driver.ts";

const drivers = import.meta.glob<Driver<Settings>>(["./drivers/*.ts", "!**/*.test.ts"], { import: "driver" });
const loaded = new Map<string, Driver<Settings>>();

async function load(name: string): Promise<Driver<Settings>> {
  const driver = await drivers[`./drivers/${name}.ts`]?.();
  if (!driver) throw new Unreadable(`This server has no driver named ${quote(name)}.`);
  loaded.set(name, driver);
  return driver;
}

const secretFields = credentialKinds.flatMap(({ fields }) => fields.filter(({ kind }) => kind === "secret"));
/** Hiding a shorter secret would give it away, by the holes in ordinary words. */
const shortestHidden = 4;

export const timeoutOf = ({ settings }: Source): number => Number(settings.timeout ?? timeoutField.default);

export const inSeconds = (ms: number): string => `${ms / 1000} s`;

/** One source's device, from its opening to its first failure. Once closed, nothing more is heard of it. */
export class Connection {
  readonly #source: Source;
  readonly #context: DeviceContext;
  readonly #secrets = new Set<string>();
  #device: Device | undefined;
  #work: AbortController | undefined;
  #isClosed = false;

  constructor(source: Source, credentials: Credentials, listener: Pick<DeviceContext, "report" | "fail">) {
    this.#source = source;
    this.#context = {
      everyMs: source.everyMs,
      credentials: (name) => this.#admit(name, credentials.secretsOf(name)),
      report: (readings, options) => void (this.#isClosed || listener.report(readings, options)),
      fail: (cause) => void (this.#isClosed || listener.fail(cause)),
    };
  }

  /** Ends within the source's time-out, whether or not the driver heeds the signal. `ifLate` joins that cause. */
  async use<Result>(
    work: (device: Device, signal: AbortSignal) => Promise<Result>,
    ifLate = "",
  ): Promise<Result> {
    const driver = loaded.get(this.#source.driver) ?? (await load(this.#source.driver));
    if (this.#isClosed) throw new Unreadable("The source was closed.");
    const controller = new AbortController();
    const { signal } = controller;
    const timeoutMs = timeoutOf(this.#source);
    const giveUp = (): void =>
      controller.abort(new Error(`No answer within ${inSeconds(timeoutMs)}. ${ifLate}`.trim()));
    // After a stall timers come first, while the answer may be waiting to be read.
    const timer = setTimeout(() => setImmediate(() => this.#work === controller && giveUp()), timeoutMs);
    this.#work = controller;
    try {
      return await new Promise((resolve, reject) => {
        signal.addEventListener("abort", () => reject(signal.reason));
        this.#device ??= driver.open(this.#source.settings, this.#context);
        work(this.#device, signal).then(resolve, reject);
      });
    } finally {
      clearTimeout(timer);
      this.#work = undefined;
    }
  }

  close(): void {
    this.#isClosed = true;
    this.#work?.abort(new Unreadable("The source was closed."));
    this.#device?.close();
    this.#device = undefined;
  }

  /** A library's or a device's own words might repeat what it was given. */
  withoutSecrets(text: string): string {
    return [...this.#secrets].reduce((rest, secret) => rest.replaceAll(secret, "(hidden)"), text);
  }

  #admit(name: string, secrets: Secrets): Secrets {
    const fault = unfitCredentials(this.#source, (each) => (each === name ? secrets.kind : undefined));
    if (fault) throw new Unreadable(fault);
    for (const field of secretFields) {
      const secret = secrets[field.name] ?? "";
      if (secret.length >= shortestHidden) this.#secrets.add(secret);
    }
    return secrets;
  }
}
