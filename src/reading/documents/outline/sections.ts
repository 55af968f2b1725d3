import { QUESTION_OR_ANSWER } from "../../../language/en/phrases.js";
import { grammarOf } from "../../../language/grammar.js";
import { isKorean } from "../../../language/ko/hangul.js";
import { cue, isOnly, pattern } from "../../../language/lexicon.js";
import { masked, narrow } from "../../../language/punctuation.js";
import { wordCount } from "../../../language/words.js";
import type { Row } from "../../clean/rows.js";
import { type Topic, topicNamed, topicOfTitle } from "../topics.js";

// People divide a document by headings, bold lines, lead-ins, numbering and indents.

export interface Section {
  readonly title: string;
  /** Its own, or else that of the section around it. */
  readonly topic?: Topic;
  readonly parent?: Section;
  /** It holds rows until one of this rank or a lower one opens another section. */
  readonly rank: number;
  /** Its own words, as in "User Story 1 - Take a seat (Priority: P1)". Empty if its title only names its kind. */
  readonly name: string;
  /** It is about one part of the feature, where others hold a kind of line. */
  readonly isPart: boolean;
  readonly opening?: Row;
}

/** Ranks 1 to 6 are Markdown's headings. Each column of indent adds one to that of a list item. */
export const RANK = { roman: 6.5, numbered: 7, lettered: 7.5, marked: 8, bold: 9, leadIn: 10, story: 10.5, item: 11 };
const MAX_LABEL_WORDS = 3;
const MAX_TITLE_WORDS = 6;
const MAX_LEAD_IN_WORDS = 14;
const HEADING_MARK =
  /^(?:[■□▣◆◇◎▶▷►]|\u3141(?= )|(?:\p{Extended_Pictographic}\ufe0f?\u200d?){1,4}) ?|^[[<【〈《](?=[^\]>】〉》]+[\]>】〉》]$)/u;
const NUMBERED_PART = pattern("^(?:[\\d.]+ )?(?:<labelTitle>|<labelRequirement>) ?(?:#?\\d|:)|^<labelTitle>(?<=\\d)");
const NUMBERING = pattern(
  "^(?:[\\d.-]+\\)? |[①-⑳] ?)?(?:<itemId>[:.]? (?:[—–-] )?|(?:<labelTitle>|<labelRequirement>|US-)(?: ?#?[\\d.]+| [a-z](?=[:：.)]| [—–-]))? ?(?:[:：.)—–-] ?|$))?",
);
const STORY_LINE = pattern("^<labelTitle>(?: ?#?\\d{1,2}| [a-z]) ?[:：.)—–-] (.+)");
const PRIORITY_NOTE = pattern(" ?[[(](?:<columnPriority>: ?)?(?:P\\d|<priorityMust>)[\\])].*");

function bulletOf({ raw }: Row): string {
  return narrow(raw.trim())
    .replace(/ .*/s, "")
    .replace(/\p{L}+/gu, "a")
    .replace(/\p{N}+/gu, "1");
}

/** How many numbers make up a row's own: two in "2.1". */
function numberDepthOf({ raw }: Row): number {
  return /^\d{1,2}(?:[-.]\d{1,2})*(?=[.)]? )/.exec(raw.trim())?.[0].split(/[-.]/).length ?? 0;
}

/** A Korean heading may be a sentence, if it has no stop and asks something or names its kind. */
function isName(text: string, isAfterGap = false): boolean {
  const mayHead =
    isAfterGap &&
    wordCount(text) < MAX_TITLE_WORDS &&
    (cue("questionEnding").test(text) || topicOfTitle(text) === "noGos");
  const isSaid = /[.!,]$|: /.test(masked(text)) || (pattern("<sentenceEnding>$").test(masked(text)) && !mayHead);
  return wordCount(text) <= MAX_TITLE_WORDS && !isSaid;
}

function isCondition(title: string): boolean {
  const opens = "^(?:<conjunction> |<contrast> )?<listCondition> (?!.*, (?!<conjunction> ))\\S|^<conjunction> ";
  return pattern(`${opens}|(?:<conditionEnding>|<listConditionEnding>)[,:：]?$`).test(title);
}

/** Above a list, a Korean phrase with a topic marker is what each of its items is about. */
function isSharedSubject(title: string): boolean {
  return pattern("<listSubjectEnding>[,:：]?$").test(title) && !topicOfTitle(title);
}

/** "What if the link has expired?" */
export function asksAboutCase(text: string): boolean {
  return /[?？]$/.test(text) && pattern("<whatIf>|<asksHandling>").test(text.replace(QUESTION_OR_ANSWER, ""));
}

/** The rank of a short line that has no heading's markup, by its number, its mark or what stands below it. */
function rankOfName(row: Row, next: Row, isAfterGap: boolean): number | undefined {
  const isAboveList = next.kind === "item" || next.cells !== undefined;
  const [depth, nextDepth] = [numberDepthOf(row), numberDepthOf(next)];
  if (depth > 1) return nextDepth === 0 || nextDepth > depth ? RANK.numbered + depth / 10 : undefined;
  if (/^[Ⅰ-Ⅹ]\./.test(row.raw)) return RANK.roman;
  const isOfSameList = next.kind === "item" && bulletOf(next) === bulletOf(row) && next.indent <= row.indent;
  if (row.indent > 0 || isOfSameList) return undefined;
  if (HEADING_MARK.test(narrow(row.raw))) return RANK.marked;
  if (/^\d+\. /.test(row.raw) && (isAboveList || isAfterGap || next.indent > 0)) return RANK.numbered;
  // However it is numbered, a name between a gap and lines of another form heads them.
  if (!isAfterGap) return row.kind === "text" && isAboveList && topicOfTitle(row.text) ? RANK.leadIn : undefined;
  if (/^\(?(?:\d+|\p{L})[.)] /u.test(row.raw)) return RANK.lettered;
  const isAboveOwn =
    isAboveList ||
    (wordCount(row.text) <= MAX_LABEL_WORDS ? topicOfTitle(row.text) : pattern("<titleNoGos> \\S$").test(row.text));
  return row.kind === "text" && isAboveOwn ? RANK.leadIn : undefined;
}

/** A full stop ends a sentence, unless it is a template's prompt or a heading trails off: "What if...". */
function endsAsSentence(text: string): boolean {
  const trailsOff = text.endsWith("...") && topicNamed(text, true) !== undefined;
  return /[.!]$/.test(text) && !trailsOff && !cue("templatePrompt").test(text);
}

/** "We won't do refunds, because…" only begins like the heading "We won't do". */
function isPlainHeading(text: string): boolean {
  const topic = topicNamed(text, true);
  const saysMore = endsAsSentence(text) || (topic === "noGos" && pattern(" <because> ").test(text));
  return topic !== undefined && !(saysMore && wordCount(text) > MAX_LABEL_WORDS);
}

/** How high a row stands if it opens a section. `next` is the row with words below it. */
export function rankOf(row: Row, next: Row | undefined, isAfterGap: boolean): number | undefined {
  const { text, kind } = row;
  const namesKind = topicNamed(text, true) ?? (wordCount(text) <= MAX_LABEL_WORDS && topicOfTitle(text));
  if (row.isCode || row.cells || (asksAboutCase(text) && !namesKind)) return undefined;
  if (QUESTION_OR_ANSWER.test(text) && (kind !== "heading" || /[?？]$/.test(text))) return undefined;
  if (kind === "heading") return row.depth;
  if (row.depth !== undefined) return endsAsSentence(text) ? undefined : RANK.bold;
  if (!next || next.kind === "heading") return undefined;
  const leadsIn = /[:：]$/.test(text) && wordCount(text) <= MAX_LEAD_IN_WORDS;
  const isParent = kind === "item" && next.kind === "item" && next.indent > row.indent;
  const isLongGroup =
    isName(text) && wordCount(text) > 2 && isGroup(text) && !topicOfTitle(text) && !NUMBERED_PART.test(text);
  if (isParent && (leadsIn || isLongGroup || isCondition(text) || isSharedSubject(text))) return RANK.item + row.indent;
  if ((kind === "text" || HEADING_MARK.test(row.raw)) && isName(STORY_LINE.exec(text)?.[1] ?? ".")) return RANK.story;
  const named =
    isName(text, isAfterGap && HEADING_MARK.test(row.raw)) && !leadsIn ? rankOfName(row, next, isAfterGap) : undefined;
  if (kind === "text") return named ?? (leadsIn || isPlainHeading(text) ? RANK.leadIn : undefined);
  return named ?? (isParent && isName(text) ? RANK.item + row.indent : undefined);
}

/** Numbered titles outrank a lead-in, unless they are the stories that it announces. */
function rankWithin(row: Row, rank: number, around: Section): number {
  const list = lineageOf(around).findLast(({ topic }) => topic === "stories");
  const isAnnounced = rank === RANK.numbered && list && list.rank > rank && !topicNamed(row.text, true);
  return isAnnounced && !list.isPart && list.rank <= RANK.leadIn ? RANK.story : rank;
}

/** `known` is its topic, where what it holds has shown that. */
export function sectionAt(row: Row, typedRank: number, around: Section, known?: Topic): Section {
  const rank = rankWithin(row, typedRank, around);
  let parent = around;
  while (parent.parent && parent.rank >= rank) parent = parent.parent;
  const title = row.text.replace(HEADING_MARK, "").replace(/[\]>】〉》]$(?<![[<【〈《].*)|[:：]$/, "");
  const [exact, loose] = [topicNamed(title, true), topicOfTitle(title)];
  // Among stories, "Why it failed" is a title. Among no-gos and edge cases, a lead-in opens more of them.
  const isStoryTitle =
    parent.topic === "stories" &&
    (rank < RANK.bold || rank === RANK.story) &&
    wordCount(title) > 2 &&
    loose !== "edges" &&
    loose !== "rules";
  // Under the problem, "Three things go wrong:" tells of today.
  const isAround =
    parent.topic === "noGos" ||
    parent.topic === "edges" ||
    (parent.topic === "problem" && loose === "edges" && rank >= RANK.leadIn);
  const isWithin = rank >= RANK.bold && isAround && !exact;
  // The document's own title says what the feature is, whatever words it has.
  const isOwnTitle = rank === 1 && !lineageOf(around).some((each) => each.rank === 1);
  const topic = known ?? (isStoryTitle || isWithin ? undefined : isOwnTitle ? exact : loose);
  const name = rank > 1 ? ownWordsOf(title, topic ?? parent.topic) : "";
  const isPart = name !== "" || (rank > 1 && NUMBERED_PART.test(title));
  // A document called "Requirements" has an introduction too.
  const inherited = parent.rank === 1 && cue("titleSummary").test(title) ? undefined : parent.topic;
  return { title, topic: topic ?? inherited, parent, rank, name, isPart, opening: row };
}

/** The section and those around it, the nearest first. */
export function lineageOf(section: Section | undefined): Section[] {
  return section ? [section, ...lineageOf(section.parent)] : [];
}

/** "Claims over $100" and "Free plan" say which cases the lines under them hold for, where "Limits" only names those. */
export function isGroup(name: string): boolean {
  return pattern("\\d|(?:<person>|<labelGroup>)$").test(name);
}

export function underCondition(condition: string, text: string): string {
  return condition.endsWith(":") ? `${condition} ${text}` : grammarOf(condition).underCondition(condition, text);
}

/** "If the folder is empty:" holds for each item under it, with the conditions around that. */
export function conditionOf(section: Section): string | undefined {
  const titles = lineageOf(section).flatMap(({ title, name, rank, topic }) => {
    if ((rank > RANK.bold && isCondition(title)) || (rank >= RANK.item && isSharedSubject(title))) return title;
    const mayHoldRules = !topic || topic === "rules" || topic === "approach";
    return rank >= RANK.item && mayHoldRules && name === title && isGroup(name) ? `${name}:` : [];
  });
  const within = (inner: string, outer: string): string =>
    isKorean(outer) && !outer.endsWith(":") ? `${outer}, ${inner}` : underCondition(outer, inner);
  return titles.length > 0 ? titles.reduce(within) : undefined;
}

function ownWordsOf(title: string, topic: Topic | undefined): string {
  const name = title.replace(NUMBERING, "").replace(PRIORITY_NOTE, "");
  const isOfKind =
    name === title.replace(/^[\d.-]+\)? /, "") ? topicOfTitle(name) === topic && topic : topicNamed(name, true);
  return isOfKind || /[?？]$/.test(name) || isOnly(name, "titleSummary") || isCondition(name) || isSharedSubject(name)
    ? ""
    : name;
}

export function partOf(section: Section): Section | undefined {
  return lineageOf(section).find(({ isPart }) => isPart);
}
