import { classify } from "../../language/classifier.js";
import { mainClauseAt, mayBeVerb, opensClause, tokensOf, verbAfter } from "../../language/en/syntax.js";
import { isKorean } from "../../language/ko/hangul.js";
import { cue, pattern, stripLeading } from "../../language/lexicon.js";
import { masked, trimEndOf } from "../../language/punctuation.js";
import { sentencesOf } from "../../language/sentences.js";
import { wordCount, wordsOf } from "../../language/words.js";
import { capitalised } from "../../text/capitalised.js";
import type { Line, LineKind } from "../document.js";

// Finds lines that say nothing a team could build: talk, a fragment, or a handling that decides nothing.
// A false alarm costs the author a reply, so each test wants a plain sign.

export interface EmptyWording {
  readonly kind: "talk" | "fragment" | "handling";
  readonly found: string;
  /** Where the talk comes off cleanly. The replacement is empty when the whole line is talk. */
  readonly rewrite?: { readonly old: string; readonly replacement: string };
}

/** The corpus's name for the question that a line answers. Stories are left out: many are told in the first person. */
const QUESTIONS: Partial<Record<LineKind, string>> = {
  background: "problem",
  rule: "rule",
  edge: "edge",
  "no-go": "nogo",
  flag: "reason",
  other: "approach",
};
const MAX_CONTENT_ODDS = 0.03;
const MAX_TALK_WORDS = 14;
const MAX_CONDITION_WORDS = 7;
const MAX_TOPIC_WORDS = 3;

function isAllTalk(sentence: string, kind: LineKind): boolean {
  const [text, question] = [masked(sentence), QUESTIONS[kind]];
  if (!question || wordCount(text) > MAX_TALK_WORDS || /[▪\d]/.test(text) || !cue("speaker").test(text)) return false;
  const { odds } = classify(sentence, question);
  return odds.content + odds.correction < MAX_CONTENT_ODDS;
}

/** The sentence without its talk. Undefined where only the author can tell what is meant. */
function withoutTalk(sentence: string, kind: LineKind): string | undefined {
  const bare = stripLeading(sentence, "chatOpening").replace(pattern("(?:,? ?<chatClosing>){1,3}(?=[.!]?$)"), "");
  if (bare !== sentence && !/[\p{L}\p{N}]/u.test(bare)) return "";
  const text = masked(bare);
  if (cue("secondThought").test(text) || ((kind === "rule" || kind === "step") && cue("musing").test(text)))
    return undefined;
  if (isAllTalk(bare, kind)) return "";
  return bare === sentence || kind === "step" ? bare : capitalised(bare);
}

function talkIn(piece: string, { kind, text }: Line): EmptyWording[] {
  const sentences = sentencesOf(piece);
  const cleaned = sentences.map((sentence) => withoutTalk(sentence, kind));
  const found = sentences.filter((sentence, at) => cleaned[at] !== sentence).join(" ");
  if (!found) return [];
  const replacement = cleaned.filter(Boolean).join(" ");
  // A row cannot lose one of its cells, nor a story its title or a step.
  const mayGo = piece === text && kind !== "story" && kind !== "step";
  const comesOff = !cleaned.includes(undefined) && (replacement !== "" || mayGo);
  return [{ kind: "talk", found, ...(comesOff && { rewrite: { old: piece, replacement } }) }];
}

/** A few words with no verb, number or limit name a subject, as "Dark mode" does. */
function isBareSubject(text: string): boolean {
  if (/[\d▪:=→]/.test(text) || wordCount(text) > MAX_TOPIC_WORDS || cue("terseRule").test(text)) return false;
  const tokens = tokensOf(text);
  if (tokens.length === 1) return true;
  if (pattern("<subjectNoun>$").test(text)) return !opensClause(tokens, 0) && !mayBeVerb(tokens[0] ?? "");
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
  if (/[?:,…]$|\w\.{2,}$/.test(masked(rule)) || pattern("<danglingEnd>$").test(text)) return true;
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

/** `pieces` are the author's words in the line, such as a row's cells. */
export function emptyWordingIn(line: Line, pieces: readonly string[] = line.cells ?? [line.text]): EmptyWording[] {
  const evasion = evasionIn(line);
  if (evasion) return [{ kind: "handling", found: evasion }];
  const talk = line.kind === "title" ? [] : pieces.flatMap((piece) => talkIn(piece, line));
  if (talk.length > 0) return talk;
  return line.kind === "rule" && isFragment(line.text) ? [{ kind: "fragment", found: line.text }] : [];
}
