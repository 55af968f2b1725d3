// What a language's grammar finds in one sentence.

/** The keys of the five standard keywords. */
export type Force = "must" | "must_not" | "should" | "should_not" | "may";

/** `given`, `when` and `then` are marked so by the sentence. The others are only what the clause sounds like. */
export interface Clause {
  readonly role: "given" | "when" | "then" | "state" | "action" | "outcome";
  readonly text: string;
}

/** The two sides of "X instead of Y". Either may hold more words than are meant. */
export interface Swap {
  readonly old: string;
  readonly next: string;
}

export interface Grammar {
  clausesOf(sentence: string): Clause[];
  /** The case that a "what if" raises. */
  caseAsked(sentence: string): string | undefined;
  /** Who acts in a When, worded as a Given, and the When that is left. */
  actorOf(action: string): { given: string; action: string } | undefined;
  /** How binding the sentence says it is. Quoted messages and conditions have no say in that. */
  forceOf(sentence: string): Force | undefined;
  /** The statements of a sentence that joins several. */
  statementsOf(sentence: string): string[];
  /** What a sentence leaves out, and why. `isStated` is false where nothing but the question says that it is left out. */
  exclusionOf(sentence: string): { subject: string; reason: string; isStated: boolean };
  /** A sentence with no condition as what it is about, and what it says of that. */
  topicOf(sentence: string): [topic: string, comment: string] | undefined;
  /** A When as the title of its story. */
  asTitle(action: string): string;
  swapsIn(sentence: string): Swap[];
  /** With its spoken amounts in digits. */
  withDigits(sentence: string): string;
}
