import { CAPITAL_MODAL, QUESTION_OR_ANSWER } from "../../language/en/phrases.js";
import { isKorean } from "../../language/ko/hangul.js";
import { cue, isOnly, pattern } from "../../language/lexicon.js";
import type { Place } from "../../language/places.js";
import { isPlea, withoutPlea } from "../../language/plea.js";
import { cutAt, masked } from "../../language/punctuation.js";
import { withoutStop } from "../../language/sentences.js";
import { wordCount } from "../../language/words.js";
import type { Keyword } from "../../pitch/profile.js";
import { openMarkIn } from "../sentences/open-value.js";
import { isSequence } from "../sentences/phases.js";
import { forceOf, markedRule } from "../sentences/rules.js";
import { stockOf } from "../sentences/stock.js";
import { isLineBelow } from "./outline/outline.js";
import { runInOf } from "./outline/run-in.js";
import { asksAboutCase, conditionOf, lineageOf, RANK } from "./outline/sections.js";
import { isQuestion, type Stage, type Statement } from "./outline/statements.js";
import { priorityOfTitle } from "./priorities.js";
import { requirementOf } from "./requirements.js";
import { topicOfTitle } from "./topics.js";

// Where a statement's heading, form or neighbours say more about its place than the classifier does.

export interface Judged extends Statement {
  readonly odds: Readonly<Record<Place, number>>;
  readonly likeliest: Place;
  readonly isListed: boolean;
  readonly stage?: Stage;
  readonly keywords: readonly Keyword[];
  readonly last?: Statement & { readonly place: Place };
  readonly next?: Statement;
  /** A paragraph above it, under the same heading, told a story. */
  readonly isBelowStory: boolean;
  /** A question above it, under the same heading, was an edge case. */
  readonly isBelowCase: boolean;
}

type Verdict = Place | undefined;

const [UNLIKELY, NEAR, LIKELY, SURE] = [0.05, 0.25, 0.5, 0.85];
const PARTED = /→|->|\S: | [—–] |\)$/;
/** Paths, identifiers and what stands in brackets. */
const CODE = /\S*(?:[a-z][A-Z_]|[/\\]\S+[/\\.]|[{}=<>])\S*|\([^()]*\)/g;

/** Whether anything in its words speaks of the author, the reader or the work. */
export function soundsLikeTalk({ text }: Statement): boolean {
  return pattern("<smallTalk>|<toReader>|<projectTalk>|<plainChore>|[?？]$|https?:").test(text);
}

function soundsLikeWork(each: Statement): boolean {
  return soundsLikeTalk(each) || cue("chore").test(each.text) || each.text.replace(CODE, "") !== each.text;
}

function speaksOfScope(text: string): boolean {
  return pattern("<leavingOutWork>|<hintDeferred>|<hintOutside>|<hintNotProvided>|<ruledOut>").test(text);
}

/** What follows a no-go that gives no reason may be that reason. */
function isWhy(each: Judged, isLikely: boolean): boolean {
  const isUnexplained = each.last?.place === "no-go" && !pattern("<because>|, ").test(each.last.text);
  return isLikely && isUnexplained && each.isContinued && !soundsLikeTalk(each);
}

function inNoGos(each: Judged): Place {
  const { text, odds, block, isListed, isContinued } = each;
  const mayBeRule = lineageOf(block.section).some(({ title }) => cue("titleMixed").test(title));
  if (mayBeRule && odds["no-go"] < LIKELY)
    return odds.rule > LIKELY || cue("binding").test(text) ? "rule" : each.likeliest;
  const isTalk =
    odds.unused > (isContinued ? SURE : LIKELY) && !pattern(", <because> ").test(text) && !isWhy(each, true);
  return !isListed && (isQuestion(each) || isTalk) ? "unused" : "no-go";
}

function bySetting(each: Judged): Verdict {
  const { text, topic, odds } = each;
  if (!/\p{L}.*[\p{L}\p{N}]/u.test(text) || stockOf(text) || isOnly(withoutStop(text), "leadIn")) return "unused";
  if (pattern("^<wondering>|^\\S+ @\\S+$|^(?!.*<duty>)[^,:]{0,40}<announcing>[^,:]{0,25}\\.$").test(text))
    return "unused";
  // A template prompts in italics.
  if (/^([_*])[^_*]+\1$/.test(each.block.rows[0].markdown)) return "unused";
  // Among rejected alternatives, people also say what they have ruled out and why.
  const isRuledOut = cue("statesExclusion").test(text) || (cue("ruledOut").test(text) && odds["no-go"] > UNLIKELY / 5);
  if (topic === "aside") return isRuledOut ? "no-go" : "unused";
  if (each.priority === "never") return "no-go";
  if (each.isToday) return "problem";
  if (each.flow) return "story";
  if (topic === "audience" && each.label && !each.cells && !each.isContinued) return topic;
  // All that stands under "Who is it for?" is its answer, however short.
  const isAlone = [each.last, each.next].every((other) => other?.block.section !== each.block.section);
  const named = topicOfTitle(each.block.section.title);
  if (
    isAlone &&
    !openMarkIn(each.block.rows[0].text) &&
    named === topic &&
    (topic === "audience" || topic === "problem")
  )
    return topic;
  return topic === "noGos" ? inNoGos(each) : undefined;
}

/** "What if it has expired?" and "Does it work offline? No, that is out of scope." An answer goes with its question. */
function asQuestionOrAnswer(each: Judged): Verdict {
  const { text, last, next, odds, isListed } = each;
  if (
    last?.block.section === each.block.section &&
    isQuestion(last) &&
    (last.place === "edge" || last.place === "no-go")
  )
    return last.place;
  // "The network may drop. In that case, we ask again."
  const handles = (answer?: Statement): boolean =>
    Boolean(answer?.isContinued) && pattern("^<afterCase>").test(answer?.text ?? "");
  if (handles(each) ? last?.place === "edge" : handles(next) && !isQuestion(each) && odds.problem < LIKELY)
    return "edge";
  if (!isQuestion(each) || next?.block.section !== each.block.section || isQuestion(next)) return undefined;
  if (pattern("^(?:→ )?<no>[,.] .*(?:<ruledOut>|<hintDeferred>|<labelNoGos>|<because>)|^<notNow>").test(next.text))
    return "no-go";
  if (pattern("^<no>, \\S+ \\S+ \\S").test(next.text) && odds["no-go"] > UNLIKELY) return "no-go";
  if (isPlea(text)) return undefined;
  if (pattern("<asksOfTeam>|<launch>").test(text) && odds.edge < SURE && !cue("whatIf").test(text)) return undefined;
  const isMarked = QUESTION_OR_ANSWER.test(each.block.rows[0].text);
  const isTerse = isListed && next.isContinued && (isMarked || !pattern("^<asking>|<afterWish>").test(text));
  // One more of a series needs no "what if".
  const isNext = each.isBelowCase && (last?.place === "edge" || isMarked) && !speaksOfScope(next.text);
  return (asksAboutCase(text) && odds.unused < 0.995) || isNext || isTerse || odds.edge > LIKELY ? "edge" : undefined;
}

function inEdges({ text, topic, odds, block, likeliest }: Judged): Verdict {
  const isListed = block.rows[0].kind !== "text" || runInOf(block.rows[0]) !== undefined;
  if (topic === "edges" && !isListed && pattern("^<projectTalk>").test(text)) return "unused";
  // "A broken meter: that day is left out" handles a case, and rules no work out.
  const isHandled =
    PARTED.test(block.rows[0].text) && !pattern("<hintDeferred>|<hintNotProvided>|<hintOutside>|<because>").test(text);
  const isOther = odds[likeliest] > SURE && (likeliest === "no-go" ? !isHandled : likeliest === "unused" && !isListed);
  return topic === "edges" ? (isOther ? likeliest : "edge") : undefined;
}

function asUserStory({ text, last, isContinued }: Judged): Verdict {
  const asA = pattern("^<issueAsA>");
  const givesReason = isContinued && asA.test(last?.text ?? "") && pattern("^<soThat>").test(text);
  return asA.test(text) || givesReason ? "audience" : undefined;
}

/** "A guest has a bill. They press Pay. Then the bill is closed." */
function asStep({ text, topic, odds, last, next, isContinued }: Judged): Verdict {
  const following = next?.isContinued ? next.text : "";
  const isStep =
    pattern("^<stepGiven> .*, <stepWhen> .*,").test(text) ||
    (pattern("^(?:<setsScene>|<someoneActs>)").test(text) &&
      pattern("^<theyAct>").test(following) &&
      odds.problem < LIKELY) ||
    (pattern("^<theyAct>").test(text) && (odds.story > NEAR || pattern("^<whatFollows>").test(following))) ||
    (isContinued && last?.place === "story" && pattern("^<whatFollows>").test(text));
  return isStep && topic !== "problem" ? "story" : undefined;
}

function tellsAction(text: string): boolean {
  const acts = pattern("^(?:<opensFlow>|<theyAct>|<someoneActs>)|<conditionEnding>,? ");
  return acts.test(text) && !cue("binding").test(masked(text));
}

/** Among stories, what stands before the action is how things are when it begins, and what follows it comes of it. */
function asScene({ text, topic, block, next, isContinued, last }: Judged): Verdict {
  if (topic !== "stories" || cue("binding").test(masked(text))) return undefined;
  const isAfterStory = last?.place === "story" && (isContinued || isLineBelow(last.block, block));
  if (block.isStory) return !isContinued || isAfterStory ? "story" : undefined;
  if (isAfterStory && !isSequence(last.text) && tellsAction(text) !== tellsAction(last.text)) return "story";
  const leadsOn = next && (next.isContinued || isLineBelow(block, next.block)) && tellsAction(next.text);
  return leadsOn && !isContinued && !pattern("^<asThingsAre>").test(text) ? "story" : undefined;
}

/** Under a story's own heading, the paragraph tells it and the bullets below are its rules. */
function underOwnHeading(each: Judged): Verdict {
  const { text, topic, block, isListed, isBelowStory, likeliest, odds } = each;
  if (!block.section.name || block.section.rank >= RANK.item || (topic && topic !== "stories")) return undefined;
  const isTold =
    pattern("^<opensFlow>|^<condition> .*, |<conditionEnding>,? ").test(text) && !cue("binding").test(text);
  const isHeaded = topic === "stories" || (block.isAboveBullets && block.section.rank < RANK.leadIn);
  if (!isListed) return isTold && isHeaded && !isBelowStory && odds.problem < NEAR ? "story" : undefined;
  if (!(isBelowStory || block.isAfterSteps) || block.rows[0].number || block.rows[0].cells) return undefined;
  const isOther: Partial<Record<Place, boolean>> = {
    edge: PARTED.test(text) || pattern("^<condition>.*<trouble>").test(text),
    "no-go": speaksOfScope(text),
    unused: cue("duty").test(text) ? cue("chore").test(text) : soundsLikeWork(each),
  };
  return isOther[likeliest] || isQuestion(each) ? undefined : "rule";
}

/** A value that is still open has to be asked about, wherever it stands. */
function asOpenValue(each: Judged): Verdict {
  const { text, likeliest, topic } = each;
  const said = text.replace(openMarkIn(text) ?? /.*/, "").replace(/\([^()]*\)|[^\p{L} ]/gu, "");
  const isKept = ["story", "edge"].includes(likeliest) || topic === "noGos" || topic === "notes";
  return wordCount(said.trim()) > 2 &&
    !isKept &&
    !isQuestion(each) &&
    !pattern("<projectTalk>|<plainChore>|<launch>").test(said)
    ? "rule"
    : undefined;
}

/** Under a story or among rules, "… is not shown" forbids something, unless it speaks of scope. */
function asProhibition({ text, topic, likeliest, isListed, last, isContinued }: Judged): Verdict {
  const isUnexplained =
    isContinued && last?.place === "rule" && isKorean(text) && !pattern("<because>|<causeEnding> |,").test(text);
  const isAmongRules =
    isUnexplained ||
    (!isContinued && pattern("^(?!<speaking>)\\S+ <bareModal>").test(text) && !pattern("<because>|, ").test(text)) ||
    (isListed && (topic === "stories" || topic === "rules" || forceOf(text) === "should"));
  const binds = cue("negation").test(text) || forceOf(text);
  return likeliest === "no-go" && isAmongRules && binds && !speaksOfScope(text) ? "rule" : undefined;
}

function byFormalWords({ text, topic, block, keywords, priority, likeliest, odds }: Judged): Verdict {
  if (requirementOf(text)?.steps || (priority && likeliest === "story")) return "story";
  const isMarked = /^[A-Z[]{3}/.test(text) && markedRule(text, keywords) !== undefined;
  const hasSubjectAbove =
    (topic === "rules" || block.section.rank >= RANK.item) &&
    block.section.name !== "" &&
    pattern("^<bareModal> [^?]+$").test(text);
  if (hasSubjectAbove || requirementOf(text) || CAPITAL_MODAL.test(text) || isMarked || priority) return "rule";
  return pattern("<ruledOut>|<isLeftOut>").test(text) && odds["no-go"] > UNLIKELY / 5 ? "no-go" : undefined;
}

/** What leads up to a request is its problem, though it may be told like a story. */
function asAccount(each: Judged): Verdict {
  const { text, odds, likeliest, stage, topic, isListed, last } = each;
  if (topic || isListed || isPlea(text) || likeliest === "audience" || likeliest === "no-go") return undefined;
  if (cue("announcesIdea").test(text)) return "unused";
  const isAnnounced = cue("announcesIdea").test(last?.text ?? "") && likeliest !== "rule" && !cue("binding").test(text);
  if (isAnnounced)
    return pattern(", .*<conjunction> |<opensFlow>").test(text) || likeliest === "story" ? "story" : "approach";
  if (cue("anecdote").test(text) && (likeliest === "rule" || likeliest === "story") && !forceOf(text))
    return last?.place === "rule" || stage === "detailing" ? "unused" : "problem";
  if (likeliest === "unused" && soundsLikeTalk(each)) return undefined;
  const isToday = pattern("^<asThingsAre>").test(text) && !cue("duty").test(text) && stage !== "detailing";
  return isToday || (stage === "telling" && odds.problem > 2 * UNLIKELY) ? "problem" : undefined;
}

/** "Ops wants to set a minimum" asks in someone else's name. With a figure, what "we need to" do is a rule. */
function asReportedWish(each: Judged): Verdict {
  const { text, topic, likeliest, last } = each;
  const isEarly = !topic && (last?.place === "problem" || (last?.place === "unused" && likeliest !== "unused"));
  const isWish = pattern("^<reportedWish> (?!.*<contrast>)").test(text) && !isPlea(text) && !soundsLikeTalk(each);
  if (!isEarly || !isWish || !["problem", "approach", "unused"].includes(likeliest)) return undefined;
  return /\d/.test(text) ? "rule" : "approach";
}

/** The first plea is what the issue is for, and the later ones are its rules. */
function asPlea({ text, odds, likeliest, stage, topic, isListed, last }: Judged): Verdict {
  if (!isPlea(text) || likeliest === "no-go" || (topic && topic !== "approach") || isListed) return undefined;
  if (stage !== "detailing" && cue("toReader").test(text) && odds.unused > UNLIKELY) return "unused";
  const isTalk = (odds.unused > SURE && last?.place !== "approach") || pattern("<projectTalk>|<toReader>").test(text);
  if (likeliest === "unused" && isTalk) return "unused";
  const isFirst = stage === "asking" && (!last || ["problem", "audience", "unused"].includes(last.place));
  if (!isFirst)
    return stage === "detailing" && (likeliest === "unused" || likeliest === "problem") ? "rule" : undefined;
  if (cue("insisting").test(text)) return "rule";
  const isFlow = pattern("^<opensFlow>").test(withoutPlea(text)) && (likeliest !== "approach" || odds.story > UNLIKELY);
  return isFlow || likeliest === "story" ? "story" : "approach";
}

/** A question, a chore, or a few words beside some code. */
function asNoLine(each: Judged): Verdict {
  const { text, odds, topic, block, isListed } = each;
  const isWork = cue("plainChore").test(text) || (pattern("<chore>|<projectTalk>").test(text) && odds.unused > 0.4);
  const words = text.replace(CODE, " ").match(/\p{L}[\p{L}\p{N}]*/gu) ?? [];
  const isName = topic === "problem" || topic === "audience" || (isListed && each.likeliest === "no-go");
  const needsNoMore = /\d/.test(text) || conditionOf(block.section) || isName;
  const isFragment = words.length < (isKorean(text) ? 2 : 3) && !needsNoMore;
  const isAsked = isQuestion(each) && !(isPlea(text) && ["approach", "rule"].includes(each.likeliest));
  return isAsked || isFragment || (isListed && isWork && !cue("binding").test(text) && !conditionOf(block.section))
    ? "unused"
    : undefined;
}

/** A duty is a rule, unless it is the author's own trouble today or tells a developer how to build it. */
function isDuty({ text, odds, likeliest, last, isContinued, isListed }: Judged): boolean {
  // What someone must do may be only why a thing is left out.
  const [said = masked(text)] = cutAt(masked(text), pattern(", <because> ")) ?? [];
  const [subject] = cutAt(said, cue("duty")) ?? [];
  if (subject === undefined || cue("firstPerson").test(subject) || odds.problem > 0.7) return false;
  if (likeliest === "no-go") return !pattern("<leavingOutWork>|<duty>.*<hintDeferred>").test(text);
  if (likeliest === "unused") {
    // A developer's product has technical words in its rules, so the modal and the rule before it count for more.
    const isVouched =
      (isContinued && last?.place === "rule") ||
      (isListed && (isKorean(text) ? !/[a-z]/i.test(text) : last?.place === "rule") && !cue("chore").test(text)) ||
      pattern("^(?!<speaking>).*<mustWord>[^!]*$").test(said) ||
      (pattern("^it <duty> ").test(said) && !cue("chore").test(text));
    const isWork = pattern(isVouched ? "<plainChore>|<projectTalk>" : "<chore>").test(text);
    return (isVouched || odds.rule > UNLIKELY) && !isWork && !/[a-z][A-Z_]/.test(text);
  }
  if (likeliest === "story") return isListed && odds.rule > UNLIKELY && !pattern("^<opensFlow>").test(text);
  return likeliest !== "edge" && (odds.rule > UNLIKELY / 5 || last?.place === "rule");
}

/** The items of a list that are built alike are of one kind. */
function asSibling(each: Judged): Verdict {
  const { text, odds, likeliest, block, last, isListed, topic } = each;
  if (topic || !isListed || last?.block.section !== block.section || cue("binding").test(text)) return undefined;
  const mayBe = odds[last.place] > UNLIKELY || (likeliest === "unused" && !soundsLikeTalk(each));
  const isAlike = PARTED.test(text) && PARTED.test(last.text) && mayBe;
  return isAlike && (last.place === "edge" || last.place === "no-go") ? last.place : undefined;
}

/** Once a list or a paragraph has turned to what the product does, it seldom turns back. */
function asDetail(each: Judged): Verdict {
  const { text, odds, likeliest, last, next, block } = each;
  const followsRule = last?.place === "rule" || (last?.place === "story" && each.isContinued);
  const goesOn = each.isContinued || (each.isListed && last?.block.section === block.section);
  const isListedIdea = each.isListed && likeliest === "approach";
  const isProposed =
    followsRule || each.topic === "approach" || (next?.isContinued && cue("duty").test(next.text)) || isListedIdea;
  const isBound = /\d/.test(text) && (isListedIdea || cue("limit").test(text)) && !soundsLikeTalk(each);
  const isOption = forceOf(text) === "may" || pattern("\\(<optionalMark>\\)").test(text);
  const isRule =
    (likeliest === "approach" && last?.place === "rule" && goesOn) ||
    (likeliest === "problem" &&
      followsRule &&
      each.isContinued &&
      !cue("painPoint").test(text) &&
      odds.rule > UNLIKELY) ||
    (["approach", "unused"].includes(likeliest) && isProposed && isBound) ||
    (pattern("(?:^|<dutyAnd>,? )<softener>").test(text) &&
      (odds.approach < LIKELY || followsRule) &&
      odds.unused < SURE) ||
    ((followsRule || (goesOn && last?.place === "edge")) &&
      isOption &&
      !cue("firstPerson").test(text) &&
      likeliest !== "no-go") ||
    (followsRule && openMarkIn(text) !== undefined && likeliest !== "story");
  return isRule ? "rule" : undefined;
}

/** What stands under a condition in which nothing is amiss is a rule, and so is an item that names its own keyword. */
function asRule(each: Judged): Verdict {
  const { text, odds, likeliest, block } = each;
  const condition = conditionOf(block.section);
  const isConditional =
    condition && (likeliest !== "edge" || !pattern("<trouble>|<failureWord>|<detour>").test(condition));
  const endsInKeyword =
    pattern("(?:<mustWord>|<mustNotWord>|<shouldWord>)\\S{0,3}$").test(text) && !speaksOfScope(text);
  const hasKeyword = endsInKeyword && (each.last?.place === "rule" || (each.isListed && odds.unused < SURE));
  return isConditional || hasKeyword || isDuty(each) ? "rule" : undefined;
}

/** "When they do this, that happens" is how people tell a story. */
function asFlow({ text, odds, likeliest, isListed, topic, last, isContinued }: Judged): Verdict {
  if (!pattern("^(?:<leadIn>,? )?<opensFlow>").test(text) || cue("binding").test(text) || topic === "problem")
    return undefined;
  const isAccount = likeliest === "problem" && (isContinued || !last);
  const mayBe = odds.story > UNLIKELY && !(isListed && topic === "rules") && likeliest !== "edge" && !isAccount;
  const isAfterScene = isContinued && last?.place === "story" && !cue("condition").test(last.text);
  return mayBe || (isAfterScene && likeliest !== "edge") || likeliest === "approach" ? "story" : undefined;
}

/** Under a heading that names rules, a statement is one, unless it is surely something else. */
function inRules(each: Judged): Verdict {
  const { text, topic, block, odds, likeliest } = each;
  if (topic !== "rules" && !(block.isAfterSteps && likeliest === "unused")) return undefined;
  const isRanked = priorityOfTitle(block.section.title) || cue("binding").test(block.section.title);
  const isStated = pattern("\\d|<binding>").test(text) || isRanked || isOnly(each.label ?? "", "labelToBe");
  const unused = soundsLikeWork(each) ? LIKELY : isStated ? 1 : 0.75;
  const needed: Partial<Record<Place, number>> = { story: 0.7, "no-go": 0.7, edge: SURE, unused };
  return odds[likeliest] > (needed[likeliest] ?? (each.isListed ? 1 : SURE)) && !isMisshapen(each) ? likeliest : "rule";
}

/** With no heading to vouch for it, a statement has to be built like a line of its place, or it is cut wrongly. */
function isMisshapen(each: Judged): boolean {
  const { text, topic, last, isContinued, isListed, odds, likeliest } = each;
  if (last?.place === likeliest && (isContinued || (isListed && likeliest === "story"))) return false;
  if (likeliest === "story")
    return (
      topic !== "stories" &&
      !isListed &&
      !(odds.story > SURE && pattern(", <conjunction> ").test(text)) &&
      !pattern("<condition>|<trigger>|<action>|<stepFirst>|<thenWord>|→|->").test(text)
    );
  if (likeliest === "edge") {
    const isParted = PARTED.test(text) && (odds.edge > SURE || pattern("<trouble>|<setback>|<failureWord>").test(text));
    return !(isParted || pattern("<condition>|<trigger>").test(`${text} `)) || forceOf(text) === "must_not";
  }
  if (likeliest !== "no-go" || /→.*→/.test(text)) return likeliest === "no-go";
  return (
    !speaksOfScope(text) &&
    odds["no-go"] < (soundsLikeTalk(each) ? SURE : isListed && PARTED.test(text) ? NEAR : LIKELY) &&
    !pattern(", <because> ").test(text)
  );
}

function asDoubtful(each: Judged): Verdict {
  const { text, odds, likeliest, topic, block, isListed } = each;
  // A summary tells the idea in the order that it happens, and the spec below tells the story.
  if (likeliest === "story" && cue("titleSummary").test(block.section.title) && !cue("opensFlow").test(text))
    return "approach";
  if (isMisshapen(each))
    return odds.rule + odds.edge + odds.story > (likeliest === "edge" || isPlea(text) ? LIKELY : 0.65)
      ? "rule"
      : "unused";
  const isIdle = !topic && !pattern("\\d|<painPoint>").test(text) && pattern("<smallTalk>|<toReader>").test(text);
  if (isIdle && ["problem", "approach"].includes(likeliest) && odds[likeliest] < SURE) return "unused";
  // Where the odds are near, a condition decides.
  if (!cue("condition").test(text) || cue("binding").test(text)) return undefined;
  if (likeliest === "approach" && odds.story > 2 * UNLIKELY) return "story";
  const isCase = !topic && cue("opensCase").test(text);
  return likeliest === "rule" && odds.edge > (isCase ? UNLIKELY : NEAR) && !isListed ? "edge" : undefined;
}

/** What has no sign of talk is left out only if nothing around it gives it a place. */
function asUnplaced(each: Judged): Verdict {
  const { text, odds, likeliest, topic, last, next, isListed, isContinued } = each;
  if (likeliest !== "unused" || (soundsLikeTalk(each) && !isListed)) return undefined;
  if (isWhy(each, cue("onlyWhy").test(text))) return "no-go";
  if (cue("featureWish").test(text) && odds.approach > UNLIKELY) return "approach";
  const isAmong = isContinued && last?.place === "problem";
  const measures = (isAmong || (!last && next?.isContinued)) && pattern("\\d|<spokenAmount>").test(text);
  if (odds.problem > (measures ? UNLIKELY / 5 : topic === "problem" ? UNLIKELY : isAmong ? NEAR : 1)) return "problem";
  if (isListed && !topic && odds["no-go"] > 3 * UNLIKELY && PARTED.test(text)) return "no-go";
  const isAfterLine = last?.block.section === each.block.section && ["rule", "edge", "story"].includes(last.place);
  const isShaped = pattern("<opensCase>|<limit>|^<otherwise>|\\d").test(text) && !soundsLikeWork(each);
  if (isAfterLine && isShaped && odds.rule + odds.edge > 2 * UNLIKELY)
    return cue("opensCase").test(text) ? "edge" : "rule";
  const isBesideDuty = [last, next].some(
    (other) => other?.block.section === each.block.section && cue("duty").test(other.text),
  );
  const isLikeIt = isBesideDuty && (isListed || (isContinued && /\d/.test(text))) && !soundsLikeTalk(each);
  return odds.rule > (isLikeIt ? 2 * UNLIKELY : 0.3) ? "rule" : undefined;
}

/** The first that gives a place decides. */
// biome-ignore format: a short list
const TESTS = [
  bySetting, asQuestionOrAnswer, inEdges, asUserStory, asStep, byFormalWords, asOpenValue, underOwnHeading, asScene,
  asProhibition, asAccount, asReportedWish, asPlea, asSibling, asNoLine, asDetail, asRule, asFlow, inRules, asDoubtful,
  asUnplaced,
];

export function placeOf(judged: Judged): Place {
  return TESTS.reduce<Verdict>((found, test) => found ?? test(judged), undefined) ?? judged.likeliest;
}
