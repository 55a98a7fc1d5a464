import { defineClass, type Workload } from "./workload.ts";

function fibonacci(n: number): number {
  return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
}

export const recursiveSends: Workload = {
  name: "recursive sends",
  setUp:
    "Integer compile: 'fibonacci ^ self < 2 ifTrue: [ self ] ifFalse: [ (self - 1) fibonacci + (self - 2) fibonacci ]'",
  smalltalk: "35 fibonacci",
  javaScript: () => fibonacci(35),
};

abstract class Device {
  constructor(readonly ports: number) {}

  abstract watts(): number;

  cost(): number {
    return this.watts() * 3 + 1;
  }
}

class Router extends Device {
  watts(): number {
    return this.ports * 4 + 90;
  }
}

class Switch extends Device {
  watts(): number {
    return this.ports * 2;
  }
}

class Host extends Device {
  watts(): number {
    return this.ports > 2 ? 400 : 150;
  }
}

export const polymorphicSends: Workload = {
  name: "polymorphic sends",
  setUp: [
    defineClass("Device", "Object", "ports", ["ports: count ports := count", "cost ^ self watts * 3 + 1"]),
    defineClass("Router", "Device", "", ["watts ^ ports * 4 + 90"]),
    defineClass("Switch", "Device", "", ["watts ^ ports * 2"]),
    defineClass("Host", "Device", "", ["watts ^ ports > 2 ifTrue: [ 400 ] ifFalse: [ 150 ]"]),
  ].join("\n"),
  smalltalk: `| devices total |
    devices := (1 to: 999) collect: [ :i | ({ Router. Switch. Host } at: i \\\\ 3 + 1) new ports: i \\\\ 7 ].
    total := 0.
    20000 timesRepeat: [ devices do: [ :each | total := (total + each cost) \\\\ 1000003 ] ].
    total`,
  javaScript() {
    const kinds = [Router, Switch, Host];
    const devices = Array.from(
      { length: 999 },
      (_, i) => new (kinds[(i + 1) % 3] as typeof Router)((i + 1) % 7),
    );
    let total = 0;
    for (let round = 0; round < 20_000; round++) {
      for (const each of devices) total = (total + each.cost()) % 1_000_003;
    }
    return total;
  },
};
