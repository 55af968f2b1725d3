import { grammarOf } from "../../language/grammar.js";
import { pattern } from "../../language/lexicon.js";
import { masked, unquoted } from "../../language/punctuation.js";
import { wordCount } from "../../language/words.js";
import type { Edit, Listening } from "../acts.js";
import { type Clause, oddsOf } from "./clauses/clauses.js";
import type { Slots } from "./clauses/slots.js";
import type { Found } from "./lines/find.js";
import type { Scope, Target } from "./lines/targets.js";

/** More new words than this are a statement, and have to sound like one. */
const MAX_NAME_WORDS = 7;
const MIN_CONTENT = 0.1;

/** What was said just before an instruction, which "it" may stand for. */
export interface Topic {
  /** The words that describe a line. */
  readonly line: string;
  /** The words of that line that were faulted. */
  readonly old?: string;
  readonly text: string;
  /** The lines, where they are known already: those of the instruction before, or of a finding. */
  readonly lines?: readonly Target[];
  readonly isFinding?: boolean;
}

export interface Instruction {
  readonly clause: Clause;
  readonly slots: Slots;
  readonly topic?: Topic;
  readonly scope: Scope;
  readonly listening: Listening;
}

export interface Resolved {
  /** Each is a reading, the likeliest first. */
  readonly options: Edit[][];
  readonly isSure: boolean;
  /** The draft has the very words that were said to go. */
  readonly isProven?: boolean;
  /** It is not sure, but is worth asking about at any question. */
  readonly isLikely?: boolean;
  /** What the likeliest is about. */
  readonly lines?: readonly Target[];
}

/** The same edits of each line that may be meant. */
export function resolved(
  found: Found | undefined,
  edits: (line: Target) => Edit | Edit[] | undefined,
): Resolved | undefined {
  const options = found?.options
    .map((lines) => lines.flatMap((line) => edits(line) ?? []))
    .filter(({ length }) => length > 0);
  return found && options?.length ? { options, isSure: found.isSure, lines: found.options[0] } : undefined;
}

/** Empty where the tagger has taken talk for them, which only quotation marks rule out. */
export function newWordsOf({ slots }: Instruction): string {
  const typed = slots.new.join(" ");
  const words = typed && grammarOf(typed).asWording(typed);
  if (unquoted(typed)) return words;
  const { content, add } = oddsOf(words, "rule");
  return pattern("<insideInstruction>").test(masked(words)) ||
    (wordCount(words) > MAX_NAME_WORDS && content + add < MIN_CONTENT)
    ? ""
    : words;
}
