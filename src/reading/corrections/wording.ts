import { BEFORE_WORDING, REWORDING_VERB, SWAPPING_VERB } from "../../language/en/edit-phrases.js";
import { grammarOf } from "../../language/grammar.js";
import { cue, pattern } from "../../language/lexicon.js";
import { cutAt, masked } from "../../language/punctuation.js";
import { asClause, asSentence, withoutStop } from "../../language/sentences.js";
import { wordCount } from "../../language/words.js";
import type { Keyword } from "../../pitch/profile.js";
import type { Edit, Listening } from "../acts.js";
import { separatedEdge } from "../sentences/edges.js";
import { isSwap, reworded } from "./lines.js";
import {
  bestFitting,
  type Change,
  changeOf,
  describingWords,
  kindNamed,
  type Located,
  labelled,
  locate,
  type Remark,
  rejects,
  type Scope,
  sharedWords,
  storyLabelOf,
  type Target,
} from "./targets.js";
import { quotesIn } from "./words.js";

// "The reminder rule should say …": new words for a line, or for the part of it that they resemble.

interface Wording {
  /** The words that say which line is meant. */
  readonly description: string;
  readonly text: string;
}

const PHASES = [
  ["namedGiven", "G"],
  ["namedWhen", "W"],
  ["namedThen", "T"],
] as const;
const MIN_WORDS = { named: 3, unnamed: 6 };
/** New words that come to less than this share of a line may be meant for a part of it. */
const PART = 0.5;

function wordingIn(sentence: string, scope: Scope): Wording | undefined {
  const { description = "", text } = grammarOf(sentence).instructions.wording.exec(sentence)?.groups ?? {};
  if (
    text &&
    wordCount(text) >= MIN_WORDS.named &&
    !rejects(description) &&
    !isSwap(text) &&
    !cue("renaming").test(description)
  )
    return { description, text };
  const found = cue("reword").exec(masked(sentence));
  if (!found) return undefined;
  const end = found.index + found[0].length;
  const said = sentence.slice(end).replace(BEFORE_WORDING, "");
  const wording = {
    description: sentence.slice(0, end).replace(REWORDING_VERB, ""),
    text: /^["“].*["”]\.?$/.test(said) ? (quotesIn(said)[0] ?? said) : said,
  };
  const namesLine =
    labelled(wording.description, scope).length > 0 ||
    kindNamed(wording.description) !== undefined ||
    pattern("<lineWord>|<pointsAtOption>").test(wording.description);
  const isTooShort = wording.text.split(" ").length < (namesLine ? MIN_WORDS.named : MIN_WORDS.unnamed);
  const isOtherChange = isSwap(wording.text) || (!namesLine && SWAPPING_VERB.test(found[0]));
  return isTooShort || isOtherChange ? undefined : wording;
}

/** "The result of the first story". Where no story is named, it is the one that was told last. */
function stepNamed({ description, text }: Wording, { before = "" }: Remark, scope: Scope): Located | undefined {
  const [name, letter] = PHASES.find(([each]) => cue(each).test(description)) ?? [];
  if (!name || labelled(description, scope).some(({ kind }) => kind !== "story")) return undefined;
  const steps = scope.lines.filter(({ label }) => label.includes(`.${letter}`));
  const named = [description.replace(cue(name), ""), kindNamed(before) === "story" ? before : ""]
    .map((words) => words.trim() && locate({ text: words }, { ...scope, recent: [] }, "story")?.options)
    .find(Boolean);
  const stories = named ? named.flat().map(storyLabelOf) : scope.recent.map((label) => label.split(".")[0]);
  const within = steps.filter((step) => stories.includes(storyLabelOf(step)));
  const { best } = bestFitting(text, within.length > 0 ? within : steps);
  return best.length > 0 ? { options: best.map((step) => [step]), evidence: "proven" } : undefined;
}

/** "Make it …" names no line, so it is the one that the new words resemble. */
function lineResembled({ description, text }: Wording, { lines, recent }: Scope): Located | undefined {
  if (describingWords(description).length > 0) return undefined;
  const latest = bestFitting(
    text,
    lines.filter(({ label }) => recent.includes(label)),
  );
  const { best, count } = latest.count > 0 ? latest : bestFitting(text, lines);
  return count > 0
    ? { options: best.map((line) => [line]), evidence: latest.count > 0 ? "fitting" : "weak" }
    : undefined;
}

/** The words of a line from the first of the new words to their last: "the reminder" for "the first reminder". */
export function spanLike(line: string, text: string): string | undefined {
  const [words, fresh] = [withoutStop(line).split(" "), withoutStop(text).toLowerCase().split(" ")];
  const end = words.findIndex((word) => word.toLowerCase() === fresh.at(-1));
  const start = words.findLastIndex((word, at) => at < end && word.toLowerCase() === fresh[0]);
  return start >= 0 && end - start <= fresh.length ? words.slice(start, end + 1).join(" ") : undefined;
}

function isPart(text: string, line: Target): boolean {
  return line.kind === "rule" && wordCount(text) < PART * wordCount(line.text);
}

function editFor(line: Target, text: string, keywords: readonly Keyword[]): Edit {
  const { kind, label, cells } = line;
  const span = isPart(text, line) ? spanLike(line.text, text) : undefined;
  if (span) return { do: "replace", old: span, replacement: withoutStop(text), label };
  const [head, ending] = (kind === "edge" ? cells : kind === "no-go" ? cutAt(line.text, / — /) : undefined) ?? [];
  const isHead = head && ending && !separatedEdge(text) && sharedWords(text, head) > sharedWords(text, ending);
  if (isHead) return { do: "replace", old: head, replacement: withoutStop(text), label };
  const isSentence = kind === "rule" || kind === "background";
  return reworded(line, kind === "step" ? asClause(text) : isSentence ? asSentence(text) : text, keywords);
}

export function readRewording(remark: Remark, scope: Scope, { keywords }: Listening): Change | undefined {
  const wording = wordingIn(remark.text, scope);
  // A value alone has a reader of its own.
  if (!wording || /^\S*\d\S*(?: \S+){0,4}$/.test(wording.text)) return undefined;
  const located =
    stepNamed(wording, remark, scope) ?? locate({ text: wording.description }, scope) ?? lineResembled(wording, scope);
  const change = changeOf(located, (line) => editFor(line, wording.text, keywords));
  const [[line] = []] = located?.options ?? [];
  // Most of the line would be lost.
  const isCut = line && isPart(wording.text, line) && change?.options[0]?.[0]?.do === "reword";
  const isUnlike = line && sharedWords(wording.text, line.text) === 0;
  return change && { ...change, isInferred: located?.evidence !== "proven" && (isCut || isUnlike) };
}

/** "The first story should be called Renew at home." */
export function readStoryName({ text: sentence }: Remark, scope: Scope): Change | undefined {
  const found = grammarOf(sentence).instructions.storyNames.map((shape) => shape.exec(sentence)?.groups);
  const { description, text = "" } = found.find(Boolean) ?? {};
  if (!description) return undefined;
  const told = { ...scope, recent: scope.recent.map((label) => label.split(".")[0] ?? label) };
  const name = quotesIn(text)[0] ?? withoutStop(text);
  const change = changeOf(locate({ text: description }, told, "story"), ({ label }) => ({
    do: "reword",
    label,
    text: name,
  }));
  return change && { ...change, evidence: "proven" };
}
