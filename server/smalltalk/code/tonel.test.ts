import { describe, expect, it } from "vitest";
import { readTonel } from "./tonel.ts";

describe("the Tonel reader", () => {
  it("reads a class, in the older spelling with symbols too", () => {
    const source = `"A ""tank""." Class { #name : #Tank, #superclass : 'Object', #instVars : [ 'a', 'b' ], #category : #'My-Plant' }`;
    expect(readTonel(source)).toMatchObject([
      { name: "Tank", superclass: "Object", slots: ["a", "b"], package: "My-Plant", comment: 'A "tank".' },
    ]);
  });

  it("finds a method's end past brackets in strings, comments and characters", () => {
    const body = `\n\t"]" ^ [ ']' copyWith: $]; copyWith: $' ]`;
    const source = `Extension { #name : 'Tank' }\n{ #category : 'odd ones' }\nTank class >> at: i put: v [${body}\n]\nTank >> >> other [ ]`;
    expect(readTonel(source)).toMatchObject([
      { side: "class", selector: "at:put:", protocol: "odd ones", source: `at: i put: v${body}` },
      { side: "instance", selector: ">>" },
    ]);
  });

  it("takes comments between methods, several classes, and a body that touches its bracket", () => {
    const source = `Class { #name : #Bac } "A note." Bac >> level [depth] "Warm." Class { #name : #Étuve }`;
    expect(readTonel(source)).toMatchObject([
      { name: "Bac" },
      { source: "level depth" },
      { name: "Étuve", comment: "Warm." },
    ]);
  });

  it("points at a method that never ends", () => {
    expect(() => readTonel("Extension { #name : 'Tank' }\nTank >> level [ ^ [ 1 ]")).toThrow(
      expect.objectContaining({ from: { line: 2, column: 16 } }),
    );
  });
});
