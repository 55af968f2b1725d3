import { cue, pattern } from "../../language/lexicon.js";
import { masked, trimEndOf } from "../../language/punctuation.js";
import { type Act, type Edit, isEdit, type Listening } from "../acts.js";
import { readName } from "../commands/names.js";
import { takesContent } from "../sentences/content.js";
import { isSequence } from "../sentences/stories.js";
import { judge } from "../sentences/talk.js";
import { readReclassing, readRekeying } from "./keywords.js";
import { readMove, readRemoval, readRestatement, readRewording } from "./lines.js";
import { type Change, contextOf, labelled, type Remark, type Scope } from "./targets.js";
import { readValueChange } from "./values.js";
import { readWordChange } from "./words.js";

// Weighs how much a sentence sounds like a correction against how well it fits a line.

export interface Corrections {
  readonly acts: Act[];
  /** The clauses that change nothing. */
  readonly others: string[];
}

/** `meant`: it sounds like a correction. `possible`: no content is expected. `unlikely`: it sounds like an answer. */
type Intent = "meant" | "possible" | "unlikely";
type Reader = (remark: Remark, scope: Scope, listening: Listening) => Change | undefined;

const VERDICTS: Record<Intent, Record<Change["evidence"], "apply" | "ask" | undefined>> = {
  meant: { proven: "apply", fitting: "apply", weak: "ask" },
  possible: { proven: "apply", fitting: "apply", weak: undefined },
  unlikely: { proven: "apply", fitting: "ask", weak: undefined },
};
const READERS: readonly Reader[] = [
  readMove,
  readReclassing,
  readRekeying,
  readRewording,
  readValueChange,
  readWordChange,
  readRemoval,
  readRestatement,
];
/** From these odds on, a sentence counts as meant to correct. Where content is expected, it takes more. */
const LIKELY = { free: 0.3, besideContent: 0.5, withCue: 0.08, unmarked: 0.8 };
const MAX_OPTIONS = 5;
const MAX_LENGTH = 600;
const JOINT = "(?:,| -|;) (?:(?:<addition>|but) )?| (?:and also|and|but) |(?<=<andEnding>) | \\((?=[A-Za-z]+ )";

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
  const hasCue = cue("change").test(sentence) && (isFree || odds >= LIKELY.withCue);
  const isPointed = /^\*\S/.test(sentence) || scopes.some((scope) => labelled(text, scope).length > 0);
  if (odds >= (isFree ? LIKELY.free : LIKELY.besideContent) || hasCue || isAnnounced || isPointed) return "meant";
  return isFree ? "possible" : "unlikely";
}

/** An answer shares words and numbers with the draft too. It takes more than that to doubt one. */
function isCredible(
  reader: Reader,
  { evidence }: Change,
  remark: Remark,
  intent: Intent,
  odds: number,
  { sentence, isAnnounced, listening: { expects } }: Hearing,
): boolean {
  const isAnswer = takesContent(expects) && (isSequence(sentence) || (intent !== "meant" && /: | — /.test(sentence)));
  if (reader === readWordChange) {
    const isMarked = pattern("<rejectsNext>|<rejectsLast>|<swapping>|<quoting>|<change>|<remove>|->|→|^s/").test(
      `${sentence} ${remark.before ?? ""}`,
    );
    const isBarePair = /^\S+(?: \S+)? ?(?:->|→) ?\S+(?: \S+)?$/.test(sentence);
    const isSure = odds > (evidence === "weak" && takesContent(expects) ? LIKELY.unmarked : LIKELY.withCue);
    return evidence === "proven"
      ? !isAnswer || intent === "meant"
      : isBarePair ||
          (!isAnswer && (isAnnounced || (isMarked ? isSure || !takesContent(expects) : odds > LIKELY.unmarked)));
  }
  if (intent !== "unlikely") return !isAnswer || evidence !== "weak";
  // Where no-gos are asked for, "drop X" is an answer.
  if (evidence === "proven")
    return reader === readRemoval
      ? expects !== "no-go"
      : !isAnswer ||
          reader !== readValueChange ||
          cue("rejectsNext").test(sentence) ||
          cue("rejectsLast").test(sentence);
  const expectsNoRule = expects === "edge" || expects === "no-go" || expects === "story" || expects === "more";
  return (
    reader === readValueChange &&
    expectsNoRule &&
    !isAnswer &&
    !isSequence(contextOf(remark)) &&
    !(expects === "no-go" && cue("hintDeferred").test(sentence))
  );
}

function readSetting({ text }: Remark, intent: Intent, { expects }: Listening): Edit | undefined {
  const name = intent === "meant" || expects === "approval" ? readName(text) : undefined;
  const isAsked = expects === "flag" || expects === "no-go" || (intent === "unlikely" && expects !== "fallback");
  if (name || isAsked || !cue("flag").test(text) || pattern("<editWord>|<renaming>").test(text)) return name;
  const isWanted = !pattern("<negation>|<remove>|skip").test(text);
  return isWanted && !pattern("<taking>|behind").test(text) ? undefined : { do: "flag", isWanted };
}

function readClause(remark: Remark, hearing: Hearing): Act[] | undefined {
  const { sentence, scopes, listening } = hearing;
  const odds = Math.max(...[remark.text, sentence].map((text) => judge(text, listening.expects).odds.correction));
  const intent = intentOf(remark, odds, hearing);
  const setting = readSetting(remark, intent, listening);
  const isAddition = intent !== "meant" && cue("adding").test(`${remark.text} ${contextOf(remark)}`);
  let guess: Act[] | undefined;
  for (const [scope, reader] of isAddition
    ? []
    : scopes.flatMap((each) => READERS.map((read) => [each, read] as const))) {
    const change = reader(remark, scope, listening);
    const options = change?.options.slice(0, MAX_OPTIONS) ?? [];
    const verdict =
      change && isCredible(reader, change, remark, intent, odds, hearing) && VERDICTS[intent][change.evidence];
    // "Call it X" is about the story that has just been named, if one has.
    if (setting && !options[0]?.some((edit) => edit.do === "reword" && /^S\d+$/.test(edit.label))) continue;
    if (verdict === "apply" || (verdict && setting))
      return options.length > 1 ? [{ do: "propose", options }] : options[0];
    if (verdict === "ask") guess ??= [{ do: "propose", options }];
  }
  return setting ? [setting] : guess;
}

export function editsIn(acts: readonly Act[]): Edit[] {
  return acts.flatMap((act) => (act.do === "propose" ? (act.options[0] ?? []) : isEdit(act) ? [act] : []));
}

/** What an edit is aimed at. Two edits with one aim are two readings of one correction. */
export function aimOf(edit: Edit): string {
  return `${edit.do} ${"label" in edit ? edit.label : ""} ${edit.do === "replace" ? edit.old : ""}`;
}

/** The corrections in a sentence. `sentence` still has its lead-ins, which tell that a correction is meant. */
export function readCorrections(
  remark: Remark,
  sentence: string,
  scopes: readonly Scope[],
  listening: Listening,
): Corrections | undefined {
  const { text } = remark;
  if (text.length > MAX_LENGTH || text.endsWith(":")) return undefined;
  const cuts = [...masked(text).matchAll(pattern(JOINT, "g"))];
  const starts = [0, ...cuts.map(({ 0: joint, index }) => index + joint.length)];
  const { before = "" } = remark;
  const alone = { sentence: before, isAnnounced: false, scopes, listening };
  // "That figure is wrong" makes a correction of what follows it, and "can you fix that?" of what came before.
  const isFaulted =
    before !== "" &&
    (before === listening.quoted ||
      (judge(before, listening.expects).odds.correction > 0.6 && !readClause({ text: before }, alone)));
  const isAnnounced = !isSequence(text) && (isFaulted || cue("asksChange").test(`${sentence} ${contextOf(remark)}`));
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
  const sure = clauses.filter(({ acts }) => acts && (acts[0]?.do !== "propose" || !whole));
  const distinct = new Map(sure.map(({ acts = [] }) => [editsIn(acts).map(aimOf).join(), acts]));
  const acts =
    distinct.size > 1 || (distinct.size === 1 && (!whole || whole[0]?.do === "propose"))
      ? [...distinct.values()].flat()
      : whole;
  if (!acts) return undefined;
  // What stands before the first correction or after the last may be an answer.
  const used = clauses.filter((clause) => clause.acts);
  const others = used.length > 0 ? [text.slice(0, used[0]?.start), text.slice(used.at(-1)?.end)] : [];
  return { acts, others: others.map((other) => other.replace(/^[ ,;-]+/, "")).filter(Boolean) };
}
