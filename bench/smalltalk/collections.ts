import type { Workload } from "./workload.ts";

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);

export const blocksOverCollections: Workload = {
  name: "blocks over collections",
  smalltalk: `| numbers total |
    numbers := (1 to: 10000) asOrderedCollection.
    total := 0.
    1 to: 500 do: [ :round |
      total := total + (((numbers select: [ :each | each even ]) collect: [ :each | each * round \\\\ 97 ])
        inject: 0 into: [ :sum :each | sum + each ]) ].
    total`,
  javaScript() {
    const numbers = upTo(10_000);
    let total = 0;
    for (let round = 1; round <= 500; round++) {
      total += numbers
        .filter((each) => each % 2 === 0)
        .map((each) => (each * round) % 97)
        .reduce((sum, each) => sum + each, 0);
    }
    return total;
  },
};

export const searches: Workload = {
  name: "short searches that stop early",
  smalltalk: `| limits total |
    limits := (1 to: 20) collect: [ :each | each * 5 ].
    total := 0.
    1 to: 2000000 do: [ :i | | usage |
      usage := i \\\\ 100.
      total := total + (limits detect: [ :each | each > usage ]).
      (limits includes: usage) ifTrue: [ total := total + 1 ] ].
    total`,
  javaScript() {
    const limits = upTo(20).map((each) => each * 5);
    let total = 0;
    for (let i = 1; i <= 2_000_000; i++) {
      const usage = i % 100;
      total += limits.find((each) => each > usage) ?? 0;
      if (limits.includes(usage)) total++;
    }
    return total;
  },
};

export const dictionaries: Workload = {
  name: "dictionaries",
  smalltalk: `| names total |
    names := (1 to: 5000) collect: [ :i | 'host-', i printString ].
    total := 0.
    20 timesRepeat: [ | byName byNumber |
      byName := Dictionary new.
      byNumber := Dictionary new.
      1 to: 50000 do: [ :i | | name |
        name := names at: i * 7 \\\\ 5000 + 1.
        byName at: name put: (byName at: name ifAbsent: [ 0 ]) + 1.
        byNumber at: i \\\\ 20011 put: i ].
      byName do: [ :count | total := total + count ].
      total := total + byNumber size ].
    total`,
  javaScript() {
    const names = upTo(5000).map((i) => `host-${i}`);
    let total = 0;
    for (let round = 0; round < 20; round++) {
      const byName = new Map<string, number>();
      const byNumber = new Map<number, number>();
      for (let i = 1; i <= 50_000; i++) {
        const name = names[(i * 7) % 5000] as string;
        byName.set(name, (byName.get(name) ?? 0) + 1);
        byNumber.set(i % 20_011, i);
      }
      for (const count of byName.values()) total += count;
      total += byNumber.size;
    }
    return total;
  },
};

export const stringBuilding: Workload = {
  name: "string building",
  smalltalk: `| total |
    total := 0.
    200 timesRepeat: [ | report |
      report := String streamContents: [ :stream |
        1 to: 5000 do: [ :i | stream nextPutAll: 'port '; print: i; nextPut: $:; << ('up', ', ') ] ].
      total := total + report size + (report indexOf: $9) ].
    total`,
  javaScript() {
    const state = (word: string): string => `${word}, `;
    let total = 0;
    for (let round = 0; round < 200; round++) {
      let report = "";
      for (let i = 1; i <= 5000; i++) report += `port ${i}:${state("up")}`;
      total += report.length + report.indexOf("9") + 1;
    }
    return total;
  },
};

const elements = upTo(10_000).map((i) => ({
  name: `e${i}`,
  usage: (i * 37) % 101,
  state: i % 9 ? "on" : "off",
}));

export const elementQuery: Workload = {
  name: "a query over 10,000 elements",
  setUp: `1 to: 10000 do: [ :i |
    (WebHMIElement new createElement: 'e', i printString withType: WebHMIElementType server)
      usage: i * 37 \\\\ 101; state: (i \\\\ 9 = 0 ifTrue: [ 'off' ] ifFalse: [ 'on' ]) ]`,
  smalltalk: `| total |
    total := 0.
    500 timesRepeat: [
      total := total + ((WebHMIElement elements select: [ :each | each usage > 80 and: [ each state = 'on' ] ])
        collect: [ :each | each elName ]) size ].
    total`,
  javaScript() {
    let total = 0;
    for (let round = 0; round < 500; round++) {
      total += elements
        .filter((each) => each.usage > 80 && each.state === "on")
        .map((each) => each.name).length;
    }
    return total;
  },
};
