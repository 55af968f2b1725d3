import { cue, pattern } from "../../language/lexicon.js";
import { sentencesOf } from "../../language/sentences.js";
import type { Edge, Rule, Story } from "../../pitch/content.js";
import type { Keyword } from "../../pitch/profile.js";
import { escapeMarkdown } from "../../text/escape.js";
import { BACKGROUND_PARTS, type Edit, type Item } from "../acts.js";
import { paragraphs, plainLines } from "../clean/plain.js";
import { rowsOf, sourceOf } from "../clean/rows.js";
import { readEdges } from "../sentences/edges.js";
import { readNoGos, type TypedNoGo } from "../sentences/no-gos.js";
import { plainRule, readRules } from "../sentences/rules.js";
import { openingOf, stockOf } from "../sentences/stock.js";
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

/** Adds what a passage says to `understood`. */
type Taker = (understood: Understood, text: string, keywords: readonly Keyword[]) => void;

const STORY_START = cue("stepFirst");
const FALLBACK = pattern("^<labelFallback> ?[:：] ?");

const NO_FLAG = pattern("(?<=^|[.\\n] ?|^- |\\n- )<issueNoFlag>(?:\\.|$)", "m");

export function nothingUnderstood(): Understood {
  return { stories: [], rules: [], edges: [], noGos: [] };
}

export function addProse(understood: Understood, part: "problem" | "audience" | "approach", prose: string): void {
  if (prose && !stockOf(prose)) understood[part] = understood[part] ? `${understood[part]} ${prose}` : prose;
}

function proseTaker(part: "problem" | "audience" | "approach"): Taker {
  return (understood, text, keywords) => {
    const [prose = ""] = takeEmbeddedStories(understood, text, keywords);
    const parts = paragraphs(prose);
    // List items run together need something between them.
    const ended = parts.map((each, index) =>
      index < parts.length - 1 && /[\p{L}\p{N}]$/u.test(each) ? `${each}.` : each,
    );
    addProse(understood, part, ended.join(" "));
  };
}

/** Under "Acceptance criteria", a list item binds even without a modal. */
function takeRules(understood: Understood, text: string, keywords: readonly Keyword[]): void {
  const others = takeEmbeddedStories(understood, text, keywords).join("\n\n");
  const { rules, unread } = readRules(rowsOf(others), keywords);
  const items = new Set(
    rowsOf(text).flatMap((row) => (row.kind === "item" && !/[?:]$/.test(row.text) ? [row.text] : [])),
  );
  understood.rules.push(...rules, ...unread.filter((line) => items.has(line)).map((line) => plainRule(line, keywords)));
}

/** Takes the list items that bind, whatever heading they stand under, and returns the rest. */
export function takeListedRules(understood: Understood, text: string, keywords: readonly Keyword[]): string {
  const rows = rowsOf(text);
  if (rows.some((row) => STORY_START.test(row.text))) return text;
  const others = rows.filter((row) => {
    const { rules } = readRules(row.kind === "item" ? [row] : [], keywords);
    understood.rules.push(...rules);
    return rules.length === 0;
  });
  return sourceOf(others);
}

function takeStories(understood: Understood, text: string, keywords: readonly Keyword[]): string[] {
  const { stories, unread } = readStories(rowsOf(text), keywords);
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

/** What followed a yes to the flag, if it tells what people see meanwhile. "Yes, we need one" does not. */
export function fallbackIn(text: string): string | undefined {
  return sentencesOf(text)
    .find((sentence) => cue("whileOff").test(sentence))
    ?.replace(FALLBACK, "");
}

/** Takes out a sentence that settles the flag, wherever it stands, and returns the rest. */
export function takeFlagSentence(understood: Understood, text: string): string {
  const [declined] = NO_FLAG.exec(text) ?? [];
  if (declined) understood.flag = { wanted: false };
  return declined ? text.replace(declined, "") : text;
}

function yesOrNo(text: string): boolean | undefined {
  const stock = stockOf(text) ?? openingOf(text)?.stock;
  return stock === "yes" || stock === "decline" ? stock === "yes" : undefined;
}

function takeFlag(understood: Understood, text: string): void {
  const said = plainLines(text).join("\n");
  const wanted = yesOrNo(said) ?? (pattern("<labelFallback>|\\bff_\\w|<behindFlag>").test(said) || undefined);
  const fallback = wanted ? fallbackIn(openingOf(said)?.rest ?? said) : undefined;
  if (wanted !== undefined) understood.flag = { wanted, ...(fallback && { fallback }) };
}

export const TAKERS: Record<Topic, Taker> = {
  problem: proseTaker("problem"),
  audience: proseTaker("audience"),
  approach: proseTaker("approach"),
  stories: takeStories,
  rules: takeRules,
  edges: (understood, text) => understood.edges.push(...readEdges(rowsOf(text)).filter(({ handling }) => handling)),
  flag: takeFlag,
  noGos: (understood, text) => understood.noGos.push(...readNoGos(rowsOf(text))),
  singleFlag(understood, text) {
    understood.singleFlag ??= yesOrNo(plainLines(text).join(" "));
  },
  domain(understood, text) {
    const name = plainLines(text).join(" ").toLowerCase();
    if (/^[a-z_][a-z\d_-]{0,60}$/.test(name) && !stockOf(name)) understood.domain = name;
  },
  aside: () => undefined,
};

export function editsOf({ stories, rules, edges, noGos, flag, singleFlag, ...background }: Understood): Edit[] {
  const items: Item[] = [
    ...BACKGROUND_PARTS.flatMap((part): Item[] =>
      background[part] ? [{ is: "background", part, paragraphs: [background[part]] }] : [],
    ),
    ...stories.map((story) => ({ is: "story" as const, ...story })),
    ...rules.map((rule) => ({ is: "rule" as const, ...rule })),
    ...edges.map((edge) => ({ is: "edge" as const, ...edge })),
    ...noGos.map((noGo) => ({ is: "no-go" as const, ...noGo })),
  ];
  return [
    ...items.map((item) => ({ do: "add" as const, item })),
    ...(flag ? [{ do: "flag" as const, isWanted: flag.wanted, fallback: flag.fallback }] : []),
    ...(singleFlag === undefined ? [] : [{ do: "scope" as const, isSingle: singleFlag }]),
  ];
}
