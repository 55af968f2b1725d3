import { isKorean } from "../language/ko/hangul.js";
import { cue, pattern } from "../language/lexicon.js";
import { isMeasure, quantitiesOf } from "../language/quantities.js";
import { withoutStop } from "../language/sentences.js";
import { coverage, termsOf, wordCount } from "../language/words.js";
import type { Line } from "../pitch/document.js";
import { escapeMarkdown } from "../text/escape.js";
import {
  BACKGROUND_PARTS,
  type Expected,
  editsIn,
  joined,
  type Listening,
  type Reading,
  reading,
  unsure,
} from "./acts.js";
import { rowsOf } from "./clean/rows.js";
import { type Clause, instructionOdds } from "./instructions/clauses/clauses.js";
import type { Instructed } from "./instructions/instructions.js";
import { kindNamed } from "./instructions/lines/targets.js";
import { speaksOfDraft } from "./instructions/talk.js";
import { announcementIn } from "./sentences/announcements.js";
import { readContent, statesGoal } from "./sentences/content.js";
import { conditionalEdges } from "./sentences/edges.js";
import { ANSWERS_ITSELF } from "./sentences/picks.js";
import { judge, peel } from "./sentences/talk.js";

// Every clause of a reply is accounted for. What no act has used is offered as a line or quoted back, unless it is talk.

const MAX_CLAUSES = 60;
const MIN_TERMS = 2;
const MIN_WORDY = 8;
/** A clause with this share of its words in the acts, or in one line of the draft, has been used. */
const USED = { inActs: 0.5, inLine: 0.75 };
/** From these odds on, a clause says something, asks for an edit, or is a line of that kind. */
const ODDS = { content: 0.7, request: 0.7, kind: 0.6 };
/** These answers are about the interview, and whatever else they say is their reason. */
const ABOUT_THE_INTERVIEW: readonly Expected[] = ["route", "domain", "sources", "points", "prose", "groups", "part"];

function usedTerms({ acts }: Reading, { draft }: Listening): Set<string> {
  const labels = editsIn(acts).map((edit) => ("label" in edit ? edit.label : undefined));
  const changed = draft?.lines.flatMap(({ label, text }) => (labels.includes(label) ? text : []));
  return termsOf(JSON.stringify([acts, changed], (key, value) => (key === "note" || key === "do" ? undefined : value)));
}

/** Where edge cases or no-gos are asked for, one needs no more than its usual build. */
function isAnswerTo(text: string, expects: Expected): boolean {
  if (expects === "no-go") return cue("hintDeferred").test(text) && cue("because").test(text);
  return expects === "edge" && pattern("^<indefinite> ").test(text) && !cue("speaking").test(text);
}

/** What a sentence is, where its build and the classifier agree that it is a line of a pitch. */
function kindOf(text: string, announced: Expected | undefined, { expects }: Listening): Expected | undefined {
  const isCase = pattern("^<condition> ").test(text) && conditionalEdges(text).length > 0;
  // Every polite Korean sentence sounds like speaking.
  const isRule = cue("binding").test(text) && !cue(isKorean(text) ? "firstPerson" : "speaking").test(text);
  const isNoGo = pattern("<postponing>|<statesExclusion>|<leavesOut>|^<opensExclusion>").test(text);
  const told = isCase ? "edge" : isRule ? "rule" : isNoGo ? "no-go" : undefined;
  const isGoal = statesGoal(text);
  const kind = announced ?? (isGoal ? "section" : told) ?? (isAnswerTo(text, expects) ? expects : undefined);
  return kind && (isGoal || pattern("^<opensExclusion>").test(text) || judge(text, kind).odds.content >= ODDS.content)
    ? kind
    : undefined;
}

/** The sentences that the clauses are of, each with the clause before it. */
function sentencesOfClauses(clauses: readonly Clause[], all: readonly Clause[]): Clause[][] {
  const runs: Clause[][] = [];
  for (const clause of clauses) {
    const goesOn = clause.isContinued && runs.at(-1)?.at(-1) === all[all.indexOf(clause) - 1];
    if (goesOn && !pattern("^<addition> <condition> ").test(clause.text)) runs.at(-1)?.push(clause);
    else runs.push([clause]);
  }
  return runs;
}

/** A yes, a no and a pick come with a reason, which has no place in the pitch. */
function isReason([first]: readonly Clause[], text: string, all: readonly Clause[], { expects }: Listening): boolean {
  const before = first && all[all.indexOf(first) - 1];
  if (
    pattern("^<addition> ").test(first?.text ?? "") ||
    (expects === "decisions" && quantitiesOf(text).some(isMeasure))
  )
    return false;
  return (
    ANSWERS_ITSELF.includes(expects) ||
    (before !== undefined && before.label !== "content" && before.label !== "aside" && first?.isContinued === true)
  );
}

/** `left` are the clauses that were neither instructions nor talk about one. */
export function withAllAccounted(
  read: Reading,
  { clauses, left }: Pick<Instructed, "clauses" | "left">,
  listening: Listening,
): Reading {
  const { draft, expects } = listening;
  const isPutAside = read.acts.some(
    (act) =>
      act.do === "undo" ||
      act.do === "misread" ||
      (act.do === "allow" && read.acts.length === 1 && clauses.some(({ text }) => cue("isItsName").test(text))),
  );
  if (!draft || isPutAside || ABOUT_THE_INTERVIEW.includes(expects) || clauses.length > MAX_CLAUSES) return read;
  const used = usedTerms(read, listening);
  const open = left.filter(({ text }) => {
    const terms = termsOf(announcementIn(peel(text, expects).core, expects).rest);
    const isInLine = (line: Line): boolean => coverage(terms, termsOf(line.text)) >= USED.inLine;
    return terms.size >= MIN_TERMS && coverage(terms, used) < USED.inActs && !draft.lines.some(isInLine);
  });
  const isQuoted = (text: string): boolean =>
    read.unplaced.some((said) => said.includes(withoutStop(peel(text, expects).core)) || text.includes(said));
  const offered: string[] = [];
  // A long clause that is content, if only just, says too much to be passed over.
  const isWordy = ({ label, text }: Clause): boolean =>
    label === "content" &&
    wordCount(text) >= MIN_WORDY &&
    read.acts.some(({ do: act }) => act === "add") &&
    BACKGROUND_PARTS.some((part) => part === expects);
  const said = open.filter(
    (clause) =>
      clause.odds.content + clause.odds.add >= ODDS.kind ||
      isWordy(clause) ||
      pattern("^<opensExclusion>").test(clause.text),
  );
  const statements = sentencesOfClauses(said, clauses).map((run) => {
    const text = run.map((clause) => clause.text).join(" ");
    const { kind: announced, rest } = announcementIn(peel(text, expects).core, expects);
    // "The permission edge case is missing. If a file…"
    const before = run[0] && clauses[clauses.indexOf(run[0]) - 1];
    const missed = before?.label === "fault" && !left.includes(before) ? kindNamed(before.text) : undefined;
    const kind = run.some(isWordy)
      ? "section"
      : kindOf(rest, announced ?? (missed === "edge" || missed === "rule" ? missed : undefined), listening);
    if (kind) {
      offered.push(text);
      const subject = kind === "section" ? "background" : undefined;
      return unsure(readContent(rowsOf(escapeMarkdown(rest)), kind, { ...listening, subject }));
    }
    const isSaid =
      run.some(({ odds }) => odds.content + odds.add >= ODDS.content) && judge(rest, expects).role !== "defer";
    return reading(
      [],
      isSaid && read.acts.length > 0 && !isReason(run, rest, clauses, listening) && !isQuoted(text) ? [rest] : [],
    );
  });
  // At the review, "drop it" and its like are about a finding.
  const requests = open.filter(
    (clause) =>
      (instructionOdds(clause) - clause.odds.add >= ODDS.request || cue("restoring").test(clause.text)) &&
      (expects !== "decisions" || speaksOfDraft(clause.text)) &&
      // "Yes, change it" and "…and we never will" only go with the answer.
      !(read.acts.length > 0 && (expects === "no-go" ? clause.label === "keyword" : wordCount(clause.text) === 1)) &&
      !isQuoted(clause.text),
  );
  const unplaced = read.unplaced.filter((each) => !offered.some((text) => text.includes(withoutStop(each))));
  return joined([reading(read.acts, [...unplaced, ...requests.map(({ text }) => text)]), ...statements]);
}
