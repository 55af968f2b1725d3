import { JOINT } from "../../language/en/edit-phrases.js";
import { grammarOf } from "../../language/grammar.js";
import { cue, pattern } from "../../language/lexicon.js";
import { masked, trimEndOf } from "../../language/punctuation.js";
import { type Act, type Edit, editsIn, type Listening } from "../acts.js";
import { isSequence } from "../sentences/phases.js";
import { judge } from "../sentences/talk.js";
import { LIKELY, readClause } from "./clause.js";
import { contextOf, type Remark, type Scope } from "./targets.js";

// Reads a sentence whole and clause by clause, and keeps the reading that finds more.

export interface Corrections {
  readonly acts: Act[];
  /** The clauses that change nothing. */
  readonly others: string[];
}

/** From these odds of being talk, a number or a word that the draft has too is a coincidence. */
const PLAIN_TALK = 0.88;
const MAX_LENGTH = 600;

function isGuess([act]: readonly Act[]): boolean {
  return act?.do === "propose" && !act.isLikely;
}

/** What an edit is aimed at. Two edits with one aim are two readings of one correction. */
export function aimOf(edit: Edit): string {
  return `${"label" in edit ? edit.label : ""} ${edit.do === "replace" ? edit.old : edit.do === "name" || edit.do === "flag" ? edit.do : ""}`;
}

/** The corrections in a sentence. `sentence` still has its lead-ins, which tell that a correction is meant. */
export function readCorrections(
  remark: Remark,
  sentence: string,
  scopes: readonly Scope[],
  listening: Listening,
): Corrections | undefined {
  const { text } = remark;
  if (
    text.length > MAX_LENGTH ||
    text.endsWith(":") ||
    (judge(text, listening.expects).odds.accept > 0.95 &&
      !/\d/.test(text) &&
      !cue("swapping").test(text) &&
      !cue("remove").test(text))
  )
    return undefined;
  // New wording runs to the end of its sentence.
  const wordingAt =
    grammarOf(text).instructions.wording.exec(text)?.groups?.description?.length ??
    pattern("<reword>:").exec(text)?.index ??
    text.length;
  const cuts = [...masked(text).matchAll(pattern(JOINT, "g"))].filter(({ index }) => index <= wordingAt);
  const starts = [0, ...cuts.map(({ 0: joint, index }) => index + joint.length)];
  const { before = "" } = remark;
  const alone = { sentence: before, isAnnounced: false, scopes, listening };
  // "That figure is wrong" makes a correction of what follows it, and "can you fix that?" of what came before.
  const isFaulted =
    before !== "" &&
    (before === listening.quoted ||
      ((judge(before, listening.expects).odds.correction > LIKELY.besideContent || cue("mistake").test(before)) &&
        // In "if the number is wrong, we say so", the mistake is a user's.
        !pattern("^<condition> |<prohibits>").test(before) &&
        !readClause({ text: before }, alone)));
  const isAnnounced = !isSequence(text) && (isFaulted || cue("asksChange").test(`${sentence} ${contextOf(remark)}`));
  const { aside, explain } = judge(sentence, listening.expects).odds;
  if (
    aside + explain > PLAIN_TALK &&
    !isAnnounced &&
    !pattern("<quoting>|<change>|<rejectsNext>|<rejectsLast>|<dropsLast>").test(sentence)
  )
    return undefined;
  const hearing = { sentence, isAnnounced, scopes, listening };
  const whole = readClause(remark, hearing);
  const clauses = (cuts.length > 0 && cuts.length < 8 ? starts : []).map((start, at) => {
    const end = cuts[at]?.index ?? text.length;
    const own = {
      text: trimEndOf(text.slice(start, end), ",;"),
      before: text.slice(0, start) || remark.before,
      after: text.slice(end) || remark.after,
    };
    return {
      start: cuts[at - 1]?.index ?? 0,
      end,
      acts: readClause(own, hearing),
    };
  });
  const sure = clauses.filter(({ acts }) => acts && (!isGuess(acts) || !whole));
  const distinct = new Map(sure.map(({ acts = [] }) => [editsIn(acts).map(aimOf).join(), acts]));
  const acts =
    distinct.size > 1 || (distinct.size === 1 && (!whole || isGuess(whole))) ? [...distinct.values()].flat() : whole;
  if (!acts) return undefined;
  // What stands before the first correction or after the last may be an answer.
  const used = clauses.filter((clause) => clause.acts);
  const others = used.length > 0 ? [text.slice(0, used[0]?.start), text.slice(used.at(-1)?.end)] : [];
  return { acts, others: others.map((other) => other.replace(/^[ ,;-]+/, "")).filter(Boolean) };
}
