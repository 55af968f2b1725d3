import { grammarOf } from "../../language/grammar.js";
import { pattern } from "../../language/lexicon.js";
import { asSentence } from "../../language/sentences.js";
import { coverage, termsOf } from "../../language/words.js";
import type { Rule, Story } from "../../pitch/content.js";
import { isAlternate } from "../../pitch/gate/story-kind.js";
import type { Keyword } from "../../pitch/profile.js";
import { tokenFor } from "../sentences/rules.js";
import { lineageOf, partOf, RANK, type Section } from "./outline/sections.js";

// Keeps a document's rules with the story or the heading that they came with.

export interface Told {
  readonly story: Story;
  readonly section: Section;
  /** It is written in steps, so a rule right below it is its own. */
  readonly isFormal: boolean;
  /** Its outcome is what someone hopes for, which binds nobody. */
  readonly isWish: boolean;
}

export interface Stated {
  readonly rule: Rule;
  readonly section: Section;
  /** The story that its row of a table names. */
  readonly part?: string;
  /** How many stories stand before it. */
  readonly storiesBefore: number;
}

/** With more, a heading's later scenarios are written as rules of its first, so that the spec may stay one pitch. */
const MAX_STORIES = 6;
/** A spec has this many rules or scenarios. In less than one, a story that has no rule is asked about. */
const MIN_SPEC_RULES = 3;

function homeOf({ section, storiesBefore, part }: Stated, told: readonly Told[]): Told | undefined {
  const named = part && told.find(({ story }) => story.title.toLowerCase().includes(part.toLowerCase()));
  if (named) return named;
  for (const around of lineageOf(section)) {
    const isPart = around === partOf(around);
    const isCandidate = (each: Told): boolean =>
      isPart ? lineageOf(each.section).includes(around) : each.section === around && each.isFormal;
    const before = told.slice(0, storiesBefore).findLast(isCandidate);
    const isShared =
      before &&
      before.section !== around &&
      new Set(told.filter(isCandidate).map((each) => partOf(each.section))).size > 1;
    const home = isShared ? undefined : (before ?? (isPart ? told.find(isCandidate) : undefined));
    if (home) return home;
    if (around.opening?.kind === "heading" && !around.parent?.opening) return undefined;
  }
  return undefined;
}

/** Finds the story that shares most words with a heading and its rules. */
function closestAmong(told: readonly Told[]): (section: Section, rules: readonly Rule[]) => Story | undefined {
  const stories = told.map(({ story }) => ({
    story,
    terms: termsOf([story.title, ...story.steps.map(({ text }) => text)].join(" ")),
  }));
  return ({ title }, rules) => {
    const said = termsOf([title, ...rules.map(({ text }) => text)].join(" "));
    const fits = stories.map(({ terms }) => coverage(terms, said));
    return stories[fits.indexOf(Math.max(...fits))]?.story;
  };
}

function asRule({ steps }: Story, keywords: readonly Keyword[]): Rule {
  const text = grammarOf(steps[0]?.text ?? "").asOneSentence(steps);
  return { token: tokenFor("must", keywords), text: asSentence(text) };
}

/** Scenarios beyond the first of each part become its rules. One that goes wrong stays, since a pitch needs it. */
function folded(told: readonly Told[], keywords: readonly Keyword[]): Told[] {
  const partAround = ({ section }: Told): Section | undefined =>
    lineageOf(section).find(({ title }) => pattern("^<labelRequirement>").test(title)) ?? partOf(section);
  const heads = new Map<Section | Told, Told>();
  for (const each of told.toReversed()) heads.set(partAround(each) ?? each, each);
  const firstOf = (each: Told): Told => heads.get(partAround(each) ?? each) ?? each;
  const firsts = told.filter((each) => firstOf(each) === each);
  const failure = firsts.some(({ story }) => isAlternate(story))
    ? undefined
    : told.find(({ story }) => isAlternate(story));
  const kept = told.filter(
    (each) => firsts.includes(each) || each === failure || (firsts.length < 2 && !failure && each === told[1]),
  );
  for (const each of told.filter((other) => !kept.includes(other))) {
    const { story } = each;
    const restates = story.rules.some(({ text }) => text.includes(story.steps.at(-1)?.text ?? ""));
    firstOf(each).story.rules.push(...(restates ? [] : [asRule(story, keywords)]), ...story.rules);
  }
  return kept;
}

/** With no story to hold it, a rule carries its heading, unless it says as much itself. */
function underHeading(rule: Rule, part: Section | undefined): Rule {
  const isNeeded =
    part?.name &&
    !(part.rank === RANK.leadIn && part.opening?.text.endsWith(":")) &&
    coverage(termsOf(part.name), termsOf(rule.text)) < 1;
  return isNeeded ? { ...rule, text: `${part.name}: ${rule.text}` } : rule;
}

/** The stories with their rules, and the rules that came with none. */
export function withHomes(
  told: readonly Told[],
  stated: readonly Stated[],
  keywords: readonly Keyword[],
): { stories: Story[]; rules: Rule[] } {
  const rules: Rule[] = [];
  const strays = new Map<Section | undefined, Rule[]>();
  for (const each of stated) {
    const part = partOf(each.section);
    if (!strays.has(part)) strays.set(part, []);
    (homeOf(each, told)?.story.rules ?? strays.get(part))?.push(each.rule);
  }
  const headed = [...strays.keys()].filter((part) => part?.name);
  if (told.length === 0 && headed.length > 1)
    return { stories: [], rules: [...strays].flatMap(([part, own]) => own.map((rule) => underHeading(rule, part))) };
  // The rules of a heading that tells no story stay together.
  const closest = closestAmong(told);
  for (const [part, own] of strays) {
    if (own.length === 0) continue;
    // Under another story, they still say which requirement or which item of a list they are of.
    const isNamed = part && (part.rank >= RANK.item || pattern("^<labelRequirement>").test(part.title));
    const home = (part && closest(part, own)?.rules) || rules;
    home.push(...own.map((rule) => (isNamed ? underHeading(rule, part) : rule)));
  }
  const kept = told.length > MAX_STORIES ? folded(told, keywords) : told;
  const bare = kept.filter(({ story, isFormal, isWish }) => isFormal && !isWish && story.rules.length === 0);
  // An acceptance scenario binds as it stands, and each story needs a rule.
  if (Math.max(stated.length, bare.length) >= MIN_SPEC_RULES && rules.length === 0)
    for (const { story } of bare) story.rules.push(asRule(story, keywords));
  return { stories: kept.map(({ story }) => story), rules };
}
