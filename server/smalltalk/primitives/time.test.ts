import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import { TestScripts } from "../test-scripts.ts";

const scripts = new TestScripts();
const options = { seed: 1, numRuns: 200 };
const moments = fc.date({ min: new Date("0001-01-02"), max: new Date("9999-12-30"), noInvalidDate: true });

afterEach(() => {
  vi.restoreAllMocks();
});

describe("dates and times", () => {
  it("agree with JavaScript's calendar", () => {
    const property = fc.property(moments, (moment) => {
      const fields = "{ m year. m month. m dayOfMonth. m dayOfWeek. m hour. m minute. m second }";
      const expected = [
        moment.getUTCFullYear(),
        moment.getUTCMonth() + 1,
        moment.getUTCDate(),
        moment.getUTCDay() + 1,
        moment.getUTCHours(),
        moment.getUTCMinutes(),
        moment.getUTCSeconds(),
      ];
      const source = `m := DateAndTime unixEpoch + ${moment.getTime()} milliSeconds. ${fields}`;
      expect(scripts.print(source)).toBe(`#(${expected.join(" ")})`);
      expect(scripts.print(`m = '${moment.toISOString()}' asDateAndTime`)).toBe("true");
    });
    fc.assert(property, options);
  });

  it("print a moment in any offset so that it, its date and its time read back", () => {
    const property = fc.property(moments, fc.integer({ min: -1439, max: 1439 }), (moment, minutes) => {
      const printed = scripts.print(
        `m := '${moment.toISOString()}' asDateAndTime offset: ${minutes} minutes`,
      );
      expect(Date.parse(printed)).toBe(moment.getTime());
      expect(scripts.print(`'${printed}' asDateAndTime`)).toBe(printed);
      const readsBack = "[ :each | (each class fromString: each printString) = each ]";
      expect(scripts.print(`{ m asDate. m asTime } collect: ${readsBack}`)).toBe("#(true true)");
    });
    fc.assert(property, options);
  });

  it("print a duration so that it reads back", () => {
    const property = fc.property(fc.bigInt(-(10n ** 20n), 10n ** 20n), (count) => {
      expect(scripts.print(`${count} nanoSeconds printString asDuration asNanoSeconds`)).toBe(String(count));
    });
    fc.assert(property, options);
  });

  it("follow the server's clock and offset", () => {
    vi.spyOn(Date, "now").mockReturnValue(Date.parse("2031-03-09T20:00:00.25Z"));
    vi.spyOn(Date.prototype, "getTimezoneOffset").mockReturnValue(-330);
    expect(scripts.print("DateAndTime now")).toBe("2031-03-10T01:30:00.25+05:30");
    expect(scripts.print("Date today")).toBe("10 March 2031");
    expect(scripts.print("Time now")).toBe("1:30:00.25 am");
    expect(scripts.print("'2031-01-01 08:00' asDateAndTime asUTC")).toBe("2031-01-01T02:30:00+00:00");
  });

  it.each([
    ["Date year: 2031 month: 2 day: 29", "DateError", "February 2031 has no day 29"],
    ["'2031-13-01' asDate", "DateError", "no month 13"],
    ["'soon' asDate", "DateError", "a date such as"],
    ["'24:30' asTime", "DateError", "a time such as"],
    ["'2031-03-09T06:40Z!' asDateAndTime", "DateError", "a moment such as"],
    ["'5 minutes' asDuration", "DateError", "a duration such as"],
    ["DateAndTime now offset: 24 hours", "DateError", "less than a day"],
    ["DateAndTime now < 5", "Error", "a Date or a DateAndTime"],
    ["5 minutes + 3", "Error", "Expected a Duration"],
    ["3 + 5 minutes", "Error", "Give the number a unit"],
    ["5 minutes * 2 minutes", "Error", "Expected a number"],
    ["5 seconds wait", "NotSupported", "another script later"],
  ])("say what is wrong with %s", (source, errorClass, words) => {
    expect(scripts.failure(source)).toMatchObject({
      class: errorClass,
      message: expect.stringContaining(words),
    });
  });
});
