import { LRUCache } from "lru-cache";
import type { Language } from "../../text/language.js";
import { BUCKETS, oddsOf, questionFeatures, textFeatures, tokensIn } from "../classifier.js";
import { languageOfSentence } from "../detect.js";
import { type Cue, cue, stripLeading } from "../lexicon.js";
import { bucketOf, WEIGHT_STEPS, weightsOf } from "../weights.js";

// What a clause says about the draft: the same kind of classifier as for sentences, on finer labels and with context.

/** What a clause can ask to have done to the draft. corpus/README.md defines every label. */
export const INSTRUCTIONS = ["remove", "swap", "reword", "keyword", "move", "name", "flag", "add"] as const;
/** A `stance` takes, turns down or puts off what was asked. */
export const LABELS = [...INSTRUCTIONS, "fault", "remark", "content", "pick", "stance", "explain", "aside"] as const;

export type Label = (typeof LABELS)[number];
export type Odds = Readonly<Record<Label, number>>;

const MAX_CHARACTERS = 400;
// biome-ignore format: a short list
const SIGNS: readonly Cue[] = [
  "change", "remove", "move", "reword", "addWord", "staying", "kindRule", "kindStory", "noGoWord", "edgeWord",
  "backgroundWord", "lineWord", "partName", "partGiven", "partWhen", "partThen", "partStep", "partHandling", "partReason",
  "ordinals", "wantsMust", "wantsShould", "wantsMay", "binding", "condition", "negation", "because", "speaking", "person",
];
const known = new LRUCache<string, Odds>({ max: 300 });

export function isInstruction(label: Label | undefined): boolean {
  return INSTRUCTIONS.some((each) => each === label);
}

/** What a long new wording would drown: how the sentence opens and ends, and which kinds of word it has. */
function frameFeatures(sentence: string, language: Language): number[] {
  const words = tokensIn(sentence);
  const own = tokensIn(stripLeading(stripLeading(stripLeading(sentence, "addition"), "contrast"), "leadIn"));
  const signs = SIGNS.filter((name) => cue(name).test(`${sentence} `));
  const [before = "", last = ""] = words.slice(-2);
  const features = [
    ...signs.flatMap((sign, at) => signs.slice(at).map((other) => `signs ${sign} ${other}`)),
    ...[`first ${own[0]}`, `second ${own[1]}`, `opening ${own.slice(0, 2)}`],
    ...own.slice(0, 4).map((word) => `early ${word}`),
    ...[`last ${last}`, `closing ${before} ${last}`, `verb ${last.slice(0, 2)}`, `tie ${before.slice(-1)} ${last[0]}`],
    ...words.slice(-3).map((word) => `late ${language === "ko" ? word.slice(0, 2) : word}`),
    ...words.slice(2).map((word, at) => `skip ${words[at]} ${word}`),
  ].map((feature) => bucketOf(feature, BUCKETS));
  return [...features, ...features];
}

/** What a clause follows, as far as that bears on it. A reason, for one, sounds like content anywhere but after an instruction. */
export function contextAfter(label: Label | undefined, context: string, isContinued: boolean): string {
  const isReason = label === "remark" && /^(?:edit|fault|reason)/.test(context);
  const named = isInstruction(label)
    ? "edit"
    : isReason
      ? "reason"
      : label === "content" || label === "aside"
        ? ""
        : (label ?? "");
  return named && `${named}${isContinued ? "," : "."}`;
}

function contextFeatures(sentence: string, context: string): number[] {
  const words = tokensIn(sentence);
  const own = [
    0,
    1,
    2,
    3,
    4,
    5,
    `first ${words[0]}`,
    ...[1, 2, 3].map((length) => `ends ${words.at(-1)?.slice(-length)}`),
  ];
  return (context ? own : own.slice(0, 6)).map((feature) => bucketOf(`after ${context} ${feature}`, BUCKETS));
}

/** Without the question's, which training varies. */
export function clauseFeatures(clause: string, context: string, language: Language): number[] {
  return [...textFeatures(clause, language), ...frameFeatures(clause, language), ...contextFeatures(clause, context)];
}

/** `question` is the corpus's name for what was asked. */
export function labelOdds(text: string, question: string, context = ""): Odds {
  const clause = text.slice(0, MAX_CHARACTERS);
  const key = `${question} ${context} ${clause}`;
  const cached = known.get(key);
  if (cached) return cached;
  const language = languageOfSentence(clause);
  const features = [...clauseFeatures(clause, context, language), ...questionFeatures(clause, question)];
  const found = oddsOf(features, weightsOf("labels", language), WEIGHT_STEPS);
  const odds = Object.fromEntries(LABELS.map((label, index) => [label, found[index]])) as Odds;
  known.set(key, odds);
  return odds;
}
