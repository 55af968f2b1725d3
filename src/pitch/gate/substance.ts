import { classify } from "../../language/classifier.js";
import { isKorean } from "../../language/ko/hangul.js";
import { mainClauseAt, mayBeVerb, opensClause, tokensOf, verbAfter } from "../../language/en/syntax.js";
import { cue, pattern, stripLeading } from "../../language/lexicon.js";
import { masked, trimEndOf } from "../../language/punctuation.js";
import { asHeading, sentencesOf } from "../../language/sentences.js";
import { wordsOf } from "../../language/words.js";
import type { Line, LineKind } from "../document.js";

// Finds lines that say nothing a team could build: talk, a fragment, or a handling that decides nothing.
// A false alarm costs the author a reply, so each test wants a plain sign.

export interface EmptyWording {
  readonly kind: "talk" | "fragment" | "handling";
  readonly found: string;
  /** What may stand for `found`, where the talk comes off cleanly. Empty when all of it is talk. */
  readonly suggestion?: string;
}

/** The corpus's name for the question that each kind of line answers. */
const QUESTIONS: Partial<Record<LineKind, string>> = {
  ...{ background: "problem", story: "story", step: "story", rule: "rule" },
  ...{ edge: "edge", "no-go": "nogo", flag: "reason", other: "approach" },
};
const MAX_CONTENT_ODDS = 0.03;
const MAX_TALK_WORDS = 14;
const MAX_CONDITION_WORDS = 7;
const MAX_TOPIC_WORDS = 3;

function wordCount(text: string): number {
  return text.split(" ").length;
}

function isAllTalk(sentence: string, question: string): boolean {
  const text = masked(sentence);
  if (wordCount(text) > MAX_TALK_WORDS || /[▪\d]/.test(text) || !cue("speaker").test(text)) return false;
  const { odds } = classify(sentence, question);
  return odds.content + odds.correction < MAX_CONTENT_ODDS;
}

function talkIn(sentence: string, kind: LineKind, question: string): EmptyWording | undefined {
  const bare = stripLeading(sentence, "chatOpening").replace(pattern("(?:,? ?<chatClosing>){1,3}(?=[.!]?$)"), "");
  const text = masked(bare);
  const isPromise = kind === "rule" || kind === "step";
  if (!/[\p{L}\p{N}]/u.test(bare)) return bare === sentence ? undefined : { kind: "talk", found: sentence, suggestion: "" };
  if (cue("secondThought").test(text) || (isPromise && cue("musing").test(text))) return { kind: "talk", found: sentence };
  // Stories are often told in the first person.
  if (kind !== "step" && kind !== "story" && isAllTalk(bare, question)) return { kind: "talk", found: sentence, suggestion: "" };
  if (bare === sentence) return undefined;
  return { kind: "talk", found: sentence, suggestion: kind === "step" ? bare : asHeading(bare) };
}

/** A few words with no verb, number or limit name a subject, as "Dark mode" does. */
function isBareSubject(text: string): boolean {
  if (/[\d▪:=→]/.test(text) || wordCount(text) > MAX_TOPIC_WORDS || cue("terseRule").test(text)) return false;
  const tokens = tokensOf(text);
  if (tokens.length === 1) return true;
  if (pattern("<topicEnd>$").test(text)) return !opensClause(tokens, 0) && !mayBeVerb(tokens[0] ?? "");
  // Two Korean nouns are a whole rule when the second is an action, and any noun may be one.
  return !isKorean(text) && tokens.length === 2 && !tokens.some(mayBeVerb);
}

/** "When the phone is offline", and nothing follows from it. */
function isBareCondition(text: string): boolean {
  if (!cue("subordinate").test(text) || /[,:;→—]/.test(text) || wordCount(text) > MAX_CONDITION_WORDS) return false;
  const tokens = tokensOf(stripLeading(text, "subordinate"));
  return verbAfter(tokens, 0) !== undefined && mainClauseAt(tokens) === undefined;
}

function isFragment(rule: string): boolean {
  const text = trimEndOf(masked(rule), ".!");
  if (/[?:,…]$|\.\.$/.test(masked(rule)) || pattern("<danglingEnd>$").test(text)) return true;
  return isBareCondition(text) || isBareSubject(text);
}

function isEmptyHandling(handling: string): boolean {
  if (/[\d▪]/.test(masked(handling)) || !cue("emptyHandling").test(handling)) return false;
  if (cue("negation").test(handling)) return false;
  return wordsOf(handling.replace(pattern("<emptyHandling>|<handlingFiller>", "g"), " ")).length === 0;
}

function evasionIn({ kind, phase, text, cells = [] }: Line): string | undefined {
  const handling = kind === "edge" || kind === "input" ? (cells.at(-1) ?? text) : text;
  if (kind !== "edge" && kind !== "input" && kind !== "rule" && phase !== "then") return undefined;
  return cue("evasion").test(masked(handling)) || (kind !== "rule" && isEmptyHandling(handling)) ? handling : undefined;
}

export function emptyWordingIn(line: Line): EmptyWording[] {
  const { kind, text, cells } = line;
  const evasion = evasionIn(line);
  if (evasion) return [{ kind: "handling", found: evasion }];
  const question = QUESTIONS[kind];
  const sentences = question ? (cells ?? text.split(" — ")).flatMap(sentencesOf) : [];
  const talk = sentences.flatMap((sentence) => talkIn(sentence, kind, question ?? "") ?? []);
  if (talk.length > 0) return talk;
  return kind === "rule" && isFragment(text) ? [{ kind: "fragment", found: text }] : [];
}
