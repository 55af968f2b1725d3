import { inThirdPerson } from "../../../language/en/third-person.js";
import { isKorean } from "../../../language/ko/hangul.js";
import { cue, pattern, wordList } from "../../../language/lexicon.js";
import { isPlea, withoutPlea } from "../../../language/plea.js";
import { coverage, termsOf, wordCount } from "../../../language/words.js";
import type { Line, Pitch } from "../../../pitch/document.js";
import type { Edit, Item } from "../../acts.js";
import { ruleLike } from "../../instructions/edits/restatements.js";
import { describingWords, sharedWords, storyLabelOf } from "../../instructions/lines/targets.js";
import { isSequence } from "../../sentences/phases.js";
import { peel } from "../../sentences/talk.js";
import { impliedEdits } from "./implied-edits.js";
import { readRequest } from "./requested-edits.js";
import type { Request, Sentence } from "./requests.js";

// An issue that updates a pitch may also add to it, or take up one of its no-gos.

export interface Update {
  readonly edits: readonly Edit[];
  /** The lines that it would change, as far as it tells. */
  readonly lines: readonly Line[];
  /** A line that a new rule may contradict. */
  readonly outdated: readonly Line[];
  /** What it asks for and no edit accounts for. */
  readonly unread: readonly string[];
}

type NewRule = Extract<Item, { is: "rule" }>;

const MIN_RULE_WORDS = 6;
const MIN_OVERLAP = 0.7;

/** "Up to 4 tickets" in place of "1 ticket" is no fixed number. */
function withBound(edit: Edit, { text }: Request, { lines }: Pitch): Edit {
  if (edit.do !== "replace") return edit;
  const [figure] = /^[\d,.]+/.exec(edit.replacement) ?? [];
  const bound = [...text.matchAll(pattern("(<upTo> ?)([\\d,.]*\\d)", "g"))].find((found) => found[2] === figure)?.[1];
  const line = lines.find(({ label }) => label === edit.label);
  const isFixed = /^1(?![\d,.])/.test(edit.old) && line && !cue("limit").test(line.text.replace(/ per .*/, ""));
  // A Korean unit may end in the suffix that followed the old one.
  const suffixed = edit.old + edit.replacement.slice(-1);
  if (isKorean(suffixed) && line?.text.includes(suffixed)) return { ...edit, old: suffixed };
  return bound && isFixed ? { ...edit, replacement: bound.toLowerCase() + edit.replacement } : edit;
}

function isAsked({ text }: Sentence): boolean {
  const isWish = isPlea(text) || pattern("<duty>|^<changeSo>").test(text);
  return isWish && !pattern("<toReader>|<ruledOut>|<isLeftOut>").test(text);
}

/** A no-go goes when the title or a wish has every word of its name. */
function takesUp({ kind, text, cells }: Line, { sentences }: Request): boolean {
  const name = cells?.[0] ?? text.split(" — ")[0] ?? "";
  const words = describingWords(name).length;
  const wishes = sentences.filter((each, at) => (at === 0 || isAsked(each)) && !cue("negation").test(each.text));
  const hasName = (wish: string): boolean =>
    sharedWords(name, wish.replace(cue("moreThanOne"), wordList("moreThanOne").join(" "))) === words;
  return kind === "no-go" && words > 1 && wishes.some((wish) => hasName(wish.text));
}

/** Only a wish that tells when it holds is whole enough to be a rule as it stands. */
function newRule(sentence: Sentence, pitch: Pitch, beside?: Line): NewRule | undefined {
  const said = sentence.text.replace(pattern("^<changeSo> "), "");
  const text = inThirdPerson(withoutPlea(peel(said, "rule").core), false);
  const isWhole =
    (isSequence(`${text} `) || said !== sentence.text) &&
    wordCount(text) >= MIN_RULE_WORDS &&
    (isKorean(text) || !cue("requesting").test(text));
  if (!isAsked(sentence) || !isWhole || cue("asThingsAre").test(text)) return undefined;
  const stories = pitch.stories.map(({ label }) => pitch.lines.filter((line) => storyLabelOf(line) === label));
  const fits = stories.map((lines) => coverage(termsOf(text), termsOf(lines.map((line) => line.text).join(" "))));
  const [home] = beside ? [beside] : (stories[fits.indexOf(Math.max(...fits))] ?? []);
  const rule = ruleLike(
    pitch.lines.find(({ kind }) => kind === "rule"),
    text,
    pitch.profile.keywords,
  );
  return home && { is: "rule", ...rule, under: storyLabelOf(home) };
}

/** The Then of a story that has the rule's own When, and an edge case with its condition. */
function outdatedBy({ text, under }: NewRule, { lines }: Pitch): Line[] {
  const when = lines.find(({ label }) => label === `${under}.W`);
  const isSameWhen = when && coverage(termsOf(when.text), termsOf(text)) === 1;
  return lines.filter(({ label, kind, cells }) =>
    kind === "edge"
      ? coverage(termsOf(cells?.[0] ?? ""), termsOf(text)) >= MIN_OVERLAP
      : isSameWhen && label === `${under}.T`,
  );
}

/** Where a rule no longer forbids, its story may still end in a refusal. */
function refusalsBeside(rule: Line, { lines }: Pitch): Line[] {
  const isRefusal = (line: Line): boolean =>
    line.phase === "then" && storyLabelOf(line) === storyLabelOf(rule) && cue("refusal").test(line.text);
  return rule.token?.endsWith("NOT") ? lines.filter(isRefusal) : [];
}

export function readUpdate(request: Request, pitch: Pitch): Update {
  const { edits: spelled, lines: closest, unread, fits } = readRequest(request, pitch);
  const implied = spelled.length > 0 ? [] : impliedEdits(request, pitch, fits);
  const edits = [...spelled, ...implied];
  const edited = pitch.lines.filter(({ label }) => implied.some((edit) => "label" in edit && edit.label === label));
  const lines = implied.length > 0 ? edited : closest;
  const isOutright = ({ text }: Sentence): boolean => pattern("^<changeSo>").test(text);
  const implying = implied.length > 0 && unread.findLast((each) => isAsked(each) && !isOutright(each));
  const told = unread.filter((sentence) => sentence !== request.sentences[0] && sentence !== implying);
  // With no edit of the rule that it is about, a wish is more likely to replace that rule than to join it.
  const mayAdd = edits.length > 0 || lines.every(({ kind }) => kind !== "rule");
  const rules = told.map((each) => (mayAdd || isOutright(each) ? newRule(each, pitch, edited[0]) : undefined));
  const added = rules.filter((rule) => rule !== undefined);
  const removed = pitch.lines.filter((line) => takesUp(line, request));
  const gone = [
    ...removed,
    ...lines.filter(({ label }) => edits.some((edit) => edit.do === "remove" && edit.label === label)),
  ];
  const isOpen = (each: Sentence): boolean =>
    isAsked(each) && gone.every(({ text }) => sharedWords(each.text, text) < 2);
  return {
    edits: [
      ...edits.map((edit) => withBound(edit, request, pitch)),
      ...added.map((item): Edit => ({ do: "add", item })),
      ...removed.map(({ label }): Edit => ({ do: "remove", label })),
    ],
    lines,
    outdated: [
      ...added.flatMap((rule) => outdatedBy(rule, pitch)),
      ...edited.flatMap((rule) => refusalsBeside(rule, pitch)),
    ],
    unread: told.filter((each, at) => !rules[at] && (each.side || each.isItem || isOpen(each))).map(({ text }) => text),
  };
}
