import type { Workload } from "./workload.ts";

export const arrayLoops: Workload = {
  name: "loops over arrays",
  smalltalk: `| isPrime count |
    isPrime := Array new: 100000.
    200 timesRepeat: [
      1 to: isPrime size do: [ :i | isPrime at: i put: true ].
      count := 0.
      2 to: isPrime size do: [ :i |
        (isPrime at: i) ifTrue: [
          count := count + 1.
          i + i to: isPrime size by: i do: [ :multiple | isPrime at: multiple put: false ] ] ] ].
    count`,
  javaScript() {
    const isPrime = new Array<boolean>(100_000);
    let count = 0;
    for (let round = 0; round < 200; round++) {
      for (let i = 1; i <= isPrime.length; i++) isPrime[i - 1] = true;
      count = 0;
      for (let i = 2; i <= isPrime.length; i++) {
        if (!isPrime[i - 1]) continue;
        count++;
        for (let multiple = i + i; multiple <= isPrime.length; multiple += i) isPrime[multiple - 1] = false;
      }
    }
    return count;
  },
};

export const floatArithmetic: Workload = {
  name: "float arithmetic",
  smalltalk: `| steps |
    steps := 0.
    0 to: 799 do: [ :row |
      0 to: 799 do: [ :column | | cx cy x y step |
        cx := column / 320.0 - 2.0.
        cy := row / 320.0 - 1.25.
        x := y := 0.0.
        step := 0.
        [ step < 100 and: [ (x * x) + (y * y) <= 4.0 ] ] whileTrue: [ | next |
          next := (x * x) - (y * y) + cx.
          y := 2.0 * x * y + cy.
          x := next.
          step := step + 1 ].
        steps := steps + step ] ].
    steps`,
  javaScript() {
    let steps = 0;
    for (let row = 0; row < 800; row++) {
      for (let column = 0; column < 800; column++) {
        const cx = column / 320 - 2;
        const cy = row / 320 - 1.25;
        let x = 0;
        let y = 0;
        let step = 0;
        for (; step < 100 && x * x + y * y <= 4; step++) {
          const next = x * x - y * y + cx;
          y = 2 * x * y + cy;
          x = next;
        }
        steps += step;
      }
    }
    return steps;
  },
};

class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  plus(other: Point): Point {
    return new Point(this.x + other.x, this.y + other.y);
  }
}

export const smallObjects: Workload = {
  name: "making small objects",
  smalltalk: `| points |
    points := (1 to: 1000) collect: [ :i | i @ (i * 2) ].
    5000 timesRepeat: [ points := points collect: [ :each | each + (1 @ 2) ] ].
    points last x + points first y`,
  javaScript() {
    let points = Array.from({ length: 1000 }, (_, i) => new Point(i + 1, (i + 1) * 2));
    for (let round = 0; round < 5000; round++) points = points.map((each) => each.plus(new Point(1, 2)));
    return (points.at(-1)?.x ?? 0) + (points[0]?.y ?? 0);
  },
};
