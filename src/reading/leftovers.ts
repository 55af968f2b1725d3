import { cue, pattern } from "../language/lexicon.js";
import { isMeasure, quantitiesOf } from "../language/quantities.js";
import { sentencesOf } from "../language/sentences.js";
import { coverage, termsOf } from "../language/words.js";
import type { Line } from "../pitch/document.js";
import { escapeMarkdown } from "../text/escape.js";
import { type Expected, editsIn, joined, type Listening, type Reading, reading, unsure } from "./acts.js";
import { paragraphs } from "./clean/plain.js";
import { rowsOf } from "./clean/rows.js";
import { announcementIn } from "./sentences/announcements.js";
import { readContent } from "./sentences/content.js";
import { conditionalEdges } from "./sentences/edges.js";
import { judge, peel } from "./sentences/talk.js";

// Beside an answer or a correction, a sentence of the pitch can pass for the reason given for it. None is dropped unseen.

const MAX_SENTENCES = 30;
const MIN_TERMS = 3;
/** A sentence with this share of its words in the acts, or in one line of the draft, has been used. */
const USED = { inActs: 0.5, inLine: 0.75 };
const SURELY_CONTENT = 0.7;
/** These answers are about the interview, and whatever else they say is their reason. */
const ABOUT_THE_INTERVIEW: readonly Expected[] = ["route", "domain", "sources", "points", "prose", "groups", "part"];

/** Where edge cases or no-gos are asked for, one needs no more than its usual build. */
function isAnswerTo(text: string, expects: Expected): boolean {
  if (expects === "no-go") return cue("hintDeferred").test(text) && cue("because").test(text);
  return expects === "edge" && pattern("^<indefinite> ").test(text) && !cue("speaking").test(text);
}

/** What a sentence is, where its build and the classifier agree that it is a line of a pitch. */
function kindOf(text: string, announced: Expected | undefined, { expects }: Listening): Expected | undefined {
  const isCase = pattern("^<condition> ").test(text) && conditionalEdges(text).length > 0;
  const isRule = cue("binding").test(text) && !cue("speaking").test(text);
  const isNoGo = pattern("<postponing>|<statesExclusion>|<leavesOut>").test(text);
  const told = isCase ? "edge" : isRule ? "rule" : isNoGo ? "no-go" : undefined;
  const kind = announced ?? told ?? (isAnswerTo(text, expects) ? expects : undefined);
  return kind && judge(text, kind).odds.content >= SURELY_CONTENT ? kind : undefined;
}

/** Offers the lines that a reading has passed over. Where it proposes something already, they are quoted back. */
export function withLeftovers(read: Reading, reply: string, listening: Listening): Reading {
  const { draft, expects } = listening;
  const sentences = paragraphs(reply).flatMap(sentencesOf);
  const isAnswer = read.acts.length > 0 && read.acts.every((act) => !["undo", "defer", "explain"].includes(act.do));
  if (!draft || !isAnswer || ABOUT_THE_INTERVIEW.includes(expects) || sentences.length > MAX_SENTENCES) return read;

  const labels = editsIn(read.acts).map((edit) => ("label" in edit ? edit.label : undefined));
  const changed = draft.lines.flatMap(({ label, text }) => (labels.includes(label) ? text : []));
  const used = termsOf(
    JSON.stringify([read, changed], (key, value) => (key === "note" || key === "do" ? undefined : value)),
  );
  const unused = sentences
    .map((sentence) => announcementIn(peel(sentence, expects).core, expects))
    .filter(({ rest }) => {
      const terms = termsOf(rest);
      const isInLine = ({ text }: Line): boolean => coverage(terms, termsOf(text)) >= USED.inLine;
      return terms.size >= MIN_TERMS && coverage(terms, used) < USED.inActs && !draft.lines.some(isInLine);
    });
  const mayOffer = !read.acts.some((act) => act.do === "propose");
  const readings = unused.map(({ kind: announced, rest }) => {
    const kind = kindOf(rest, announced, listening);
    if (kind && mayOffer) return readContent(rowsOf(escapeMarkdown(rest)), kind, { ...listening, subject: undefined });
    const isFigure = expects === "decisions" && quantitiesOf(rest).some(isMeasure);
    return reading([], kind || isFigure || cue("restoring").test(rest) ? [rest] : []);
  });
  return joined([read, unsure(joined(readings))]);
}
