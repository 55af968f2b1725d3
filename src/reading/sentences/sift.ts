import { classify, type Role } from "../../language/classifier.js";
import { labelOdds } from "../../language/clauses/labels.js";
import { ADDRESSES_SOMEONE, FIRST_PERSON, MAY_BE_TALK, OPEN_QUESTION } from "../../language/en/phrases.js";
import { isKorean } from "../../language/ko/hangul.js";
import { LABEL } from "../../language/labels.js";
import { cue, pattern } from "../../language/lexicon.js";
import { wordCount } from "../../language/words.js";
import type { Expected, Listening } from "../acts.js";
import { withListsSplit } from "../clean/inline-lists.js";
import { type Row, unwrap } from "../clean/rows.js";
import { stepAtHead } from "../documents/steps.js";
import { missingPhases, readStories } from "../documents/stories.js";
import { conditionalEdges, separatedEdge } from "./edges.js";
import { isSequence } from "./phases.js";
import { forceOf, markedRule } from "./rules.js";
import { sentenceRows } from "./spans.js";
import { stockOf } from "./stock.js";
import { judge, questionOf, stanceOnly } from "./talk.js";

// Cuts a reply into sentences, and says which of them are content.

/** From these odds on, a sentence is written without asking. */
const SURE = 0.65;
/** The same for one that has the shape of an answer to the question. */
const SURE_IN_SHAPE = 0.08;
/** Above these, it is offered. */
const UNSURE = 0.5;
/** Above these odds of being content, talk is quoted back. */
const DOUBTFUL = 0.15;
/** A yes or a no that the classifier is less sure of counts as talk. */
const CLEAR = 0.45;
/** Taking a recommendation or leaving a question open writes a line, so it takes more. */
const VERY_CLEAR = 0.55;

/** A reply with lower odds than this of saying anything is talk throughout. */
const MOSTLY_TALK = 0.25;
const MAX_EXCUSE_WORDS = 12;
/** The second opinion is neutral at three to one for content, and never surer than 99 in 100. */
const OPINION = { neutral: 3, weight: 0.6, least: 0.01 };

/** Here a number in a line picks from the screen, or counts the steps of one story. */
const READS_OWN_NUMBERS: readonly Expected[] = ["decisions", "edge", "story", "more"];

export type Standing = Role | "unsure" | "doubtful";

function isStep({ text }: Row): boolean {
  return stepAtHead(text) !== undefined;
}

/** Marks the rows of a story that is written in steps, its title among them. */
function withSteps(rows: readonly Row[], { keywords, subject, expects }: Listening): readonly Row[] {
  const heads = rows
    .flatMap(({ text }) => stepAtHead(text)?.word ?? [])
    .filter((word) => word !== "and" && word !== "but");
  const isWhole = readStories(rows, keywords).stories.some((story) => missingPhases(story).length === 0);
  const isTheRest = subject !== undefined && heads.length > 0 && (expects === "story" || expects === "more");
  if (
    !isWhole &&
    new Set(heads).size < 2 &&
    !isTheRest &&
    !(rows.length === 2 && stepAtHead(rows[1]?.text ?? "")?.word === "given")
  )
    return rows;
  const first = rows.findIndex((row) => isStep(row) || row.cells || pattern("<stepFirst>").test(row.text));
  return rows.map((row, at) => {
    const below = rows.slice(at + 1, at + 3).find(({ text }) => text);
    const isTalk =
      stockOf(row.text) !== undefined || (MAY_BE_TALK.test(row.text) && judge(row.text, "story").role !== "content");
    const isTitle = below !== undefined && stepAtHead(below.text)?.word === "given" && !isTalk;
    const isPart =
      isStep(row) ||
      isTitle ||
      row.kind !== "text" ||
      row.isCode ||
      at === first ||
      (/^[a-z]/.test(row.text) && at > first);
    return isPart ? { ...row, isFormal: true } : row;
  });
}

/** A short line with one item under it, after a colon or indented, is a case and its handling. */
function withHandlings(rows: readonly Row[]): Row[] {
  const isCase = (at: number): boolean =>
    /^\S+(?: \S+){0,5}$/.test(rows[at]?.text ?? "") &&
    (rows[at]?.text.endsWith(":") === true || (rows[at + 1]?.indent ?? 0) > (rows[at]?.indent ?? 0)) &&
    !pattern("<personal>|<kindEdge>|<announces>").test(rows[at]?.text ?? "") &&
    rows[at + 1]?.kind === "item" &&
    rows[at + 2]?.kind !== "item" &&
    !separatedEdge(rows[at + 1]?.text ?? "");
  return rows.flatMap((row, at) =>
    isCase(at) ? { ...row, text: `${row.text.replace(/:$/, "")}: ${rows[at + 1]?.text}` } : isCase(at - 1) ? [] : row,
  );
}

/** A row for each sentence. A step, a table row and a rule with its keyword stay whole. */
export function sentencesIn(rows: readonly Row[], listening: Listening): Row[] {
  const listed = READS_OWN_NUMBERS.includes(listening.expects) ? rows : withListsSplit(rows);
  const marked = withSteps(listening.expects === "edge" ? withHandlings(listed) : listed, listening);
  const isWhole = (row: Row): boolean => row.isFormal === true || isFormalContent(row, listening);
  return unwrap(marked, (row) => isWhole(row) || / — |: /.test(row.text)).flatMap((row) => {
    if (isWhole(row) || !row.text) return [row];
    return sentenceRows(
      listening.options.length > 0 ? { ...row, text: row.text.replace(pattern("(?<=<choiceEnding>), "), ". ") } : row,
    );
  });
}

export function isFormalContent(row: Row, { keywords, expects }: Listening): boolean {
  const isMarked = markedRule(row.text, keywords) !== undefined && /^(?:[A-Z]{3}|[[(]|\S+:)/.test(row.text);
  return row.cells !== undefined || isMarked || (expects === "inputs" && /[;|]|: /.test(row.text));
}

/** Whether the sentence is built as an answer to the question would be. */
function isInShape(text: string, expects: Expected): boolean {
  const isConditional = (): boolean => conditionalEdges(text).length > 0;
  if (expects === "edge")
    return separatedEdge(text) !== undefined || isConditional() || pattern("<whatIf>|^<inThatCase>").test(text);
  if (expects === "no-go")
    return pattern(" — |<hintOutside>|<hintNotProvided>|<postponing>|<because>.*<leaving>").test(text);
  if (ADDRESSES_SOMEONE.test(text)) return false;
  if (expects === "story" || expects === "more") return isSequence(text);
  return expects === "rule"
    ? forceOf(text) !== undefined && wordCount(text) > 2
    : /\d/.test(text) && !cue("hold").test(text) && wordCount(text) > 4;
}

/** How the rest of a reply bears on a sentence: people who are answering go on answering, and so do those who are not. */
export function leaningOf(row: Row, beside: readonly Row[], reply: string, expects: Expected): number {
  const { length } = row.text.split(" ");
  const whole = reply.length > row.text.length + 8 ? classify(reply, "reply").odds : undefined;
  if (whole && whole.content + whole.correction + whole.pick < MOSTLY_TALK) return 1 / 12;
  // "Got paged. Back after the call."
  if (wordCount(reply) <= MAX_EXCUSE_WORDS && pattern("(?:^|\\. )<goesAway>").test(reply)) return 1 / 200;
  // A short opening that speaks of the answer only announces it.
  const isOpening = reply.startsWith(row.text.slice(0, 12)) || reply.indexOf(row.text) < 12;
  if (
    whole &&
    row.kind !== "item" &&
    (row.text.endsWith(":") ||
      (isOpening &&
        length <= 7 &&
        cue("aboutAnswer").test(row.text) &&
        !cue("condition").test(`${row.text} `) &&
        !forceOf(row.text)))
  )
    return 1 / 200;
  if (!beside.some(({ text }) => judge(text, expects).odds.content > 0.85))
    return whole && whole.content > 0.95 && length > 2 ? 2 : 1;
  const isListed = !row.isContinued && (row.kind === "item" || (length > 2 && !isOpening && !/[.!?,]$/.test(row.text)));
  if (isListed || (expects === "rule" && forceOf(row.text) && !cue("speaking").test(row.text))) return 20;
  // A word or two beside a rule only announce it or stress it.
  if (length <= (isKorean(row.text) ? 1 : 2))
    return /\d/.test(row.text) ? 2 : expects === "rule" ? 1 / 200 : isOpening ? 1 : 2;
  const { odds } = judge(row.text, expects);
  return cue("speaking").test(row.text) && !isKorean(row.text)
    ? 1.5
    : odds.aside > 0.5 && !/\d/.test(row.text)
      ? 2.5
      : 8;
}

/** The classifier of clauses has learnt from other replies. By this factor its verdict moves the odds of being content. */
function secondOpinion(text: string, expects: Expected): number {
  const { stance, aside, explain, remark } = labelOdds(text, questionOf(expects));
  const talk = Math.min(1 - OPINION.least, Math.max(OPINION.least, stance + aside + explain + remark));
  return ((1 - talk) / talk / OPINION.neutral) ** OPINION.weight;
}

/** `leaning` multiplies the odds of being content. */
export function standingOf(text: string, expects: Expected, { unused, recommended }: Listening, leaning = 1): Standing {
  const { role, odds } = judge(text, expects);
  if (!/\p{L}.*\p{L}/u.test(text) || (expects !== "no-go" && /^\S+(?: \S+){0,3}(?:\.\.\.|…)$/.test(text)))
    return "aside";
  if (pattern("^<restatesProblem>.{8}|^<userStory>").test(text)) return "content";
  if (cue("restoring").test(text) && wordCount(text) <= 7 && !isSequence(text) && !forceOf(text)) return "undo";
  if (cue("aboutDraft").test(text) && !cue("binding").test(text) && !/: /.test(text) && wordCount(text) < 20)
    return "correction";
  if (
    ["story", "more", "rule"].includes(expects) &&
    pattern('^[^"“?]*<prohibits>[^"“?]*$').test(text) &&
    !pattern(`${LABEL}|<speaking>|<kindRule>`).test(text)
  )
    return "content";
  // It has corrected nothing, so its arrow leads from a case to its handling.
  if (
    expects === "edge" &&
    /^[^\d"“→>]{4,} (?:→|->) [^"“→>]{4,}$/.test(text) &&
    !pattern(`${LABEL}|<kindRule>`).test(text)
  )
    return "content";
  if (expects === "fallback" && cue("asToday").test(text) && !text.endsWith("?")) return "content";
  // "It is not required" says of the rule before it what that rule says already.
  if (wordCount(text) <= 3 && pattern("<namedMust>.*<negation>").test(text)) return "aside";
  const stance =
    role === "content" && ["story", "more", "no-go", "decisions"].includes(expects)
      ? stanceOnly(text, expects)
      : undefined;
  if (stance && !unused.includes(text)) return "doubtful";
  // A question, or a word to a colleague, is seldom meant for the pitch.
  const isAddressed = /^@/.test(text) || (/\?$/.test(text) && expects !== "edge");
  const weighted = odds.content * leaning * secondOpinion(text, expects) * (isAddressed ? 1 / 8 : 1);
  // It has corrected nothing, so unless it asks for a change, it is no correction.
  const mayContrast = (expects === "rule" || expects === "approach") && wordCount(text) >= 9;
  const asksChange =
    odds.correction > 0.995 ||
    pattern(
      `<remove>|<asksChange>|${LABEL}${mayContrast ? "|<swapping>|<quoting>" : "|<change>|<rejectsNext>|<rejectsLast>"}`,
    ).test(text);
  const rivals = 1 - odds.content - (asksChange ? 0 : odds.correction);
  const content = weighted / (weighted + rivals);
  if (content >= SURE || (content >= SURE_IN_SHAPE && odds.aside < 0.8 && isInShape(text, expects))) return "content";
  // Nobody needs a long sentence to say that they have no problem to tell.
  if (role === "decline" && expects === "problem" && wordCount(text) > 10) return "content";
  const isDuty =
    expects === "edits" &&
    cue("binding").test(text) &&
    wordCount(text) > 7 &&
    !pattern(`${LABEL}|<kindRule>|<quoting>`).test(text);
  if (unused.includes(text) || content > UNSURE || isDuty) return "unsure";
  // Asked for a reason, whatever is said in so many words is one.
  if (
    expects === "prose" &&
    wordCount(text) > 5 &&
    !isAddressed &&
    !cue("hold").test(text) &&
    odds.content > 0.02 &&
    role !== "defer" &&
    role !== "explain"
  )
    return "content";
  if (role === "correction" || role === "pick") return role;
  if (role === "content") return "doubtful";
  if (role === "aside" && cue("asksBot").test(text)) return "explain";
  // Only a clear yes opens the pull request, and "please change it" is none.
  if (
    (role === "accept" || role === "yes") &&
    (expects === "approval" || (expects === "edits" && recommended.length === 0)) &&
    cue("asksEdit").test(text) &&
    !cue("negation").test(text)
  )
    return "correction";
  if (role === "defer" && (cue("answersLater").test(text) || !cue("undecided").test(text))) return "aside";
  if (odds[role] >= (role === "defer" || role === "accept" ? VERY_CLEAR : CLEAR) && role !== "aside") return role;
  return content > DOUBTFUL ? "doubtful" : "aside";
}

/** A mail program's own reply answers nothing. */
export function isAutomaticMail(rows: readonly Row[], { expects }: Listening): boolean {
  return rows
    .slice(0, 2)
    .some(({ text }) => pattern("^.{0,40}<automaticMail>").test(text) && judge(text, expects).odds.content < 0.8);
}

/** "Slack is down? Send an email." */
export function raisesCase(text: string, next: Row | undefined): boolean {
  const asksBot = cue("speaking").test(text.replace(/\?$/, " .")) || OPEN_QUESTION.test(text);
  return /[?…]$/.test(text) && !asksBot && next?.isContinued === true && judge(next.text, "edge").odds.content > 0.3;
}

/** "Everything else stays as it is." */
export function saysUnchanged(text: string, expects: Expected): boolean {
  return (
    (expects === "changes" || pattern("<rest>|<kindRule>").test(text)) &&
    cue("unchanged").test(text) &&
    !cue("binding").test(text)
  );
}

/** "They just want to find the right page", said of the people who were named before. */
export function isAim(text: string): boolean {
  return (
    cue("wanting").test(text) &&
    !FIRST_PERSON.test(text) &&
    !pattern("^<wanting> (?:that|this|it) |\\?$|<hold>|<undecided>|<aboutDraft>").test(text) &&
    wordCount(text) > 3
  );
}
