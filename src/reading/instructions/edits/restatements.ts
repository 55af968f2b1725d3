import { widenedInEnglish } from "../../../language/en/actors.js";
import { forceOf } from "../../../language/en/modals.js";
import { widenedInKorean } from "../../../language/ko/actors.js";
import { isKorean } from "../../../language/ko/hangul.js";
import { plainStyle } from "../../../language/ko/speech.js";
import { cue, pattern } from "../../../language/lexicon.js";
import { cutAt } from "../../../language/punctuation.js";
import { withoutStop } from "../../../language/sentences.js";
import { coverage, termsOf, wordCount } from "../../../language/words.js";
import type { Rule } from "../../../pitch/content.js";
import type { Keyword } from "../../../pitch/profile.js";
import type { Edit, Listening } from "../../acts.js";
import { conditionalEdges } from "../../sentences/edges.js";
import { markedRule, plainRule } from "../../sentences/rules.js";
import type { Resolved } from "../instruction.js";
import { bestFitting, describingWords, sharedWords, storyLabelOf, type Target } from "../lines/targets.js";

// A statement that takes the place of a rule, though nothing in it asks for a change.

/** A sentence with more words of its own than this may set a condition, which the widened rule would lack. */
const MAX_OTHER_WORDS = 1;
/** A condition with this share of a line's words is that line. */
const SAME_CASE = 0.6;

/** A statement as a rule that can stand beside `other`: without its "from now on", and in the same speech level. */
export function ruleLike(other: Target | undefined, statement: string, keywords: readonly Keyword[]): Rule {
  const rule =
    markedRule(statement, keywords) ?? plainRule(statement.replace(pattern(",? <fromNowOn>(?=\\.?$)"), ""), keywords);
  return other && plainStyle(other.text) === other.text ? { ...rule, text: plainStyle(rule.text) } : rule;
}

/** "Receptionists can do it too", said of a rule by which only a manager can. */
export function resolveWidening(text: string, lines: readonly Target[]): Resolved | undefined {
  const exclusive = lines.filter((line) => line.kind === "rule" && cue("exclusively").test(line.text));
  const { best, count } = bestFitting(text, exclusive);
  const [line] = best;
  if (!line || best.length > 1 || (count === 0 && exclusive.length > 1)) return undefined;
  const swap = (isKorean(line.text) ? widenedInKorean : widenedInEnglish)(line.text, text);
  if (!swap) return undefined;
  const others = describingWords(text).length - sharedWords(text, `${line.text} ${swap.replacement}`);
  return {
    options: [[{ do: "replace", ...swap, label: line.label }]],
    isSure: others <= MAX_OTHER_WORDS && count > 0,
    lines: best,
  };
}

/** A rule that says what an existing one says, more strictly or the other way round. */
export function resolveRestatement(
  text: string,
  lines: readonly Target[],
  { keywords, expects }: Pick<Listening, "keywords" | "expects">,
): Resolved | undefined {
  const isUpdate = expects === "changes";
  if (pattern("\\?$|<stepFirst>|^<rejectsNext> |<currently>").test(text) || !(isUpdate || forceOf(text)))
    return undefined;
  const rules = lines.filter(({ kind }) => kind === "rule");
  const rule = ruleLike(rules[0], text, keywords);
  const { best, count, share } = bestFitting(rule.text, rules);
  const [line, rival] = best;
  if (!line || rival) return undefined;
  const { length } = describingWords(line.text);
  // Who may do it is said anew.
  const isReassigned =
    isUpdate &&
    cue("exclusively").test(line.text) &&
    count * 2 >= length &&
    [text, line.text].every((each) => cue("mayDo").test(each));
  const forbids = ({ token = "", text: words }: Pick<Target, "token" | "text">): boolean =>
    token.endsWith("NOT") || cue("negation").test(words);
  const isFlipped = forbids(line) !== forbids(rule) && share >= 0.6 && !cue("condition").test(text);
  // Words that the line has already only tell how things are.
  const isNews = share < 1 || forceOf(text) !== undefined || rule.text.length >= line.text.length;
  const isSame = isNews && share >= 0.8 && count >= 0.6 * length;
  return isReassigned || (count > 1 && (isFlipped || isSame))
    ? { options: [[{ do: "reword", label: line.label, ...rule }]], isSure: isUpdate && count > 1, lines: best }
    : undefined;
}

/** "When a delivery is short we don't refuse any more, we add what came": a new outcome for a story or an edge case. */
export function resolveOutcome(text: string, lines: readonly Target[]): Resolved | undefined {
  const said = text.replace(pattern(",? <noLongerDone>,"), ",").replace(pattern(",? <fromNowOn>| <insteadOfThat>"), "");
  // With nothing to say that the old outcome goes, the new one may only be added to it.
  const [{ situation = "", handling = "" } = {}, second] = said === text ? [] : conditionalEdges(said);
  const terms = termsOf(situation);
  const isIt = (words = ""): boolean =>
    terms.size > 1 && coverage(terms, termsOf(words)) === 1 && coverage(termsOf(words), terms) >= SAME_CASE;
  const cases = lines.filter(({ kind, label, text: words, cells }) =>
    kind === "edge" ? isIt(cells?.[0]) : (kind === "story" || /\.[GW]$/.test(label)) && isIt(words),
  );
  const [label, other] = new Set(cases.map((line) => storyLabelOf(line) ?? line.label));
  if (!label || other || second || !handling) return undefined;
  const [, ...further] = lines.filter((line) => line.label.startsWith(`${label}.T`));
  const edits: Edit[] = [
    { do: "reword", label: label.startsWith("S") ? `${label}.T` : label, text: handling },
    ...further.map((step): Edit => ({ do: "remove", label: step.label })),
  ];
  return { options: [edits], isSure: further.length === 0, lines: cases };
}

/** "For the range that ends in the future, return a 400 instead of trimming it": an edge case, and its handling turned down. */
export function newHandlingIn(text: string, lines: readonly Target[]): Edit | undefined {
  const [description = "", change = ""] = cutAt(text, /, /) ?? [];
  const [wanted, unwanted] =
    cutAt(change, pattern(",? <rejectsNext> ")) ?? cutAt(change, pattern(" ?<rejectsLast> "))?.toReversed() ?? [];
  const [line, other] = lines.filter(
    ({ kind, cells: [situation = "", handling = ""] = [] }) =>
      kind === "edge" && sharedWords(description, situation) > 1 && sharedWords(unwanted ?? "", handling) > 0,
  );
  return line && !other && wanted && wordCount(wanted) > 2 && !unwanted?.includes(",")
    ? { do: "reword", label: line.label, text: withoutStop(wanted) }
    : undefined;
}
