import { beforeAll, describe, expect, it } from "vitest";
import { quote } from "../../shared/syntax/literals.ts";
import { TestScripts } from "./test-scripts.ts";

let scripts: TestScripts;

beforeAll(() => {
  scripts = new TestScripts();
  scripts.print(`
    Object subclass: #Node instanceVariableNames: 'name peers' classVariableNames: '' package: 'Tests'.
    Node compile: 'name ^ name'; compile: 'peers ^ peers'; compile: 'hash ^ name size'.
    Node compile: '= other ^ other class == Node and: [ name = other name ]'.
    Value subclass: #Box instanceVariableNames: 'contents' classVariableNames: '' package: 'Tests'.
    Object subclass: #Bundle instanceVariableNames: 'items' classVariableNames: '' package: 'Tests'.
    Bundle compile: 'items ^ items ifNil: [ items := IdentitySet new ]'.
    Bundle compile: 'stonOn: w w writeObject: self streamList: [ :list | items do: [ :e | list add: e ] ]'.
    Bundle compile: 'fromSton: r r parseListDo: [ :each | self items add: each ]'.
    Bundle class compile: 'stonName ^ #BUNDLE'`);
});

const read = (text: string) => `(STON fromString: ${quote(text)})`;
const textOf = (source: string) => scripts.print(source).slice(1, -1).replaceAll("''", "'");

describe("STON", () => {
  it.each([
    "[1,-2,3.5,1.0e100,-0.0,2/3,3/2s2,123456789012345678901234567890,true,false,nil]",
    String.raw`['a\'b"\\\n\t\u0000\u007F é😀',#a-b/c.d,#'a b',#'']`,
    "[Float[#nan],Float[#negativeInfinity],Character['a'],@4,Class[#Integer],Metaclass[#Set]]",
    "{'constructor':1,'__proto__':2,#process:3,[1]:{}}",
    "[#a:#b:1,Association{#key:1,#value:2}:3]",
    "[Set[1],IdentitySet[],Bag{},IdentityDictionary{#a:1},SortedCollection[1,2],ByteArray['']]",
    "Rectangle{#origin:Point[0,0],#corner:Point[4,3]}",
    "[Duration{#nanos:5,#seconds:90},Date['2031-03-09Z'],Time['06:40:00.25']]",
    "DateAndTime['2031-03-09T06:40:00.000000001-03:30']",
    "[@1]",
    "Set[@1]",
    "{#self:@1,#list:OrderedCollection[@1,@2]}",
    "Node{#name:'a',#peers:Set[Node{#name:'bb',#peers:{@1:@3}}]}",
    "Box{#contents:[@1]}",
    "[#a:@1]",
    "BUNDLE[1,@1,[@1]]",
  ])("writes %s as it reads it", (text) => {
    expect(textOf(`STON toString: ${read(text)}`)).toBe(text);
  });

  it.each([
    ['\uFEFF { "a" : [ null , 1E2, 2.5e-1, -0 ] }\r\n', "{'a':[nil,100.0,0.25,0]}"],
    [String.raw`"\ud83d\uDE00\/\""`, `'😀/"'`],
    ["[Array[1],Dictionary{1:2},Point{#y:2,'x':1},4/2]", "[[1],{1:2},Point[1,2],2]"],
    ["[@2,[]]", "[[],@2]"],
    ["Date['2031-03-09+01:00']", "Date['2031-03-09Z']"],
  ])("reads %s as %s", (text, canonical) => {
    expect(textOf(`STON toString: ${read(text)}`)).toBe(canonical);
  });

  it("hashes a key in a cycle only once it is whole", () => {
    scripts.print(`node := ${read("Node{#peers:{@1:1,Node{#name:'bb',#peers:Bag{@1:2}}:2},#name:'a'}")}`);
    expect(scripts.print("{ node peers at: node. node peers keys last peers occurrencesOf: node }")).toBe(
      "#(1 2)",
    );
  });

  it("lays pretty text out as Pharo does", () => {
    const lines = [
      "Node {",
      "\t#name : Point [ 1, 2 ],",
      "\t#peers : [",
      "\t\t{ },",
      "\t\tSet [ ]",
      "\t]",
      "}",
    ];
    expect(textOf(`STON toStringPretty: ${read("Node{#name:Point[1,2],#peers:[{},Set[]]}")}`)).toBe(
      lines.join("\n"),
    );
  });

  it("reads and writes 500 levels", () => {
    const text = `${"Node{#peers:".repeat(500)}1${"}".repeat(500)}`;
    expect(textOf(`STON toString: ${read(text)}`)).toBe(text);
  });

  it("follows a chain of references that is longer than the stack is deep", () => {
    const links = Array.from({ length: 30_000 }, (_, index) => `[@${index + 3}]`);
    expect(scripts.print(`a := ${read(`[${links.join(",")},[]]`)}. a first first == a second`)).toBe("true");
  });

  it("leaves a stream after each object, and numbers each on its own", () => {
    const source = `in := '''😀'' [@1] rest' readStream. reader := STON reader on: in.
      reader next. a := reader next. { a first == a. in upToEnd. reader atEnd }`;
    expect(scripts.print(source)).toBe("#(true 'rest' true)");
  });

  it("converts and keeps line ends when asked to", () => {
    const converted = `(STON reader on: '''a\r\nb\\r''') convertNewLines: true; newLine: '|'; next`;
    expect(textOf(converted)).toBe("a|b\r");
    const kept = "(STON writer on: out) keepNewLines: true; newLine: '|'; nextPut: 'a\r\nb\n'";
    expect(textOf(`String streamContents: [ :out | ${kept} ]`)).toBe("'a|b|'");
  });
});

describe("the STON reader", () => {
  const doubling = Array.from({ length: 60 }, (_, index) => `[@${index + 2},@${index + 2}]`).join(",");
  it.each([
    ["", "line 1, column 1 of the text: Expected a value, but the text ends."],
    ["[1,\r\n 2 3]", "line 2, column 4 of the text: Expected a comma or ], but found $3."],
    ["[1,]", "Expected a value, but found $]."],
    ["[1]]", "Expected the end of the text"],
    ["{a:1}", "a is not a value."],
    ["{#a}", "Expected a colon"],
    ["[1 /* a */]", "found $/"],
    ["  'abc", "column 3 of the text: This string never ends."],
    [String.raw`'\x'`, "A backslash takes"],
    [String.raw`'\uD83D'`, "half of a surrogate pair"],
    ["1/0", "cannot be 0"],
    ["1e999", "too large for a Float"],
    ["1/3s99999999", "scale can be at most"],
    ["[@2]", "@2 refers to no object."],
    ["[Nobody{}]", "column 2 of the text: No class is named Nobody."],
    ["Transcript{}", "No class is named Transcript."],
    ["Node{#age:1}", "Node has no slot named age. It has name, peers."],
    ["OrderedCollection{#storage:1}", "Expected ["],
    ["Point[@1,2]", "Expected a Number"],
    ["Interval{#start:1,#stop:2,#step:0}", "zero"],
    ["Interval{#start:1,#stop:2,#size:9}", "no slot named size"],
    ["SortedCollection{#sortBlock:#halt}", "no slot named sortBlock"],
    ["ByteArray['0g']", "hexadecimal"],
    ["Character['ab']", "one character"],
    ["SmallInteger{}", "cannot be made from slots"],
    ["[".repeat(501), "more than 500 levels"],
    ["1:".repeat(50_000), "more than 500 levels"],
    ["Set[Interval{#start:1,#stop:1000000000000}]", "too large to compare"],
    [`${"97".repeat(20_000)}/${"89".repeat(20_000)}`, "too many digits"],
    ["Set[[@2]]", "holds itself"],
    [`[[],${doubling},Set[@62]]`, "too large to compare"],
  ])("names the fault in bad text %#", (text, message) => {
    expect(scripts.failure(read(text))).toMatchObject({
      class: "STONReaderError",
      message: expect.stringContaining(message),
    });
  });
});

describe("the STON writer", () => {
  it.each([
    ["STON toString: { [ 1 ] }", "BlockClosure is not plain data"],
    ["STON toString: Error", "Error is not plain data"],
    ["STON toString: (SortedCollection sortBlock: #>)", "A sort block is not plain data"],
    ["STON toString: ((1 to: 500) inject: #() into: [ :inner :each | { inner } ])", "500 levels"],
    ["a := 1 -> 2. a value: a. STON toString: a", "cycle"],
    [`STON toJsonString: ${read("[@1]")}`, "cycle"],
    ["STON toJsonString: 1 @ 2", "JSON has no form for a Point."],
    ["STON toJsonString: Float nan", "JSON has no form for Float nan."],
    ["STON toJsonString: { 1 -> 2 } asDictionary", "must be a string"],
    [`(STON writer on: '' writeStream) referencePolicy: #error; nextPut: ${read("[[],@2]")}`, "is shared"],
  ])("refuses %s", (source, message) => {
    expect(scripts.failure(source)).toMatchObject({
      class: "STONWriterError",
      message: expect.stringContaining(message),
    });
  });

  it("writes a shared object twice in JSON", () => {
    expect(textOf(`STON toJsonString: ${read("[{#a:'b'},@2]")}`)).toBe('[{"a":"b"},{"a":"b"}]');
  });
});
