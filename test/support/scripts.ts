import { smalltalk } from "../../shared/syntax/literals.ts";

export const awkwardName = `O'Hare "<b>#1</b>" Ж`;

export const named = (name) => smalltalk`(WebHMIElement named: ${name})`.text;

export const create = (...names) =>
  smalltalk`${names} do: [ :each | WebHMIElement new createElement: each withType: WebHMIElementType router ]`
    .text;

export const createMany = (count) =>
  `1 to: ${count} do: [ :i | WebHMIElement new createElement: 'e', i printString withType: WebHMIElementType server ]`;
