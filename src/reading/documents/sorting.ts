import { cue, pattern } from "../../language/lexicon.js";
import { oddsInDocument, PLACES, type Place } from "../../language/places.js";
import { isPlea, requesterIn } from "../../language/plea.js";
import { wordCount } from "../../language/words.js";
import type { Keyword } from "../../pitch/profile.js";
import { BACKGROUND_PARTS } from "../acts.js";
import { openMarkIn } from "../sentences/open-value.js";
import { lineageOf, type Section } from "./outline/sections.js";
import { isQuestion, type Statement, stageOf, surroundingsOf } from "./outline/statements.js";
import { placeOf, soundsLikeTalk } from "./placing.js";
import type { Topic } from "./topics.js";

// Says where each statement of a document belongs, by the classifier and by placing.ts.

export interface Sorted extends Statement {
  readonly place: Place;
  /** A duty that stands in for a story stays a rule too. */
  readonly isAlsoRule?: boolean;
  /** Its story is made of "As a …, I want …". */
  readonly isWish?: boolean;
}

const PLACE_OF: Partial<Record<Topic, Place>> = {
  ...{ problem: "problem", audience: "audience", approach: "approach", stories: "story" },
  ...{ rules: "rule", edges: "edge", noGos: "no-go" },
};
/** With higher odds of belonging nowhere, a statement is listed as not used. */
const MAX_UNUSED = 0.5;
const MIN_PROBLEM = 0.1;
const MAX_STEPS = 6;

export function sortStatements(statements: readonly Statement[], keywords: readonly Keyword[]): Sorted[] {
  const all = oddsInDocument(
    statements.map((each, at) => ({
      text: each.text,
      around: surroundingsOf(each, at, statements),
      named: each.topic && PLACE_OF[each.topic],
    })),
  );
  const sorted: Sorted[] = [];
  const [told, asked] = [new Set<Section>(), new Set<Section>()];
  for (const [at, statement] of statements.entries()) {
    const odds = Object.fromEntries(PLACES.map((place, index) => [place, all[at]?.[index]])) as Record<Place, number>;
    const [best = "unused"] = PLACES.filter((place) => place !== "unused").sort((a, b) => odds[b] - odds[a]);
    const likeliest: Place = odds.unused > Math.min(MAX_UNUSED, 1.2 * odds[best]) ? "unused" : best;
    const isListed = statement.block.rows[0].kind !== "text";
    const around = { last: sorted.at(-1), next: statements[at + 1], stage: stageOf(at, statements) };
    const { section } = statement.block;
    const below = { isBelowStory: told.has(section), isBelowCase: asked.has(section) };
    const place = placeOf({ ...statement, ...around, ...below, odds, likeliest, isListed, keywords });
    if (place === "edge" && isQuestion(statement)) asked.add(section);
    if (place === "story" && !isListed) told.add(section);
    sorted.push({ ...statement, place });
  }
  return withWholeLists(
    withRequester(
      withProblem(
        withWholeFlows(sorted),
        all.map(([problem = 0]) => problem),
      ),
    ),
  );
}

/** A few numbered steps that bind nobody are all a story if one of them is. */
function withWholeFlows(sorted: Sorted[]): Sorted[] {
  const lists = new Map<Section, Sorted[]>();
  for (const each of sorted.filter(
    ({ block, topic }) => block.rows[0].number && (!topic || topic === "approach" || topic === "stories"),
  ))
    lists.set(each.block.section, [...(lists.get(each.block.section) ?? []), each].slice(0, MAX_STEPS + 1));
  const isStep = ({ text, isContinued }: Sorted): boolean =>
    !isContinued && !pattern("<binding>|<limit>|<condition>").test(text);
  const steps = new Set(
    [...lists.values()]
      .filter((list) => list.length <= MAX_STEPS && list.every(isStep) && list.some(({ place }) => place === "story"))
      .flat(),
  );
  return sorted.map((each) => (steps.has(each) ? { ...each, place: "story" } : each));
}

/** Under a background's heading, an item, a row or a link says too little alone, and goes where its heading says. */
function withWholeLists(sorted: readonly Sorted[]): Sorted[] {
  const partOf = ({ topic }: Sorted): Place | undefined => BACKGROUND_PARTS.find((part) => part === topic);
  const headingOf = ({ block }: Sorted): Section | undefined =>
    lineageOf(block.section).findLast(({ topic }) => topic === block.topic);
  const told = new Set(sorted.filter((each) => each.place === partOf(each)).map(headingOf));
  return sorted.map((each) => {
    const [row] = each.block.rows;
    const isListed = row.kind === "text" ? row.markdown.includes("](http") && each.text.includes("://") : !row.isTask;
    const isOfList = isListed && !isQuestion(each) && !openMarkIn(row.text) && told.has(headingOf(each));
    const isMovable =
      each.place === "unused" || (each.topic === "problem" && each.cells && !cue("binding").test(each.text));
    return isOfList && isMovable ? { ...each, place: partOf(each) ?? each.place } : each;
  });
}

/** With no statement of the problem, the likeliest will do, of those that are labelled as one or open the document. */
function withProblem(sorted: Sorted[], odds: readonly number[]): Sorted[] {
  if (sorted.some(({ place }) => place === "problem")) return sorted;
  const details = sorted.findIndex(({ place }) => place === "rule" || place === "story");
  const fits = sorted.map((each, at) => {
    const { topic, place, text, block } = each;
    const opens = at < details && !topic && !soundsLikeTalk(each) && !isPlea(text) && (odds[at] ?? 0) > MIN_PROBLEM;
    const isFree = topic === "problem" ? place === "unused" : opens && (place === "unused" || place === "approach");
    return isFree && !isQuestion(each) && !openMarkIn(block.rows[0].text) && wordCount(text) > (topic ? 6 : 4)
      ? (odds[at] ?? 0)
      : -1;
  });
  const best = fits.indexOf(Math.max(0, ...fits));
  return sorted.map((each, at) => (at === best ? { ...each, place: "problem" } : each));
}

/** Where nothing else says who it is for, what the author says of themselves does. */
function withRequester(sorted: Sorted[]): Sorted[] {
  const isAbout = ({ text, block }: Sorted): boolean =>
    block.rows[0].kind === "text" && requesterIn(text) !== undefined;
  const own = sorted.find((each) => isAbout(each) && (each.place !== "problem" || !cue("painPoint").test(each.text)));
  if (!own || sorted.some((each) => each.place === "audience" && each !== own)) return sorted;
  return sorted.map((each) =>
    each === own ? { ...each, place: "audience", text: requesterIn(own.text) ?? "" } : each,
  );
}
