// What a language's grammar finds in one sentence.

/** The keys of the five standard keywords. */
export type Force = "must" | "must_not" | "should" | "should_not" | "may";

/** The two sides of "X instead of Y". Either may hold more words than are meant. */
export interface Swap {
  readonly old: string;
  readonly next: string;
}

export interface Grammar {
  /** Who acts in a When, worded as a Given, and the When that is left. */
  actorOf(action: string): { given: string; action: string } | undefined;
  /** How binding the sentence says it is. Quoted messages and conditions have no say in that. */
  forceOf(sentence: string): Force | undefined;
  /** Whether a sentence tells how things stand, where others tell what happens. */
  isState(sentence: string): boolean;
  /** Words that were cut out of a sentence, as the name of a thing. */
  asSubject(words: string): string;
  /** A When as the title of its story. */
  asTitle(action: string): string;
  /** "By X I mean Y". */
  definitionOf(sentence: string): { term?: string; meaning?: string } | undefined;
  swapsIn(sentence: string): Swap[];
  /** With its spoken amounts in digits. */
  withDigits(sentence: string): string;
}
