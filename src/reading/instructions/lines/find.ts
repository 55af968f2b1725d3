import { type Cue, cue, pattern, wordList } from "../../../language/lexicon.js";
import { nearWords } from "../../../language/near-words.js";
import { gramsOf, termsOf, wordsOf } from "../../../language/words.js";
import type { LineKind } from "../../../pitch/document.js";
import { numbersIn } from "../../sentences/choices.js";
import { linesHolding, quotesIn } from "./held.js";
import {
  describingWords,
  labelled,
  type Scope,
  sharedWords,
  storyLabelOf,
  type Target,
  withoutLabels,
} from "./targets.js";

// Finds the lines that some words describe: by label, kind, part, position and the words that they share.

/** A story's name and steps, and the halves of an edge case and a no-go. */
export type Part = "name" | "given" | "when" | "then" | "step" | "case" | "handling" | "subject" | "reason";

export interface Found {
  /** Each is the lines that may be meant, the likeliest first. */
  readonly options: Target[][];
  readonly isSure: boolean;
}

/** What is known beside the description. */
export interface Clues {
  /** Words that were said nearby, or the new wording. They settle a tie. */
  readonly nearby?: string;
  readonly kind?: LineKind;
  readonly part?: Part;
  /** The words are a whole remark, which may name a story or a kind of line as the wrong one. */
  readonly isLoose?: boolean;
}

const PARTS: readonly (readonly [Part, Cue, LineKind])[] = [
  ["reason", "partReason", "no-go"],
  ["given", "partGiven", "step"],
  ["when", "partWhen", "step"],
  ["then", "partThen", "step"],
  ["step", "partStep", "step"],
  ["case", "partCase", "edge"],
  ["handling", "partHandling", "edge"],
  ["subject", "partSubject", "no-go"],
  ["name", "partName", "story"],
];
const KINDS: readonly (readonly [LineKind, string])[] = [
  ["no-go", "<noGoWord>"],
  ["rule", "<kindRule>"],
  ["background", "<backgroundWord>|<mainProblem>|<problemWord>|<audienceWord>|<approachWord>"],
  ["edge", "<edgeWord>"],
];
const PHASES: readonly (Part | undefined)[] = ["given", "when", "then"];
const STORY = "(?:<kindStory>|<storyPlural>)";
const POSITION = "(?:<ordinals>|<last>|<firstOnes>)";
const NTH_STORY = `${POSITION} ?(?:\\S+ )?${STORY}|${STORY} #?(?:\\d|<numberWords>)(?![\\d%]|<counter>)|\\d<numberSuffix> ?${STORY}`;
/** Between lines that fit alike, people most often mean a rule. */
const USUAL: Partial<Record<LineKind, number>> = {
  rule: 1,
  edge: 0.9,
  "no-go": 0.9,
  background: 0.72,
  step: 0.7,
  story: 0.5,
};
const WEIGHT = { near: 0.6, story: 0.35, nearby: 0.25, recent: 0.1, otherKind: 0.4 };
/** A line that scores more than this share of the best may be meant as well. */
const RIVAL = 0.8;
const MAX_OPTIONS = 4;
const TALK = new Set(wordList("pointingTalk").flatMap((word) => [word, ...wordsOf(word)]));

export function partNamed(text: string): Part | undefined {
  return PARTS.find(([, words]) => cue(words).test(text))?.[0];
}

export function kindIn(text: string): LineKind | undefined {
  return KINDS.find(([, words]) => pattern(words).test(text))?.[0] ?? (pattern(STORY).test(text) ? "story" : undefined);
}

/** The words and numbers that tell one line from another. */
export function tellingWords(text: string): string[] {
  const bare = withoutLabels(text).replace(pattern(`${NTH_STORY}|<noGoWord>|\\d<numberSuffix>(?= |$)`, "g"), " ");
  const numbers = bare.replaceAll(",", "").match(/\d+/g) ?? [];
  return [...describingWords(bare.replace(/\d\S*/g, " ")).filter((word) => !TALK.has(word)), ...new Set(numbers)];
}

/** For each text, how much of these words it holds. A word counts for less the more texts hold it. */
export function fitsOf(words: readonly string[], texts: readonly string[]): { score: number; count: number }[] {
  const held = texts.map((text) => new Set([...termsOf(text), ...(text.replaceAll(",", "").match(/\d+/g) ?? [])]));
  const matches = words.map((word) => {
    const [grams, near] = [gramsOf(word), [...termsOf(nearWords(word).join(" "))]];
    return held.map((terms): number => {
      const own = grams.filter((gram) => terms.has(gram)).length;
      return own > 0 ? 0.8 + (0.2 * own) / grams.length : WEIGHT.near * Number(near.some((term) => terms.has(term)));
    });
  });
  const rarity = matches.map((each) => 1 / Math.sqrt(each.filter(Boolean).length || 1));
  return texts.map((_, at) => ({
    score: matches.reduce((sum, each, index) => sum + (each[at] ?? 0) * (rarity[index] ?? 0), 0),
    count: matches.filter((each) => each[at]).length,
  }));
}

function storyText(story: string | undefined, lines: readonly Target[]): string {
  const own = lines.filter((line) => story && storyLabelOf(line) === story && line.kind !== "rule");
  return own.map(({ text }) => text).join(" ");
}

/** The story that is named by its label, its place or its outcome, and not by its words. */
function storyNamed(text: string, scope: Scope): Target | undefined {
  const stories = scope.lines.filter(({ kind }) => kind === "story");
  const [nth = ""] = pattern(NTH_STORY).exec(text) ?? [];
  const [number] = numbersIn(nth.replace(cue("firstOnes"), "1").replace(pattern(STORY), " "), stories.length);
  const isWhole = ({ label }: Target): boolean =>
    [..."GWT"].every((letter) => scope.lines.some((line) => line.label === `${label}.${letter}`));
  if (pattern(`<unfinished> ?(?:${STORY}|<standsForLine>)`).test(text)) return stories.find((story) => !isWhole(story));
  const isAboutStory = pattern(`${STORY}|<sideWord>|<itemWord>`).test(text);
  const byOutcome = cue("happyStory").test(text) ? 1 : stories.length === 2 && cue("failureStory").test(text) ? 2 : 0;
  return (
    labelled(text, scope).find(({ kind }) => kind === "story") ??
    stories[(number ?? (isAboutStory ? byOutcome : 0)) - 1]
  );
}

function byPosition(
  text: string,
  lines: readonly Target[],
  { recent }: Scope,
  isOfKind: boolean,
): Target[] | undefined {
  const said = text.replace(pattern(`${NTH_STORY}|<partGiven>|<partThen>|<partWhen>`, "g"), " ");
  const counted = `(?<=(?:<kindRule>|<kindEdge>|<kindNoGo>) #?)\\d|\\d<numberSuffix>(?!\\S*<counter>)`;
  const [place] = pattern(`${POSITION}(?: (?:[2-4]|<few>))?|${counted}`).exec(said) ?? [];
  if (!place) return undefined;
  const latest = lines.filter(({ label, kind }) => recent.includes(label) && (isOfKind || kind !== "step"));
  // Lines are counted among those that were just written. One alone is not "the first".
  const written =
    latest.length === 1 && !cue("last").test(place) ? lines.filter(({ kind }) => kind === latest[0]?.kind) : latest;
  const among =
    latest.length > 0 && (!isOfKind || lines[0]?.kind === "rule")
      ? isOfKind
        ? latest
        : written
      : isOfKind || cue("lineWord").test(text)
        ? lines
        : [];
  return numbersIn(place.replace(cue("firstOnes"), "1"), among.length).flatMap((number) => among[number - 1] ?? []);
}

/** The paragraph that answers one of the three background questions. */
function paragraphNamed(text: string, lines: readonly Target[]): Target | undefined {
  const at = (["problemWord", "audienceWord", "approachWord"] as const).findIndex((name) => cue(name).test(text));
  return lines.filter(({ kind }) => kind === "background")[at];
}

function byWords(
  text: string,
  lines: readonly Target[],
  scope: Scope,
  { nearby = "", kind, isLoose }: Clues,
): Found | undefined {
  const words = tellingWords(text);
  const texts = lines.map((line) =>
    line.kind === "story" && kind === "story" ? `${line.text} ${storyText(line.label, scope.lines)}` : line.text,
  );
  const own = fitsOf(words, texts);
  const titles = fitsOf(
    words,
    lines.map((line) => (line.kind === "story" ? line.text : storyText(storyLabelOf(line), scope.lines))),
  );
  // Words such as "add" and "part" mostly speak of the edit, but may be the line's own.
  const around = fitsOf(
    [...tellingWords(nearby), ...(isLoose ? [] : wordsOf(text).filter((word) => !words.includes(word)))],
    texts,
  );
  const isInStory = kind === "step" || kind === "story" || (!isLoose && pattern(STORY).test(text));
  const ranked = lines
    .map((line, at) => {
      const [score = 0, inStory = 0] = [own[at]?.score, isInStory ? titles[at]?.score : 0];
      const fit = score + WEIGHT.story * inStory;
      const usual = kind ? (line.kind === kind ? 1 : WEIGHT.otherKind) : (USUAL[line.kind] ?? WEIGHT.otherKind);
      const beside =
        WEIGHT.nearby * (around[at]?.score ?? 0) + WEIGHT.recent * Number(scope.recent.includes(line.label));
      const count = Math.max(own[at]?.count ?? 0, isInStory ? (titles[at]?.count ?? 0) : 0);
      return { line, count, score: fit > 0 ? usual * (fit + beside) : 0 };
    })
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  const [best] = ranked;
  const close = ranked.filter(({ score }) => score > RIVAL * (best?.score ?? 0)).slice(0, MAX_OPTIONS);
  const isCovered =
    best && (best.count > 1 || best.count * 2 >= words.length) && (!kind || best.line.kind === kind || best.count > 1);
  return best && { options: close.map(({ line }) => [line]), isSure: close.length === 1 && isCovered === true };
}

function findOne(text: string, scope: Scope, clues: Clues): Found | undefined {
  const sure = (lines: readonly Target[]): Found => ({ options: [[...lines]], isSure: true });
  const unquoted = text.replace(/["“][^"“”]*["”]/g, " ");
  const named = labelled(text, scope);
  const asPart = partNamed(unquoted) ?? clues.part;
  // "The bit about a cancellation reason" is no reason of a no-go, unless one has its other words.
  const isOwnWord =
    asPart === "reason" &&
    tellingWords(text).length > 0 &&
    !scope.lines.some((line) => line.kind === "no-go" && sharedWords(tellingWords(text).join(" "), line.text) > 0);
  const part = isOwnWord ? undefined : asPart;
  if (named.some(({ kind }) => kind !== "story")) return sure(named.filter(({ kind }) => kind !== "story"));
  const isLoose = clues.isLoose && clues.kind !== undefined;
  const said = isLoose ? undefined : kindIn(unquoted);
  const story = isLoose && clues.kind === "rule" ? undefined : storyNamed(unquoted, scope);
  const words = tellingWords(text.replace(pattern(story ? "<happyStory>|<failureStory>|<unfinished>" : "^$"), " "));
  const partKind = PARTS.find(([each]) => each === part)?.[2];
  // "The limit in the first story" is one of its lines.
  const isWithin = said === "story" && !partKind && story !== undefined && words.length > 0 && clues.kind !== "story";
  const kind = said && said !== "story" ? said : (partKind ?? (isWithin ? undefined : said) ?? clues.kind);
  if (story && (kind === "story" || (!kind && words.length === 0))) return sure(named.length > 1 ? named : [story]);
  const lines = scope.lines.filter(
    (line) =>
      line.kind !== "title" &&
      (!story || storyLabelOf(line) === story.label) &&
      (part !== "reason" || line.kind === "no-go" || said === "rule") &&
      (!PHASES.includes(part) || line.label.includes(`.${part?.charAt(0).toUpperCase()}`)),
  );
  const ofKind = lines.filter((line) => !kind || line.kind === kind);
  const [quoted = ""] = quotesIn(text);
  const holding = linesHolding(quoted, lines);
  if (holding.length === 1) return sure(holding);
  const paragraph = paragraphNamed(unquoted, scope.lines);
  const found = byWords(text, holding.length > 0 ? holding : paragraph ? ofKind : lines, scope, { ...clues, kind });
  if (found?.isSure) return found;
  const placed = byPosition(unquoted, ofKind, scope, kind !== undefined) ?? (paragraph && [paragraph]);
  if (placed?.length) return sure(placed);
  if (found || (words.length > 0 && !story && !PHASES.includes(part))) return found;
  if (!kind) return undefined;
  if (ofKind.length === 1 || (ofKind.length === 2 && cue("both").test(text))) return sure(ofKind);
  const latest = latestOf(ofKind, scope);
  return latest?.isSure && cue("pointer").test(text)
    ? latest
    : (byWords(clues.nearby ?? "", ofKind, scope, { kind }) ?? latest);
}

/** Of these lines, those that were written last. */
export function latestOf(lines: readonly Target[], { recent }: Scope): Found | undefined {
  const latest = lines.filter(({ label }) => recent.includes(label)).reverse();
  return latest.length > 0
    ? { options: latest.slice(0, MAX_OPTIONS).map((line) => [line]), isSure: latest.length === 1 }
    : undefined;
}

/** "The fax rule and the sunset one" are two lines, if each half finds its own. */
export function findLines(text: string, scope: Scope, clues: Clues = {}): Found | undefined {
  const halves = text.split(pattern("<betweenLines>")).filter((half) => tellingWords(half).length > 0);
  const each = halves.length > 1 ? halves.map((half) => findOne(half, scope, clues)) : [];
  const lines = new Set(each.flatMap((found) => (found?.isSure ? (found.options[0] ?? []) : [])));
  return each.length > 1 && lines.size >= each.length
    ? { options: [[...lines]], isSure: true }
    : findOne(text, scope, clues);
}
