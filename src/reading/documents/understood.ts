import { cue, pattern } from "../../language/lexicon.js";
import { sentencesOf } from "../../language/sentences.js";
import type { Edge, Rule, Story } from "../../pitch/content.js";
import type { Keyword } from "../../pitch/profile.js";
import { escapeMarkdown } from "../../text/escape.js";
import { paragraphs, plainLines } from "../clean/plain.js";
import { rowsOf, sourceOf } from "../clean/rows.js";
import { readEdges } from "../sentences/edges.js";
import { readNoGos, type TypedNoGo } from "../sentences/no-gos.js";
import { readRules } from "../sentences/rules.js";
import { shortKindOf } from "../sentences/short-phrases.js";
import { leadingYesNo } from "../sentences/stance.js";
import { missingPhases, readStories } from "./stories.js";
import type { Topic } from "./topics.js";

/** Answers that were given ahead of their questions. */
export interface Understood {
  problem?: string;
  audience?: string;
  approach?: string;
  /** Complete ones only. */
  stories: Story[];
  /** Outside any story. */
  rules: Rule[];
  edges: Edge[];
  noGos: TypedNoGo[];
  flag?: { wanted: boolean; fallback?: string };
  singleFlag?: boolean;
  domain?: string;
}

/** Adds what a passage says to `understood`, and returns what it could not use, as Markdown. */
type Taker = (understood: Understood, text: string, keywords: readonly Keyword[]) => string[];

const STORY_START = cue("stepFirst");
const FALLBACK = pattern("^<labelFallback> ?[:：] ?");

const NO_FLAG = pattern("(?<=^|[.\\n] ?|^- |\\n- )<issueNoFlag>(?:\\.|$)", "m");

export function nothingUnderstood(): Understood {
  return { stories: [], rules: [], edges: [], noGos: [] };
}

export function addProse(understood: Understood, part: "problem" | "audience" | "approach", prose: string): void {
  if (prose && !shortKindOf(prose)) understood[part] = understood[part] ? `${understood[part]} ${prose}` : prose;
}

function proseTaker(part: "problem" | "audience" | "approach"): Taker {
  return (understood, text, keywords) => {
    const [prose = "", ...left] = takeEmbeddedStories(understood, text, keywords);
    const parts = paragraphs(prose);
    // List items run together need something between them.
    const ended = parts.map((each, index) =>
      index < parts.length - 1 && /[\p{L}\p{N}]$/u.test(each) ? `${each}.` : each,
    );
    addProse(understood, part, ended.join(" "));
    return left;
  };
}

/** Under "Acceptance criteria", a list item binds even without a modal. */
function takeRules(understood: Understood, text: string, keywords: readonly Keyword[]): string[] {
  const others = takeEmbeddedStories(understood, text, keywords).join("\n\n");
  const { rules, unread } = readRules(others, keywords);
  const items = new Set(
    rowsOf(text).flatMap((row) => (row.kind === "item" && !/[?:]$/.test(row.text) ? [row.text] : [])),
  );
  const token = keywords.find(({ key }) => key === "must")?.token;
  const listed = unread.flatMap((line) => (token && items.has(line) ? [{ token, text: line }] : []));
  understood.rules.push(...rules, ...listed);
  return unread.filter((line) => !token || !items.has(line)).map(escapeMarkdown);
}

/** Takes the list items that bind, whatever heading they stand under, and returns the rest. */
export function takeListedRules(understood: Understood, text: string, keywords: readonly Keyword[]): string {
  const rows = rowsOf(text);
  if (rows.some((row) => STORY_START.test(row.text))) return text;
  const others = rows.filter((row) => {
    const { rules } = readRules(row.kind === "item" ? row.raw : "", keywords);
    understood.rules.push(...rules);
    return rules.length === 0;
  });
  return sourceOf(others);
}

function takeStories(understood: Understood, text: string, keywords: readonly Keyword[]): string[] {
  const { stories, unread } = readStories(text, keywords);
  const left = unread.map(escapeMarkdown);
  for (const story of stories) {
    if (missingPhases(story).length === 0) understood.stories.push(story);
    else if (story.steps.length === 0) {
      understood.rules.push(...story.rules);
      left.push(escapeMarkdown(story.title));
    } else {
      const steps = story.steps.map(({ phase, joiner, text: said }) => `${joiner ?? phase}: ${said}`);
      const rules = story.rules.map((rule) => `[${rule.token}] ${rule.text}`);
      left.push([story.title, ...steps, ...rules].filter(Boolean).map(escapeMarkdown).join("\n"));
    }
  }
  return left;
}

/** Takes the stories out of running text. Returns the text around them, then what was unread among them. */
export function takeEmbeddedStories(understood: Understood, text: string, keywords: readonly Keyword[]): string[] {
  const rows = rowsOf(text);
  const first = rows.findIndex((row) => STORY_START.test(row.text));
  if (first < 0) return [text];
  const above = rows.slice(0, first).findLastIndex((row) => row.text);
  const title = rows[above];
  const isTitle =
    title && !title.isTask && (title.depth !== undefined || (above === first - 1 && !/[.!?。]$/.test(title.text)));
  const fence = rows[first]?.isCode ? rows.slice(0, first).findLastIndex((row) => !row.isCode) + 1 : first;
  const start = Math.min(isTitle ? above : first, fence);
  // Stories in a code fence end with it, unless more follow.
  const last = rows.findLastIndex((row) => STORY_START.test(row.text));
  const below = rows[last]?.isCode ? rows.findIndex((row, index) => index > last && !row.isCode) : -1;
  const end = below < 0 ? rows.length : below;
  const told = nothingUnderstood();
  const left = takeStories(told, sourceOf(rows.slice(start, end)), keywords);
  if (told.stories.length === 0) return [text];
  understood.stories.push(...told.stories);
  understood.rules.push(...told.rules);
  return [sourceOf([...rows.slice(0, start), ...rows.slice(end)]), ...left];
}

function takeEdges(understood: Understood, text: string): string[] {
  const { edges, unhandled, picks } = readEdges(text);
  understood.edges.push(...edges);
  return [
    ...unhandled,
    ...picks.map(({ number, handling }) => (handling ? `${number}: ${handling}` : `${number}`)),
  ].map(escapeMarkdown);
}

/** What followed a yes to the flag, if it tells what people see meanwhile. "Yes, we need one" does not. */
export function fallbackIn(text: string): string | undefined {
  const said = paragraphs(text).join(" ");
  return /\b(?:hid|off\b|fall ?back|see|show)|숨|꺼|끄|노출|기존/i.test(said) ? said : undefined;
}

/** Takes out a sentence that settles the flag, wherever it stands, and returns the rest. */
export function takeFlagSentence(understood: Understood, text: string): string {
  const [declined] = NO_FLAG.exec(text) ?? [];
  if (declined) understood.flag = { wanted: false };
  return declined ? text.replace(declined, "") : text;
}

function takeFlag(understood: Understood, text: string): string[] {
  const lines = plainLines(text);
  const labelled = lines.find((line) => FALLBACK.test(line))?.replace(FALLBACK, "");
  const leading = leadingYesNo(lines.map(escapeMarkdown).join("\n"));
  const wanted =
    leading?.answer ??
    (labelled || lines.some((line) => /\bff_\w|\bbehind a (?:feature )?flag|플래그(?:로|를) /i.test(line))
      ? true
      : undefined);
  if (wanted === undefined) return [text];
  const whileOff = lines
    .flatMap(sentencesOf)
    .find((sentence) => /^(?:when|while)\b.{0,20}\b(?:off|hidden)\b|꺼져/i.test(sentence));
  const fallback = labelled ?? whileOff ?? fallbackIn(leading?.rest ?? "");
  understood.flag = wanted && fallback ? { wanted, fallback } : { wanted };
  return [];
}

export const TAKERS: Record<Topic, Taker> = {
  problem: proseTaker("problem"),
  audience: proseTaker("audience"),
  approach: proseTaker("approach"),
  stories: takeStories,
  rules: takeRules,
  edges: takeEdges,
  flag: takeFlag,
  noGos(understood, text) {
    understood.noGos.push(...readNoGos(text));
    return [];
  },
  singleFlag(understood, text) {
    const leading = leadingYesNo(text);
    if (leading) understood.singleFlag = leading.answer;
    return leading ? [] : [text];
  },
  domain(understood, text) {
    const name = plainLines(text).join(" ").toLowerCase();
    if (!/^[a-z_][a-z\d_-]{0,60}$/.test(name) || shortKindOf(name)) return [text];
    understood.domain = name;
    return [];
  },
  aside: (_, text) => [text],
};
