const meanings: Readonly<Record<number, string>> = {
  1: "the device does not support this kind of request",
  2: "the device has no such address; addresses count from 0",
  3: "the device does not accept this value or count",
  4: "the device failed while it handled the request",
  5: "the device needs more time",
  6: "the device is busy",
  8: "the device's memory is faulty",
  10: "the gateway has no path to the unit",
  11: "the gateway got no answer from the unit",
};

/** The device answered, and refused. */
export class ModbusException extends Error {
  readonly isFromGateway: boolean;

  constructor(code: number) {
    super(`${meanings[code] ?? "the device refused the request"} (exception ${code})`);
    this.isFromGateway = code === 10 || code === 11;
  }
}

/** One unit did not answer. Others behind the same address may. */
export class Silence extends Error {}
