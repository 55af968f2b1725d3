import type { Situation } from "../../interview/advisor.js";
import type { Finding } from "../../interview/findings.js";
import { gramsOf, wordsOf } from "../../language/words.js";
import type { Line, Pitch, StoryBlock } from "../../pitch/document.js";
import type { Strings } from "../../text/strings.js";
import type { Playbook } from "../playbook/load.js";
import { ACTOR_WORDS } from "../voice.js";

export interface Review {
  readonly situation: Situation;
  readonly playbook: Playbook;
  readonly strings: Strings;
}

export interface Gap {
  readonly line: Line;
  /** The other line of a pair, which takes the finding when only it is under review. */
  readonly otherwise?: Gap;
  readonly text: string;
  /** Known by its shape and not from a list, so it comes after the other gaps of its severity. */
  readonly isGuessed?: boolean;
  /** The lines may disagree, which is worth a warning and stops nothing. */
  readonly isDoubtful?: boolean;
  readonly word?: string;
  readonly rival?: Finding["rival"];
  readonly mend?: Finding["mend"];
  readonly rewrite?: string;
}

export interface Check {
  readonly id: string;
  /** Ids of the bundled personas who run it. */
  readonly personas: readonly string[];
  /** It goes up a level when two personas report the same gap. */
  readonly severity: Finding["severity"];
  find(review: Review): Gap[];
}

/** What a line is about, whoever acts in it. */
export function keyWordsOf(text: string): Set<string> {
  return new Set(wordsOf(text).filter((word) => !ACTOR_WORDS.has(word)));
}

/** The same as search terms, which match across Korean spacing. */
export function subjectOf(text: string): Set<string> {
  return new Set([...keyWordsOf(text)].flatMap(gramsOf));
}

/** The lines that promise behaviour. */
export function promisesOf(draft: Pitch): Line[] {
  return draft.lines.filter(({ kind, phase }) => kind === "rule" || phase === "then");
}

export function isProhibition({ token }: Line, { profile }: Pitch): boolean {
  return profile.keywords.some((keyword) => keyword.token === token && keyword.key.endsWith("_not"));
}

export function bodyOf(story: StoryBlock): Line[] {
  return [...story.steps, ...story.rules];
}

/** The line that stands for a story: its title, or its first step where stories have none. */
export function headOf(story: StoryBlock, draft: Pitch): Line | undefined {
  return draft.lines.find(({ label }) => label === story.label) ?? story.steps[0];
}
