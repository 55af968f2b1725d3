import { isInstruction, type Label } from "../../../language/clauses/labels.js";
import { NO_LONGER_EXCLUDED, WITHOUT_FLAG } from "../../../language/en/edit-phrases.js";
import { LABEL } from "../../../language/labels.js";
import { cue, pattern } from "../../../language/lexicon.js";
import { cutAt, masked } from "../../../language/punctuation.js";
import { sentencesOf } from "../../../language/sentences.js";
import { wordCount } from "../../../language/words.js";
import type { Listening } from "../../acts.js";
import { subjectOpening } from "../../sentences/announcements.js";
import { takesContent } from "../../sentences/content.js";
import { separatedEdge } from "../../sentences/edges.js";
import { isSequence } from "../../sentences/phases.js";
import { optionsNamed } from "../../sentences/picks.js";
import { judge, peel } from "../../sentences/talk.js";
import { extensionIn } from "../edits/extensions.js";
import { figuresChanged } from "../edits/figures.js";
import { asksForUnused } from "../edits/placings.js";
import { partGiven, placeGiven, retellingIn, stepGiven } from "../edits/steps.js";
import { swapIn } from "../edits/swaps.js";
import { findLines, fitsOf, kindIn, tellingWords } from "../lines/find.js";
import { heldWords, linesHolding } from "../lines/held.js";
import { kindNamed, labelled, rejects, type Scope, sharedWords } from "../lines/targets.js";
import { offeredScope } from "../offers.js";
import { speaksOfDraft } from "../talk.js";
import { boosted, type Clause, relabelled } from "./clauses.js";
import { renamedIn, slotsOf } from "./slots.js";

// The classifier has not seen the draft. Each sign here is a way in which the draft, or a clause's build, shows what it does.

interface Seen {
  readonly clause: Clause;
  /** The clause without its lead-in. */
  readonly text: string;
  readonly scope: Scope;
  readonly listening: Listening;
}

/** A label, and the factor by which its odds rise. */
type Sign = (seen: Seen) => readonly [Label, number] | false | undefined;

const BOOST = { certain: 5000, proven: 30, named: 6, fitting: 3, nothingAsked: 4, inUpdate: 20, faulted: 5 };
const MAX_STARRED_WORDS = 8;
/** What a clear sign raises are at least these odds. */
const FLOOR = 0.05;
/** From these odds on, the classifier of sentences takes it for a correction. */
const CORRECTING = 0.5;

/** The share of the text's own words that the draft has. */
export function shareInDraft(text: string, { draft }: Listening): number {
  const words = tellingWords(text.replace(pattern("<staying>|<remove>", "g"), " "));
  return words.length === 0 ? 1 : (fitsOf(words, [draft?.source ?? ""])[0]?.count ?? 0) / words.length;
}

function isAnswerAsked({ expects }: Listening): boolean {
  return takesContent(expects) || expects === "decisions";
}

/** "That figure is wrong" makes a correction of what stands beside it, and so does quoting a line. */
function isFaulted({ clause: { text, before, after }, listening: { quoted, expects } }: Seen): boolean {
  // In "if the number is wrong, we say so", the mistake is a user's.
  const isMistake = cue("mistake").test(before) && !pattern("^<condition> |<prohibits>").test(before);
  const isCorrecting = judge(text, expects).odds.correction > CORRECTING;
  return quoted !== undefined || isMistake || isCorrecting || cue("asksChange").test(`${before}. ${after}`);
}

/** How much likelier a correction is at this question, and among these sentences. */
function settingOf(seen: Seen): number {
  const { listening } = seen;
  const question = listening.expects === "changes" ? BOOST.inUpdate : isAnswerAsked(listening) ? 1 : BOOST.nothingAsked;
  return question * (isFaulted(seen) ? BOOST.faulted : 1);
}

function isMarked(text: string): boolean {
  return rejects(text) || pattern("<quoting>|<swapping>|<mistake>|→|->|^s/").test(text);
}

function namesKeyword(text: string): boolean {
  return pattern("<namedMust>|<namedShould>|<namedMay>").test(text);
}

function followsComplaint({ follows }: Clause): boolean {
  return follows === "fault" || isInstruction(follows);
}

/** An answer that tells a story or a case has figures and words of its own, whatever it shares with a line. */
function mayFitLine({ clause, text, scope, listening }: Seen): boolean {
  const isCase =
    (isSequence(text) || pattern(": | — |^<inThatCase>").test(text)) &&
    !rejects(text) &&
    !/\d\S* ?(?:→|->) ?\d/.test(text);
  const isTold = isAnswerAsked(listening) && (isCase || pattern("^<condition> ").test(text));
  const isOther =
    (clause.label === "pick" && labelled(text, scope).length === 0) ||
    (isInstruction(clause.label) &&
      !["swap", "flag"].includes(clause.label) &&
      !(clause.label === "move" && namesKeyword(text)));
  return !isTold && !isOther && !pattern(":$|^<takesIn> |<adding>|<staysAsItIs>").test(text);
}

const ANSWER_SIGNS: readonly Sign[] = [
  ({ clause, text }) =>
    clause.label !== "add" &&
    pattern("^<labelNoGos>: \\S|^<opensExclusion>").test(text) &&
    !cue("asksEdit").test(text) && ["content", BOOST.certain],
  // "Each line shows its recipe" is about the product, whatever it calls its parts.
  ({ clause, text, listening }) =>
    clause.label !== "content" &&
    isAnswerAsked(listening) &&
    pattern("^<eachOne> <lineWord> ").test(text) && ["content", BOOST.certain],
  // "Old keys must stay valid" is a rule, where "the 3 days should stay" is about the draft.
  ({ clause, text, listening }) =>
    clause.label === "remark" &&
    cue("binding").test(text) &&
    !speaksOfDraft(text) &&
    !/\d/.test(text) &&
    !(clause.isContinued && followsComplaint(clause)) &&
    (listening.expects === "rule" || shareInDraft(text, listening) < 0.5) && ["content", BOOST.certain],
  ({ text }) => pattern("<namesStoryKind>\\W*$").test(text) && ["remark", BOOST.certain],
  // Asked why this way, people say what it is in place of.
  ({ clause: { label, row }, listening }) =>
    listening.expects === "approach" &&
    (isInstruction(label) || label === "fault" || label === "remark") &&
    cue("contrastsWays").test(row.text) &&
    sentencesOf(row.text).length > 1 &&
    !speaksOfDraft(row.text) &&
    !pattern('[\\d"“]|<mistake>|<quoting>|<addition>').test(row.text) && ["content", BOOST.certain],
  ({ clause, text }) =>
    clause.follows === "fault" && pattern("^<restatesProblem> .{20}").test(text) && ["content", BOOST.certain],
  // "The offline one is fine" takes an item on screen.
  ({ text, listening: { options, expects } }) =>
    expects !== "decisions" &&
    pattern("^<theOneAbout> <copula> <taking>\\W*$").test(text) &&
    optionsNamed(text, options).length === 1 && ["pick", BOOST.certain],
  ({ text }) =>
    pattern("^<statesRule> (?!<faultWord>|<copula>|<rejectsNext>)\\S+ \\S+ \\S+ ").test(text) && [
      "content",
      BOOST.certain,
    ],
  ({ text }) =>
    pattern("^<youMissed> |^<definite> <namesGoal> <copula> \\D+\\d").test(text) &&
    !rejects(text) && ["content", BOOST.certain],
  // "The default is on the next line, so never mind" brushes a finding off, whatever figures it has.
  ({ clause, listening }) =>
    listening.expects === "decisions" &&
    clause.follows === "pick" &&
    cue("endsInDismissal").test(clause.text) && ["stance", BOOST.certain],
  // "The steps are as follows:" finds no fault.
  ({ clause: { label, row, text } }) =>
    label === "fault" &&
    row.text.endsWith(text) &&
    text.endsWith(":") &&
    !speaksOfDraft(text) && ["aside", BOOST.certain],
  // Whoever names the question's subject is answering it.
  ({ clause: { text, odds }, listening }) =>
    subjectOpening(text, listening.expects) !== undefined &&
    odds.stance < 0.5 &&
    !pattern("<asksRemoval>|<swapping>|<move>").test(text) && ["content", BOOST.certain],
  // Asked for edge cases, people put an arrow between a case and its handling.
  ({ clause: { text }, scope, listening }) => {
    const mayBeCase =
      listening.expects === "edge" &&
      !speaksOfDraft(text) &&
      !isSequence(text) &&
      !rejects(text) &&
      !cue("binding").test(text);
    const { situation = "" } = (mayBeCase && separatedEdge(text)) || {};
    return /^\D+$/.test(situation) && linesHolding(situation, scope.lines).length === 0 && ["content", BOOST.certain];
  },
  // In "if it fails, the app says why", it is the app that says something.
  ({ clause, text }) =>
    ["reword", "swap"].includes(clause.label) &&
    pattern("^<condition> [^,]+, <determiner> ").test(text) &&
    !speaksOfDraft(text) &&
    !pattern('["“]|<change>').test(text) && ["content", BOOST.certain],
];

const BUILD_SIGNS: readonly Sign[] = [
  ({ text, listening }) => asksForUnused(text, listening) && ["move", BOOST.certain],
  // In chat, a lone star marks a correction: "*65 calls".
  ({ clause: { text } }) =>
    /^\*[^*\s.][^*]*$/.test(text) && wordCount(text) <= MAX_STARRED_WORDS && ["swap", BOOST.certain],
  ({ text, scope }) => cue("joinsLines").test(text) && labelled(text, scope).length > 1 && ["reword", BOOST.certain],
  ({ clause, text, listening }) =>
    clause.label === "remove" &&
    !cue("remove").test(text) &&
    listening.keywords.some(({ token }) => text.includes(token)) && ["keyword", BOOST.certain],
  ({ clause, text }) => clause.label === "add" && cue("reword").test(masked(text)) && ["reword", BOOST.certain],
  ({ text, scope }) =>
    heldWords(renamedIn(text)[0], scope.lines) &&
    !pattern(`\\d|<kindStory>|<kindRule>`).test(text) && ["swap", BOOST.certain],
  ({ text, scope }) => {
    const [, subject = ""] = pattern(NO_LONGER_EXCLUDED).exec(text) ?? [];
    return (
      scope.lines.some((line) => line.kind === "no-go" && sharedWords(subject, line.text) > 0) && [
        "remove",
        BOOST.certain,
      ]
    );
  },
  ({ text, scope }) => {
    const [description] =
      cutAt(text, pattern("(?<=^<definite> .{1,40}(?:<edgeWord>|<kindRule>)) <needsWords>: ")) ?? [];
    return description !== undefined && findLines(description, scope)?.isSure && ["reword", BOOST.certain];
  },
  ({ text, scope }) => extensionIn(text, scope) && ["reword", BOOST.certain],
  ({ text }) => (retellingIn(text) ?? partGiven(text)) && ["reword", BOOST.certain],
  ({ text }) => pattern("^<definite> (?:\\S+ ){1,3}<lacksRule> ").test(text) && ["add", BOOST.certain],
  ({ text }) => pattern("<isToGo>\\W*$").test(text) && ["remove", BOOST.certain],
  ({ text }) => pattern("^<joinsLines> <pointsAtLatest>").test(text) && ["reword", BOOST.certain],
  // No line of a pitch begins with a label.
  ({ clause, text, scope }) =>
    clause.label === "content" &&
    pattern(`^${LABEL} <copula> `).test(text) &&
    labelled(text, scope).length > 0 && ["reword", BOOST.certain],
  ({ clause: { before, follows, isContinued, text } }) =>
    follows === "fault" &&
    isContinued &&
    cue("youLost").test(before) &&
    kindIn(before) &&
    !cue("speaking").test(text) && ["add", BOOST.certain],
  ({ clause, text }) => clause.label === "move" && cue("draftTalk").test(text) && ["move", BOOST.proven],
  ({ text }) => pattern("^<callsStories> ").test(text) && ["name", BOOST.certain],
  // Where a story is being told, "the result is…" is part of it, unless it follows a complaint.
  ({ clause, text, listening }) =>
    (followsComplaint(clause) || !isAnswerAsked(listening)) && stepGiven(text) && ["reword", BOOST.certain],
  ({ clause, text }) =>
    followsComplaint(clause) &&
    clause.label !== "reword" &&
    pattern("^<callsIt> ").test(text) && ["name", BOOST.certain],
  // "Make it 80. No wait, 95."
  ({ clause }) =>
    clause.follows === "swap" &&
    pattern("^(?:<leadIn>,? )?(?:<retracts>,? ){1,2}\\W?\\d\\S*(?: \\S+)?$").test(clause.text) && [
      "swap",
      BOOST.certain,
    ],
  ({ clause, text }) =>
    clause.label === "fault" && cue("move").test(text) && kindNamed(text) === "rule" && ["move", BOOST.named],
  ({ clause, text, listening: { expects } }) => {
    const isDeclined =
      clause.label === "stance" && cue("flag").test(text) && !text.includes(":") && pattern(WITHOUT_FLAG).test(text);
    return (
      (isDeclined ||
        cue("wantsFlag").test(text) ||
        (cue("shipsAsOne").test(text) && expects !== "yes-no" && clause.odds.content < 0.9)) &&
      expects !== "flag" &&
      expects !== "no-go" && ["flag", BOOST.certain]
    );
  },
];

const figureSign: Sign = (seen) => {
  const { clause, text, scope, listening } = seen;
  const { evidence = "weak" } = figuresChanged({ ...clause, text }, scope) ?? {};
  if (evidence === "proven" && (isMarked(text) || clause.label === "fault" || labelled(text, scope).length > 0))
    return ["swap", settingOf(seen) * BOOST.proven];
  // "We checked the 3 and the 5, and both are fine" has figures that fit, and asks for nothing.
  const isSettled = clause.label === "remark" && listening.expects !== "changes" && !isFaulted(seen);
  return evidence !== "weak" && !isSettled && ["swap", settingOf(seen) * BOOST.fitting];
};

/** "A count at the minimum is not low" says what is so, and offers nothing in its place. */
function isDenial(text: string): boolean {
  return pattern('^(?!<opensContrast>)[^,"“]+ <copula> <rejectsNext> [^,"“]+$').test(text) && !speaksOfDraft(text);
}

/** Why this way is often told as what it is instead of, and the "not" of a prohibition turns down no word. */
const wordSign: Sign = (seen) => {
  const { text, scope, listening } = seen;
  if (
    !isMarked(text) ||
    cue("prohibits").test(text) ||
    (isAnswerAsked(listening) && isDenial(text) && !isFaulted(seen)) ||
    (listening.expects === "approach" && !cue("quoting").test(text) && !isFaulted(seen))
  )
    return false;
  if (swapIn(text, scope.lines)) return ["swap", settingOf(seen) * BOOST.proven];
  const [old] = rejects(text) ? slotsOf({ text, label: "swap" }).old : [];
  const held = heldWords(old, scope.lines);
  // "Fall back to trunk, not main" repeats the line that it corrects.
  const isRepeated = held?.lines.some((line) => sharedWords(text.replace(held.old, " "), line.text) > 1);
  return held && ["swap", settingOf(seen) * (isRepeated ? BOOST.proven : BOOST.fitting)];
};

const keywordSign: Sign = (seen) => {
  const { text, scope, listening } = seen;
  if (!namesKeyword(text) && !pattern("<namedDeferred>|<namedNotProvided>|<kindOutside>").test(text)) return false;
  if (labelled(text, scope).length > 0 || seen.clause.label === "move") return ["keyword", BOOST.certain];
  const isAsked = isMarked(text) || cue("change").test(text) || isFaulted(seen);
  return isAsked && listening.expects !== "no-go" && ["keyword", BOOST.named];
};

const placeSign: Sign = (seen) =>
  !isSequence(seen.text) && placeGiven(seen.text) && ["move", settingOf(seen) * BOOST.proven];

/** An answer says something new, where these name what the draft has and say that it stays or goes. */
function fateOf({ clause: { text }, listening }: Seen, isAboutDraft: boolean): ReturnType<Sign> {
  if (isSequence(text) || cue("binding").test(text)) return false;
  const isRemoval =
    pattern("<remove>|^(?:\\S+ )?<asksRemoval>").test(text) &&
    (listening.expects !== "no-go" || cue("kindRule").test(text));
  const label = isAboutDraft && cue("staying").test(text) ? "remark" : isRemoval && "remove";
  return label && shareInDraft(text.split(", ", 1).join(), listening) >= 0.5 && [label, BOOST.named];
}

function firstOf(signs: readonly Sign[], seen: Seen): ReturnType<Sign> {
  for (const sign of signs) {
    const found = sign(seen);
    if (found) return found;
  }
}

/** `isAboutDraft`: another clause of the reply speaks of the draft. */
export function withSigns(clause: Clause, isAboutDraft: boolean, scope: Scope, listening: Listening): Clause {
  const seen = { clause, text: peel(clause.text, listening.expects).core, scope, listening };
  const isAmending = clause.isContinued && rejects(clause.text);
  const [label, factor = 1] =
    firstOf([...ANSWER_SIGNS, ...BUILD_SIGNS], seen) ||
    (mayFitLine(seen) && firstOf([figureSign, wordSign, keywordSign, placeSign], seen)) ||
    (isAmending && mayFitLine(seen) && firstOf([figureSign, wordSign], { ...seen, scope: offeredScope(listening) })) ||
    fateOf(seen, isAboutDraft) ||
    [];
  if (!label) return clause;
  if (!isInstruction(label) && factor === BOOST.certain) return relabelled(clause, label);
  const odds = Math.max(factor >= BOOST.proven ? FLOOR : 0, clause.odds[label]);
  return boosted({ ...clause, odds: { ...clause.odds, [label]: odds } }, [label], factor);
}
