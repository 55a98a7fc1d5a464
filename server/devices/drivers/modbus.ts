import type { ModbusSettings } from "../../../shared/devices/drivers/modbus.ts";
import { type Point, pointsOf, sizeOf, wordOf } from "../../../shared/devices/modbus-points.ts";
import { decode, encode } from "../../../shared/devices/modbus-registers.ts";
import type { Command } from "../../../shared/devices/set-points.ts";
import type { PropertyValue, State } from "../../../shared/model/records.ts";
import type { Device, Driver, Readings } from "../driver.ts";
import { ModbusException, Silence } from "../modbus/failures.ts";
import { Line } from "../modbus/line.ts";
import type { Request } from "../modbus/session.ts";
import { type Span, spanOf, spansOf } from "../modbus/spans.ts";
import { tables } from "../modbus/tables.ts";
import { type Share, SharedConnections } from "../shared-connections.ts";

type Outcome = { readonly point: Point } & ({ readonly value: PropertyValue } | { readonly fault: string });

/** A request gets a third of the time-out, so that a poll can outlast a silent unit ahead of it in the line. */
const requestsPerTimeout = 3;

const lines = new SharedConnections<Line>();

class ModbusDevice implements Device {
  readonly #settings: ModbusSettings;
  readonly #points: readonly Point[];
  readonly #line: Share<Line>;
  /** These failed last time, and are read alone so that they cannot spoil their neighbours' request. */
  #suspects: readonly Point[] = [];

  constructor(settings: ModbusSettings) {
    const { host, port } = settings;
    this.#settings = settings;
    this.#points = pointsOf(settings);
    this.#line = lines.share(`${host.toLowerCase()} ${port}`, () => new Line(host, port));
  }

  async poll(signal: AbortSignal): Promise<Readings> {
    const sound = this.#points.filter((point) => !this.#suspects.includes(point));
    const outcomes = await this.#readAll([...spansOf(sound), ...this.#suspects.map(spanOf)], signal);
    const failed = outcomes.filter((outcome) => "fault" in outcome);
    const read = outcomes.filter((outcome) => "value" in outcome);
    this.#suspects = failed.map(({ point }) => point);
    const properties = Object.fromEntries(read.map(({ point, value }) => [point.property, value]));
    const [first] = failed;
    if (!first) return { properties };
    const { table, address, property } = first.point;
    const others = failed.length > 1 ? ` ${failed.length} readings are missing in all.` : "";
    return {
      properties,
      problem: `${tables[table].label} ${address} (${property}): ${first.fault}.${others}`,
    };
  }

  command(state: State, signal: AbortSignal): Promise<void> {
    const { commandCoil, commandRegister = 0, onValue, offValue } = this.#settings;
    const send: Request<unknown>["send"] = (client) =>
      commandCoil === undefined
        ? client.writeRegister(commandRegister, wordOf(state === "on" ? onValue : offValue))
        : client.writeCoil(commandCoil, state === "on");
    return this.#write(send, signal);
  }

  write({ reading, value }: Command, signal: AbortSignal): Promise<void> {
    const point = this.#points.find(({ property }) => property === reading) as Point;
    const { table, address } = point;
    if (table === "coil") return this.#write((client) => client.writeCoil(address, value === true), signal);
    // A longer value goes in one request, so that the device never holds half of it.
    const words = encode(point, value, this.#settings.wordOrder);
    const send: Request<unknown>["send"] = (client) =>
      words.length > 1
        ? client.writeRegisters(address, words)
        : client.writeRegister(address, Number(words[0]));
    return this.#write(send, signal);
  }

  close(): void {
    this.#line.release();
  }

  async #write(send: Request<unknown>["send"], signal: AbortSignal): Promise<void> {
    try {
      await this.#ask({ isWrite: true, send }, signal);
    } catch (error) {
      if (error instanceof ModbusException) throw new Error(`The write was refused: ${error.message}.`);
      if (error instanceof Silence) throw new Error(`${error.message} The write is not sent again.`);
      throw error;
    }
  }

  async #readAll(spans: readonly Span[], signal: AbortSignal): Promise<Outcome[]> {
    return (await Promise.all(spans.map((span) => this.#read(span, signal)))).flat();
  }

  async #read({ table, start, count, points }: Span, signal: AbortSignal): Promise<Outcome[]> {
    const send: Request<{ data: (number | boolean)[] }>["send"] = (client) =>
      client[tables[table].read](start, count);
    try {
      const { data } = await this.#ask({ isWrite: false, send }, signal);
      return points.map((point) => {
        const first = point.address - start;
        return this.#outcomeOf(point, data.slice(first, first + sizeOf(point)));
      });
    } catch (error) {
      if (!(error instanceof ModbusException)) throw error;
      // An exception does not say which address it is about.
      if (points.length > 1) return await this.#readAll(points.map(spanOf), signal);
      return points.map((point) => ({ point, fault: error.message }));
    }
  }

  #outcomeOf(point: Point, cells: readonly (number | boolean)[]): Outcome {
    const { wordOrder, commandRegister, onValue, offValue } = this.#settings;
    const value = decode(point, cells, wordOrder);
    if (typeof value === "boolean") return { point, value };
    if (!Number.isFinite(value)) return { point, fault: "it holds no number" };
    if (point.property !== "state") return { point, value };
    if (point.table !== "holdingRegister" || point.address !== commandRegister)
      return { point, value: value !== 0 };
    if (cells[0] === wordOf(onValue)) return { point, value: true };
    if (cells[0] === wordOf(offValue)) return { point, value: false };
    return { point, fault: `it holds ${value}, which means neither on nor off` };
  }

  #ask<Answer>(request: Pick<Request<Answer>, "isWrite" | "send">, signal: AbortSignal): Promise<Answer> {
    const { unit, timeout } = this.#settings;
    return this.#line.connection.ask({ ...request, unit, timeoutMs: timeout / requestsPerTimeout }, signal);
  }
}

export const driver: Driver<ModbusSettings> = { open: (settings) => new ModbusDevice(settings) };
