import { codeIdOf } from "../../../shared/syntax/definitions.ts";
import type { CodeIndex } from "../state/code-index.ts";
import { helpOn, isPublic } from "./method-help.ts";
import type { Entry } from "./topics.ts";
import { tutorial } from "./tutorial.ts";

const mostHits = 100;

interface Candidate extends Entry {
  /** A class's name, a selector or a step's title. */
  readonly name: string;
  readonly text: string;
  /** Breaks ties between equally good matches. */
  readonly weight: number;
}

const candidatesByIndex = new WeakMap<CodeIndex, readonly Candidate[]>();

function candidatesIn(index: CodeIndex): Candidate[] {
  const isNear = (className: string): number => {
    const home = index.classes.get(className);
    return home && (index.isUsers(home) || home.package.startsWith("WebHMI")) ? 1 : 0;
  };
  return [
    ...Array.from(index.classes.values(), ({ name, comment }) => ({
      topic: { page: "class", className: name } as const,
      title: name,
      name,
      text: comment,
      weight: 4 + isNear(name),
    })),
    ...tutorial.map(({ title, text }, step) => ({
      topic: { page: "tutorial", step } as const,
      title: `Tutorial: ${title}`,
      name: title,
      text,
      weight: 3,
    })),
    ...index.methods.filter(isPublic).map((method) => ({
      topic: { page: "class", className: method.className, method } as const,
      title: codeIdOf(method),
      name: method.selector,
      text: helpOn(method).comment,
      weight: isNear(method.className),
    })),
  ];
}

function scoreOf({ name, title, text }: Candidate, word: string): number {
  const lowerName = name.toLowerCase();
  if (lowerName === word || lowerName === `${word}:`) return 100;
  if (lowerName.startsWith(word)) return 60;
  if (lowerName.includes(word)) return 40;
  if (text.toLowerCase().includes(word)) return 20;
  return title.toLowerCase().includes(word) ? 10 : 0;
}

/** The sentence that has the word, or else the first. */
function sentenceOf(text: string, word: string): string {
  const sentences = text.replaceAll("`", "").split(/(?<=[.?!:])\s+(?=\p{Lu})/u);
  return (sentences.find((each) => each.toLowerCase().includes(word)) ?? sentences[0] ?? "").trim();
}

/** What has every word of the query, best first: a name counts for more than a comment. */
export function search(index: CodeIndex, query: string): Entry[] {
  const candidates = candidatesByIndex.get(index) ?? candidatesIn(index);
  candidatesByIndex.set(index, candidates);
  // As in Point>>#x.
  const words =
    query
      .toLowerCase()
      .replace(/(?<=\w)>>|#/g, " ")
      .match(/\S+/g) ?? [];
  return candidates
    .map((candidate) => ({ candidate, scores: words.map((word) => scoreOf(candidate, word)) }))
    .filter(({ scores }) => scores.length > 0 && !scores.includes(0))
    .map(({ candidate, scores }) => ({
      ...candidate,
      score: scores.reduce((sum, each) => sum + each, candidate.weight),
    }))
    .sort((one, other) => other.score - one.score || one.title.length - other.title.length)
    .slice(0, mostHits)
    .map(({ topic, title, text }) => ({ topic, title, detail: sentenceOf(text, words[0] ?? "") }));
}
