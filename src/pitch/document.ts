import type { Step } from "./content.js";
import type { Profile } from "./profile.js";

export type LineKind =
  | "title" // T
  | "background" // B1
  | "story" // S1
  | "step" // S1.G, S1.W, S1.T, then S1.T2 …
  | "rule" // S1.R1; R1 outside any story
  | "input" // I1
  | "edge" // E1
  | "no-go" // N1
  | "flag" // F1
  | "other"; // X1: any other paragraph, item or row

/** A heading, paragraph, list item or table row that a person can name by its label. */
export interface Line {
  readonly label: string;
  readonly kind: LineKind;
  /** What a reader sees, without markup, the step's word or the rule's keyword. Cells are joined with ": ". */
  readonly text: string;
  /** Counted from 1, frontmatter included. */
  readonly lineNumber: number;
  /** Offsets in the source of the whole block, with its bullet or pipes. */
  readonly start: number;
  readonly end: number;
  /** The profile's id for the section it stands in. */
  readonly sectionId?: string;
  readonly phase?: Step["phase"];
  readonly joiner?: Step["joiner"];
  readonly token?: string;
  readonly cells?: readonly string[];
}

export interface StoryBlock {
  readonly label: string;
  /** Empty in a `consolidated` pitch, where each Given starts a story. */
  readonly title: string;
  readonly steps: readonly Line[];
  readonly rules: readonly Line[];
  readonly lineNumber: number;
  readonly start: number;
  readonly end: number;
}

export interface Section {
  readonly id?: string;
  readonly heading: string;
  readonly lines: readonly Line[];
  readonly lineNumber: number;
  readonly start: number;
  readonly end: number;
}

/** A pitch as read under one profile. The source is the truth: edits splice it and leave other bytes alone. */
export interface Pitch {
  readonly source: string;
  readonly profile: Profile;
  readonly title: string;
  /** Where the text after the frontmatter begins. */
  readonly bodyStart: number;
  readonly sections: readonly Section[];
  readonly stories: readonly StoryBlock[];
  /** In file order. */
  readonly lines: readonly Line[];
}

/** One entry of the frontmatter's `changes`. */
export interface Change {
  readonly section: string;
  readonly kind: "add" | "modify" | "remove";
}
