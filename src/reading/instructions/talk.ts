import { isInstruction } from "../../language/clauses/labels.js";
import { LABEL } from "../../language/labels.js";
import { cue, pattern } from "../../language/lexicon.js";
import { masked } from "../../language/punctuation.js";
import { coverage, termsOf, wordCount } from "../../language/words.js";
import type { Act, Listening } from "../acts.js";
import { subjectOpening } from "../sentences/announcements.js";
import { takesContent } from "../sentences/content.js";
import { isSequence } from "../sentences/phases.js";
import { forceOf } from "../sentences/rules.js";
import { isAim } from "../sentences/sift.js";
import { stockOf } from "../sentences/stock.js";
import { judge, stanceOnly } from "../sentences/talk.js";
import { type Clause, instructionOdds, oddsOf } from "./clauses/clauses.js";
import { slotsOf } from "./clauses/slots.js";
import { kindIn } from "./lines/find.js";
import { quotesIn } from "./lines/held.js";
import { rejects } from "./lines/targets.js";
import { explainsCorrection, namesOldFigure } from "./reasons.js";

// Around an instruction stand a complaint, a reason and what is to stay. None of it is an answer.

interface Progress {
  /** The instructions that were read. */
  readonly done: ReadonlySet<Clause>;
  /** Clear instructions that found no line. */
  readonly lost: ReadonlySet<Clause>;
  readonly acts: readonly Act[];
}

/** From these odds on, a clause is about the draft: next to an instruction, elsewhere in its reply, and with none. */
const ODDS = {
  next: 0.45,
  beside: 0.6,
  alone: 0.8,
  line: 0.8,
  figure: 0.1,
  maybe: 0.3,
  staying: 0.85,
  afterword: 0.7,
  stray: 0.25,
};
const MAX_LEAD_IN_WORDS = 3;
const MAX_ASIDE_WORDS = 7;

/** Whether it names a line by its label, its kind or its very words. */
export function namesLine(text: string): boolean {
  return quotesIn(text).length > 0 || pattern(`${LABEL}|<kindRule>|<lineWord>|<kindStory>|<backgroundWord>`).test(text);
}

/** Whether it has a word for a part of a pitch, or asks for an edit in so many words. */
export function speaksOfDraft(text: string): boolean {
  return pattern(
    `${LABEL}|<kindRule>|<lineWord>|<kindStory>|<backgroundWord>|<asksEdit>|<asksRemoval>|<swapping>|<draftTalk>|<namesStoryKind>|<isToGo>\\W*$|^\\*[^*]+$`,
  ).test(masked(text).replace(cue("notOfDraft"), ""));
}

function oddsAboutDraft({ odds }: Pick<Clause, "odds">): number {
  return odds.remark + odds.fault + instructionOdds({ odds }) - odds.add;
}

/** Whether as a line or as a request. */
function saysSomething(clause: Clause): boolean {
  return clause.odds.content + instructionOdds(clause) > ODDS.staying;
}

function hasUnusedWording(clause: Clause, acts: readonly Act[]): boolean {
  const terms = termsOf(slotsOf(clause).new.join(" "));
  return terms.size > 2 && coverage(terms, termsOf(JSON.stringify(acts))) < 0.5;
}

/** With no instruction read, the reply is left to be read whole, but for a plain complaint. */
export function talkAround(
  clauses: readonly Clause[],
  { done, lost, acts }: Progress,
  listening: Listening,
): { taken: Set<Clause>; unmended: Clause[] } {
  const { expects } = listening;
  const isDone = (at: number): boolean => clauses[at] !== undefined && done.has(clauses[at]);
  const followsAnswer = (at: number): boolean => clauses.slice(0, at).some(({ odds }) => odds.content > ODDS.alone);
  const isFree = !takesContent(expects) && expects !== "decisions" && expects !== "changes" && expects !== "wording";
  const hasStance = clauses.some(({ label }) => label === "stance");

  /** After the answer come a question to the bot, and word that the rest is fine. */
  function isAfterword(clause: Clause, at: number): boolean {
    const { text, label, odds, isContinued } = clause;
    const isAsked =
      text.endsWith("?") &&
      at === clauses.length - 1 &&
      ["explain", "aside"].includes(label) &&
      !cue("whatIf").test(text);
    const isRemark =
      label === "remark" &&
      odds.remark > ODDS.afterword &&
      !forceOf(text) &&
      !(expects === "audience" && isAim(text)) &&
      !pattern("^<inThatCase> ").test(text) &&
      (!isContinued || isAfterword(clauses[at - 1] ?? clause, at - 1));
    const isStray =
      !isContinued &&
      !clauses[at + 1]?.isContinued &&
      (label === "fault" || label === "aside") &&
      odds.content < ODDS.stray &&
      !forceOf(text) &&
      !/\d/.test(text) &&
      at === clauses.length - 1;
    return (
      (takesContent(expects) || expects === "changes") &&
      followsAnswer(at) &&
      (isStray || (takesContent(expects) && odds.content < ODDS.figure && (isAsked || isRemark)))
    );
  }

  /** "Not sure about weekly habits" raises something that the answer before it does not settle. */
  function isDoubt({ text }: Clause, at: number): boolean {
    return takesContent(expects) && followsAnswer(at) && pattern("^<unsureAbout> ").test(text);
  }

  function isTalk(clause: Clause, at: number): boolean {
    const { text, label, row, isContinued } = clause;
    const [before, odds] = [clauses[at - 1], oddsAboutDraft(clause)];
    // What follows a finding's number is the answer to it, however it sounds.
    const isNumbered =
      before?.label === "pick" ||
      (row.number !== undefined && before?.row !== row) ||
      (expects === "decisions" && /^[\d, ]+:/.test(row.text) && done.size === 0 && !namesLine(text));
    if (isNumbered && (expects === "decisions" || (isContinued && label !== "remark"))) return false;
    // Why the story on offer does not fit is no part of the author's own.
    if (
      expects === "story" &&
      at === 0 &&
      clauses[1]?.label === "content" &&
      text.includes(",") &&
      stanceOnly(text, expects) === "decline"
    )
      return true;
    if (isAfterword(clause, at) || isDoubt(clause, at)) return true;
    // "That is not out of scope, so remove it" says no to no question.
    if (label === "stance" && isDone(at + 1) && clauses[at + 1]?.isContinued && rejects(text) && kindIn(text))
      return true;
    // "That's good, take it" is said of the recommendation.
    if (
      at === 0 &&
      label === "remark" &&
      listening.recommended.length > 0 &&
      takesContent(expects) &&
      judge(text, expects).odds.accept > ODDS.beside
    )
      return false;
    if (done.size === 0) {
      // What follows a yes to the flag says what people see without it.
      if (expects === "flag" && cue("whileOff").test(text)) return false;
      if (
        label === "remark" &&
        odds > ODDS.staying &&
        cue("staying").test(text) &&
        at > 0 &&
        !isContinued &&
        clauses.some((other) => other.label === "content")
      )
        return true;
      if (isInstruction(label) && lost.has(clause)) return true;
      if (isInstruction(label)) return isFree && hasStance && !speaksOfDraft(text) && odds < ODDS.alone;
      return (
        odds > ODDS.alone &&
        (label === "fault"
          ? speaksOfDraft(text) &&
            !text.endsWith(":") &&
            !pattern("<quoting>|<rejectsNext>|<rejectsLast>|^s/").test(text)
          : isFree && hasStance && !clauses.some((other) => other.text.endsWith(":")))
      );
    }
    if (
      (isDone(at + 1) || clauses[at + 1]?.label === "fault") &&
      clauses[at + 1]?.isContinued &&
      wordCount(text) <= MAX_LEAD_IN_WORDS &&
      !/\d/.test(text) &&
      !stockOf(text) &&
      label !== "stance"
    )
      return true;
    if (
      (isDone(at - 1) || isDone(at + 1)) &&
      !isSequence(text) &&
      !pattern("^<addition>").test(text) &&
      namesOldFigure(text, acts)
    )
      return true;
    const isNext = (isDone(at - 1) && isContinued) || (isDone(at + 1) && label !== "content");
    if (isFree && label === "content") return oddsOf(text, expects).content < ODDS.line;
    if (isNext || isFree) return odds > ODDS.next;
    if (isInstruction(label) && !speaksOfDraft(text)) return false;
    const isReason = isDone(at - 1) && before?.row === row && !pattern("^<addition>").test(text);
    if (cue("staying").test(text) && label === "remark") return true;
    const isBeside =
      label === "content" &&
      !(expects === "changes" && clause.odds.content > ODDS.line && !isContinued && isReason) &&
      (isReason || (isDone(at + 1) && expects === "changes" && !pattern("^<addition> ").test(clause.after))) &&
      !subjectOpening(text, expects);
    if (isBeside && explainsCorrection({ ...row, text }, acts, listening, isContinued))
      return !clauses[at + 1]?.isContinued || clauses[at + 1]?.label !== "content";
    return odds > ODDS.beside && (isReason || oddsAboutDraft({ odds: oddsOf(text, expects) }) > ODDS.beside);
  }

  const talk = clauses.filter((clause, at) => !done.has(clause) && isTalk(clause, at));
  const isMended = (clause: Clause): boolean => {
    const at = clauses.indexOf(clause);
    // "The 3 days are right" and "…, it is not an edge case" ask for nothing more.
    if (
      clause.label === "remark"
        ? pattern("<staysAsItIs>|<staying>\\W*$").test(clause.text)
        : clause.isContinued && isDone(at - 1) && rejects(clause.text) && !pattern("\\d|^<addition> ").test(clause.text)
    )
      return true;
    const next = clauses.slice(at + 1).find((other) => done.has(other) || !talk.includes(other));
    // A request of its own is not met by the one that is added to it.
    const isApart =
      (/\d/.test(clause.text) || saysSomething(clause)) &&
      !next?.isContinued &&
      pattern("^<addition> [^\\d]*$").test(next?.text ?? "");
    const isOwnRequest =
      isApart ||
      (instructionOdds(clause) > ODDS.alone &&
        (quotesIn(clause.text).length > 0 ||
          pattern("^<addition> ").test(next?.text ?? "") ||
          hasUnusedWording(clause, acts)));
    return next !== undefined && done.has(next) && !isOwnRequest;
  };
  return {
    taken: new Set([...talk, ...done]),
    unmended: talk.filter(
      (clause) =>
        (clause.label === "fault" ||
          (isInstruction(clause.label) && (done.size > 0 || wordCount(clause.text) > MAX_ASIDE_WORDS)) ||
          lost.has(clause) ||
          isDoubt(clause, clauses.indexOf(clause)) ||
          (isFree && clause.label === "content" && (clause.odds.content > ODDS.beside || saysSomething(clause))) ||
          (/\d/.test(clause.text) &&
            (instructionOdds(clause) > ODDS.figure ||
              (isFree && !clause.isContinued && clause.odds.content > ODDS.maybe)))) &&
        !isMended(clause),
    ),
  };
}
