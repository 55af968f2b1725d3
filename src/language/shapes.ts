import type { Rewrite } from "./labels.js";
// What a language's grammar finds in one sentence.

/** The keys of the five standard keywords. */
export type Force = "must" | "must_not" | "should" | "should_not" | "may";

export interface Grammar {
  /** Instructions in plain words that name their line: what may open one, what joins two, and their exact forms. */
  readonly instructions: {
    opening: RegExp;
    joint: RegExp;
    rewrites: readonly Rewrite[];
  };
  /** Who acts in a When, worded as a Given, and the When that is left. */
  actorOf(action: string): { given: string; action: string } | undefined;
  /** How binding the sentence says it is. Quoted messages and conditions have no say in that. */
  forceOf(sentence: string): Force | undefined;
  /** Whether a sentence tells how things stand, where others tell what happens. */
  isState(sentence: string): boolean;
  /** A clause that was cut out of a sentence, as a sentence of its own. */
  asStatement(clause: string): string;
  /** The steps of a story as one statement. */
  asOneSentence(steps: readonly { phase: string; text: string }[]): string;
  asOneStep(first: string, second: string): string;
  /** A statement with the condition that stood above it. */
  underCondition(condition: string, statement: string): string;
  /** Words that were cut out of a sentence, as the name of a thing. */
  asSubject(words: string): string;
  /** A When as the title of its story. */
  asTitle(action: string): string;
  /** "By X I mean Y". */
  definitionOf(sentence: string): { term?: string; meaning?: string } | undefined;
  /** Whether a sentence only names some people, and says nothing of them. */
  onlyNamesPeople(sentence: string): boolean;
  /** A new `member` of a list, and the `anchor` that it is to follow. */
  insertionIn(sentence: string): Partial<Record<string, string>> | undefined;
  /** The two sides of the set phrases for a change of words. The old side may begin with words that are not meant. */
  swapsIn(sentence: string): { old?: string; next?: string }[];
  /** How words that were cut out of one sentence might stand in another, the fullest form first. */
  formsOf(words: string): string[];
  /** The same words, without what tied them to their sentence. */
  asNewWords(words: string): string;
  /** New wording as it was given in an instruction, without its quotation marks and what tied it in. */
  asWording(words: string): string;
  /** Whether they have a verb of their own. */
  isClause(words: string): boolean;
  /** With its spoken amounts in digits. */
  withDigits(sentence: string): string;
}
