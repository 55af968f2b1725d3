import { labelOdds } from "../../language/clauses/labels.js";
import { WITH_FLAG, WITHOUT_FLAG } from "../../language/en/edit-phrases.js";
import { LABEL } from "../../language/labels.js";
import { cue, pattern } from "../../language/lexicon.js";
import { cutAt } from "../../language/punctuation.js";
import { type Act, type Edit, isOfOffer, type Listening } from "../acts.js";
import { readName } from "../commands/names.js";
import { takesContent } from "../sentences/content.js";
import { isSequence } from "../sentences/phases.js";
import { judge, peel, questionOf } from "../sentences/talk.js";
import { readWidening } from "./actors.js";
import { readReclassing, readRekeying } from "./keywords.js";
import { readJoin, readOtherKind, readRescue, readStepAsResult } from "./kinds.js";
import { mayAskRemoval, readMove, readRemoval, readRestatement, readStepAsRule } from "./lines.js";
import {
  type Change,
  contextOf,
  type Evidence,
  kindNamed,
  labelled,
  type Remark,
  rejects,
  type Scope,
} from "./targets.js";
import { readValueChange } from "./values.js";
import { readRewording, readStoryName } from "./wording.js";
import { linesHolding, readWordChange } from "./words.js";

// Weighs how much a clause sounds like a correction against how well it fits a line.

/** `meant`: it sounds like a correction. `possible`: no content is expected. `unlikely`: it sounds like an answer. */
type Intent = "meant" | "possible" | "unlikely";
type Reader = (remark: Remark, scope: Scope, listening: Listening) => Change | undefined;

const VERDICTS: Record<Intent, Record<Evidence, "apply" | "ask" | undefined>> = {
  meant: { proven: "apply", fitting: "apply", weak: "ask" },
  possible: { proven: "apply", fitting: "apply", weak: undefined },
  unlikely: { proven: "apply", fitting: "ask", weak: undefined },
};
const READERS: readonly Reader[] = [
  readStoryName,
  readRescue,
  readStepAsResult,
  readJoin,
  readMove,
  readStepAsRule,
  readOtherKind,
  readRekeying,
  readRewording,
  readReclassing,
  readWidening,
  readValueChange,
  readWordChange,
  readRemoval,
  readRestatement,
];
/** From these odds on, a sentence counts as meant to correct. Where content is expected, it takes more. */
export const LIKELY = { free: 0.3, besideContent: 0.5, withCue: 0.08, unmarked: 0.8 };
/** Two names and nothing else: "email → SMS". */
const PAIR = "^\\S+(?: \\S+)? ?(?:->|→|[xX](?<![a-z].) ) ?\\S+(?: \\S+)?$";
const MAX_OPTIONS = 5;
const PLAIN_ANSWER = 0.85;

/** What is known of a clause before any line is looked at. */
interface Hearing {
  /** Its whole sentence, with the lead-ins that tell that a correction is meant. */
  readonly sentence: string;
  /** A sentence beside it has said that something is wrong, and not what is right. */
  readonly isAnnounced: boolean;
  readonly scopes: readonly Scope[];
  readonly listening: Listening;
}

function intentOf({ text }: Remark, odds: number, { sentence, isAnnounced, scopes, listening }: Hearing): Intent {
  const isFree = !takesContent(listening.expects);
  const hasCue = cue("change").test(sentence.replace(pattern("^<contrast>"), "")) && (isFree || odds >= LIKELY.withCue);
  const isPointed =
    /^\*\S/.test(sentence) ||
    cue("isRuleNow").test(sentence) ||
    scopes.some((scope) => labelled(text, scope).length > 0);
  if (odds >= (isFree ? LIKELY.free : LIKELY.besideContent) || hasCue || isAnnounced || isPointed) return "meant";
  return isFree ? "possible" : "unlikely";
}

/** Words are changed only where something says so: nearly every answer has words that the draft has too. */
function mayChangeWords({ before = "" }: Remark, odds: number, { sentence, isAnnounced, listening }: Hearing): boolean {
  if (pattern(`^s/|${PAIR}|<swapping>`).test(sentence)) return true;
  // The "not" of a prohibition turns down no word of the draft.
  if (pattern('<aboutDraft>|^[^"“]*<prohibits>[^"“]*$').test(sentence)) return false;
  // An answer that sets a condition tells a case, whatever it quotes.
  if (takesContent(listening.expects) && pattern("^<condition> ").test(sentence) && !rejects(sentence)) return false;
  // Why this way is often told as what it is instead of.
  if (listening.expects === "approach" && !isAnnounced && !cue("quoting").test(sentence)) return false;
  const isTelling =
    listening.expects === "story" &&
    judge(sentence, "story").odds.content > LIKELY.unmarked &&
    sentence.split(" ").length > 14;
  if ((isTelling || isAnswer(sentence, listening)) && odds < LIKELY.unmarked) return false;
  const isMarked = pattern("<rejectsNext>|<rejectsLast>|<quoting>|<theWord>|->|→").test(`${sentence} ${before}`);
  return isAnnounced || odds > (isMarked ? Number(takesContent(listening.expects)) * LIKELY.withCue : LIKELY.unmarked);
}

function isAnswer(sentence: string, { expects }: Listening): boolean {
  return (
    takesContent(expects) &&
    (isSequence(sentence) || pattern(`: | — |^<inThatCase>${expects === "no-go" ? "| - " : ""}`).test(sentence))
  );
}

/** What a sentence that sounds like an answer may still be doing. */
function readersBeside(remark: Remark, { sentence, listening }: Hearing): Partial<Record<Evidence, readonly Reader[]>> {
  const { expects } = listening;
  if (isAnswer(sentence, listening)) return { proven: rejects(peel(sentence, expects).core) ? [readValueChange] : [] };
  // Where no-gos are asked for, "drop X" is an answer.
  const proven = READERS.filter(
    (reader) =>
      reader !== readRemoval ||
      expects !== "no-go" ||
      (pattern("<asksRemoval>|<kindRule>|<dropsLast>").test(sentence) && !cue("because").test(sentence)),
  );
  const isAmidAnswer = isSequence(contextOf(remark)) || (expects === "no-go" && cue("hintDeferred").test(sentence));
  const mayBeRule = isAmidAnswer || !["edge", "no-go", "story", "more"].includes(expects);
  return { proven, fitting: mayBeRule && !pattern(PAIR).test(sentence) ? [] : [readValueChange, readWordChange] };
}

function readSetting({ text }: Remark, intent: Intent, { expects }: Listening): Edit | undefined {
  const named =
    intent === "meant" || expects === "approval" || (intent === "possible" && cue("titleWord").test(text))
      ? readName(text)
      : undefined;
  // "Just call it the system, and…" names something in the draft, and not the pitch.
  const isTitle =
    named?.do !== "name" ||
    expects === "approval" ||
    cue("titleWord").test(text) ||
    !/, |^[a-z]+ [a-z]/.test(named.title ?? "");
  const name = isTitle ? named : undefined;
  const isOtherAnswer = expects === "no-go" || (intent === "unlikely" && expects !== "fallback");
  const isAsked = expects === "flag" || (isOtherAnswer && !cue("wantsFlag").test(text));
  if (name || isAsked || !cue("flag").test(text) || pattern("<editWord>|<renaming>").test(text)) return name;
  const isWanted = !pattern(WITHOUT_FLAG).test(text);
  return isWanted && !pattern(WITH_FLAG).test(text) ? undefined : { do: "flag", isWanted };
}

/** Amid an answer, "you lose your place" removes no rule and "1 to 10 episodes" changes no value. */
function isAskedFor(reader: Reader, odds: number, { sentence, isAnnounced, scopes, listening }: Hearing): boolean {
  const isPointed = scopes.some((scope) => labelled(sentence, scope).length > 0);
  // An arrow leads from a case to its handling, unless the draft has the words before it.
  const [situation] = (listening.expects === "edge" && cutAt(sentence, /→|->/)) || [];
  const isCase =
    situation !== undefined &&
    !/[\d"“]/.test(situation) &&
    !kindNamed(situation) &&
    scopes.every(({ lines }) => linesHolding(situation, lines).length === 0);
  if (isCase && !isPointed) return false;
  if (reader === readRemoval && !isPointed && !mayAskRemoval(sentence)) return false;
  if (reader === readValueChange && !isPointed && pattern("^<takesIn> ").test(sentence)) return false;
  if (!takesContent(listening.expects) || isAnnounced || odds >= LIKELY.unmarked) return true;
  if (reader === readRemoval)
    return (
      isPointed || kindNamed(sentence) !== undefined || pattern("^(?:\\S+ ){0,5}<remove>|<remove>\\W*$").test(sentence)
    );
  const hasRange = pattern("(?<!<beforeOld> )(?<!\\d)\\d+ (?:<numberRange>|<conjunction>) \\d").test(sentence);
  return reader !== readValueChange || !hasRange || cue("swapping").test(sentence);
}

function verdictOn(
  { evidence, options }: Change,
  reader: Reader,
  intent: Intent,
  odds: number,
  hearing: Hearing,
): "apply" | "ask" | undefined {
  if (!isAskedFor(reader, odds, hearing)) return undefined;
  const verdict = VERDICTS[intent][evidence];
  // New words that were only fitted in by the tagger often garble their line, so they are shown first.
  return verdict && reader === readWordChange && evidence !== "proven" && !options[0]?.every(isOfOffer)
    ? "ask"
    : verdict;
}

/** A figure or a word that the draft has too is then a coincidence. In an update, a statement may still restate a rule. */
function isPlainAnswer({ sentence, isAnnounced, listening: { expects } }: Hearing): boolean {
  const isExempt =
    isAnnounced ||
    (!takesContent(expects) && expects !== "flag") ||
    pattern(`${LABEL}|^s/`).test(sentence) ||
    (rejects(sentence) && !isSequence(sentence));
  return (
    !isExempt &&
    labelOdds(sentence, questionOf(expects)).content > PLAIN_ANSWER &&
    judge(sentence, expects).odds.correction < LIKELY.unmarked
  );
}

export function readClause(remark: Remark, hearing: Hearing): Act[] | undefined {
  const { sentence, scopes, listening } = hearing;
  const odds = Math.max(...[remark.text, sentence].map((text) => judge(text, listening.expects).odds.correction));
  if (isPlainAnswer(hearing)) return undefined;
  const intent = intentOf(remark, odds, hearing);
  const setting = readSetting(remark, intent, listening);
  if (intent !== "meant" && cue("adding").test(`${remark.text} ${contextOf(remark)}`)) return setting && [setting];
  const isTelling =
    isSequence(sentence) &&
    takesContent(listening.expects) &&
    odds < LIKELY.unmarked &&
    !scopes.some((scope) => labelled(sentence, scope).length > 0);
  const allowed = intent === "unlikely" || isTelling ? readersBeside(remark, hearing) : undefined;
  const readers = READERS.filter(
    (reader) =>
      (!allowed || allowed.proven?.includes(reader)) &&
      (reader !== readWordChange || mayChangeWords(remark, odds, hearing)),
  );
  let guess: Act[] | undefined;
  for (const [scope, reader] of scopes.flatMap((each) => readers.map((read) => [each, read] as const))) {
    const change = reader(remark, scope, listening);
    if (!change || (allowed && !allowed[change.evidence]?.includes(reader))) continue;
    const options = change.options.slice(0, MAX_OPTIONS);
    const isIdle =
      isAnswer(sentence, listening) ||
      !(
        hearing.isAnnounced ||
        reader === readStepAsRule ||
        odds > LIKELY.unmarked ||
        (reader !== readWordChange && (!takesContent(listening.expects) || cue("change").test(sentence)))
      );
    const verdict = change.evidence === "weak" && isIdle ? undefined : verdictOn(change, reader, intent, odds, hearing);
    // "Call it X" is about the pitch, unless a story has just been named.
    const namesStory = options[0]?.some((edit) => edit.do === "reword" && /^S\d+$/.test(edit.label));
    // In an update, every reply is about the lines that are there.
    const isInferred = change.isInferred && listening.expects !== "changes" && !options[0]?.every(isOfOffer);
    if (setting ? verdict && namesStory : verdict === "apply")
      return options.length > 1 || isInferred ? [{ do: "propose", options, isLikely: isInferred }] : options[0];
    if (verdict === "ask") guess ??= [{ do: "propose", options }];
  }
  return setting ? [setting] : guess;
}
