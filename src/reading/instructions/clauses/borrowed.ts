import { isInstruction } from "../../../language/clauses/labels.js";
import { forceOf } from "../../../language/en/modals.js";
import { cue, pattern } from "../../../language/lexicon.js";
import { unquoted } from "../../../language/punctuation.js";
import { isSequence } from "../../sentences/phases.js";
import { withoutKeywords } from "../edits/keywords.js";
import { retellingIn } from "../edits/steps.js";
import { kindIn, tellingWords } from "../lines/find.js";
import { asksForEdit } from "../verdict.js";
import { type Clause, instructionOdds, relabelled } from "./clauses.js";
import { type Slots, slotsOf } from "./slots.js";
// An instruction's new words may stand in the clauses beside it.

export interface Completed {
  readonly clause: Clause;
  readonly slots: Slots;
  /** The other clauses that it takes in. */
  readonly borrowed: readonly Clause[];
}

/** From these odds of being content on, a sentence may be the words that were announced. */
const MAY_BE_WORDS = 0.25;
const MAX_POINTER_CHARACTERS = 10;

function textOf(clauses: readonly Clause[]): string {
  return clauses.map(({ text }) => text).join(" ");
}

function until(clauses: readonly Clause[], isEnd: (clause: Clause) => boolean): readonly Clause[] {
  const end = clauses.findIndex(isEnd);
  return end < 0 ? clauses : clauses.slice(0, end);
}

/** "Add an edge case. If…" has its words in the next sentence. */
function awaits({ label, text }: Clause, slots: Slots, next: Clause): boolean {
  const words = slots.new.join();
  const isAnnounced =
    !words ||
    (label === "add" && tellingWords(words).length === 0) ||
    text.endsWith(":") ||
    (cue("asFollows").test(words) && words.length < MAX_POINTER_CHARACTERS);
  const isOneMore = label === "add" && cue("oneMore").test(slots.rest) && !forceOf(words);
  const isWording = /^["“]/.test(next.text)
    ? !isInstruction(next.label) || (instructionOdds(next) < 1 && unquoted(next.text) !== undefined)
    : label !== "swap" && !isInstruction(next.label) && next.odds.content > MAY_BE_WORDS;
  return ["add", "reword", "swap"].includes(label) && (isAnnounced || isOneMore) && isWording && !next.form;
}

/** The new line was cut after its condition, or inside a list. */
function isCutShort({ label, text }: Clause, slots: Slots, next: Clause): boolean {
  const words = slots.new.join();
  const isHalf =
    pattern("^<condition> [^,]*,$").test(words) ||
    (kindIn(text) === "edge" && /^[^,:]*,$/.test(words) && next.label === "content");
  const goesOn = next.label === "content" || (next.label === "swap" && !asksForEdit(next.text));
  const isListed =
    label === "reword" && goesOn && (/: [^:]*,$/.test(words) || (cue("shouldSay").test(text) && !/["“]/.test(text)));
  const hasFigure = words.endsWith(",") && /\d/.test(next.text) && !isInstruction(next.label);
  return next.isContinued && (isListed || (label === "add" && (isHalf || hasFigure)));
}

/** `before` is the clause before it, unless that has been read. */
export function completed(clause: Clause, before: Clause | undefined, after: readonly Clause[]): Completed {
  const [slots, [next, ...further]] = [slotsOf(clause), after];
  const { label, text } = clause;
  const retelling = retellingIn(text);
  if (retelling) {
    const borrowed = until(after, (other) => other.label !== "content");
    return {
      clause,
      slots: { ...slots, line: [retelling.story], old: [], new: [`${retelling.words} ${textOf(borrowed)}`.trim()] },
      borrowed,
    };
  }
  const [, story, rule] = pattern("(<definite> (?:\\S+ ){1,3}?)<lacksRule> (.+)").exec(text) ?? [];
  if (label === "add" && story && rule)
    return { clause, slots: { ...slots, line: [], old: [], place: [story.trim()], new: [rule] }, borrowed: [] };
  // "You lost my edge case, …"
  if (label === "add" && before?.label === "fault" && clause.isContinued && cue("youLost").test(before.text))
    return {
      clause: { ...clause, text: `${before.text} ${text}` },
      slots: { ...slots, line: [], place: [], new: [text] },
      borrowed: [before],
    };
  // "…so use that in both places"
  if (label === "swap" && next?.isContinued && cue("everywhere").test(next.text) && !/\d/.test(next.text))
    return { clause: { ...clause, text: `${text} ${next.text}` }, slots, borrowed: [next] };
  const isSeveral = label === "add" && cue("few").test(text);
  const isCut = next !== undefined && isCutShort(clause, slots, next);
  if (next && (isCut || awaits(clause, slots, next))) {
    const borrowed = [
      next,
      ...until(further, (other) => (!other.isContinued && !isSeveral) || other.label !== "content"),
    ];
    return { clause, slots: { ...slots, new: [[...(isCut ? slots.new : []), textOf(borrowed)].join(" ")] }, borrowed };
  }
  // "The progress bar is not essential. Make it optional."
  const isBare =
    label === "keyword" && tellingWords(withoutKeywords([...slots.line, slots.rest].join(" "))).length === 0;
  if (isBare && before?.label === "content" && !isSequence(before.text))
    return { clause, slots: { ...slots, line: [before.text] }, borrowed: [before] };
  // "Put that in the edge cases" has them in the sentence before.
  const isPlaced =
    label === "move" &&
    clause.isContinued &&
    tellingWords(slots.line.join(" ")).length === 0 &&
    kindIn(slots.place.join(" ")) === "edge";
  const isBefore = (label === "add" || isPlaced) && slots.new.length === 0 && before?.label === "content";
  return isBefore
    ? {
        clause: isPlaced ? relabelled(clause, "add") : clause,
        slots: { ...slots, new: [before.text] },
        borrowed: [before],
      }
    : { clause, slots, borrowed: [] };
}
