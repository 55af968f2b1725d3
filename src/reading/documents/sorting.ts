import { CAPITAL_MODAL } from "../../language/en/phrases.js";
import { isKorean } from "../../language/ko/hangul.js";
import { cue, isOnly, pattern } from "../../language/lexicon.js";
import { PLACES, type Place, placeOdds } from "../../language/places.js";
import { masked } from "../../language/punctuation.js";
import { withoutStop } from "../../language/sentences.js";
import { wordCount } from "../../language/words.js";
import type { Keyword } from "../../pitch/profile.js";
import { forceOf, markedRule } from "../sentences/rules.js";
import { stockOf } from "../sentences/stock.js";
import { asksAboutCase, conditionOf, lineageOf } from "./outline/sections.js";
import { type Statement, surroundingsOf } from "./outline/statements.js";
import { requirementOf } from "./requirements.js";
import type { Topic } from "./topics.js";

// Says where each statement of a document belongs: by its form where that is sure, and else by the classifier.

export interface Sorted extends Statement {
  readonly place: Place;
  /** A duty that stands in for a story stays a rule too. */
  readonly isAlsoRule?: boolean;
}

interface Judged extends Statement {
  readonly odds: Readonly<Record<Place, number>>;
  readonly likeliest: Place;
  readonly isListed: boolean;
  readonly keywords: readonly Keyword[];
  /** The statement before it, and the one after. */
  readonly last?: Sorted;
  readonly next?: Statement;
}

const PLACE_OF: Partial<Record<Topic, Place>> = {
  ...{ problem: "problem", audience: "audience", approach: "approach", stories: "story" },
  ...{ rules: "rule", edges: "edge", noGos: "no-go" },
};
/** How many times likelier a heading or a label makes the place that it names. */
const HEADING_WEIGHT = 3;
/** The share of a statement's odds that comes from the others in its list or paragraph. */
const NEIGHBOUR_SHARE = { list: 0.3, paragraph: 0.05 };
const REACH = 3;
const [UNLIKELY, LIKELY, SURE] = [0.05, 0.5, 0.85];

function isChore({ text, odds }: Judged): boolean {
  if (cue("binding").test(text)) return false;
  return cue("plainChore").test(text) || (pattern("<chore>|<projectTalk>").test(text) && odds.unused > 0.4);
}

/** Whether little is left of it without its paths, code and brackets. */
function isFragment({ text }: Judged): boolean {
  const words =
    text.replace(/\S*(?:[a-z][A-Z_]|[/\\]\S+[/\\.]|[{}=<>])\S*|\([^()]*\)/g, " ").match(/\p{L}[\p{L}\p{N}]*|\d+/gu) ??
    [];
  return words.length < (isKorean(text) ? 2 : 3);
}

/** Without a heading to vouch for it, a statement has to be built like a line of its place. */
function isBuiltAs(place: Place, { text, topic, last, isContinued, isListed, odds }: Judged): boolean {
  if (
    (topic && PLACE_OF[topic] === place) ||
    (last?.place === place && (isContinued || (isListed && place === "story")))
  )
    return true;
  if (place === "story")
    return isListed || pattern("<condition>|<trigger>|<action>|<stepFirst>|<thenWord>|→|->").test(text);
  if (place === "edge") return pattern("<condition>|<trigger>|<trouble>|<failureWord>|→|->").test(`${text} `);
  return (
    place !== "no-go" ||
    odds[place] > SURE ||
    pattern("<leavingOutWork>|<hintDeferred>|<hintOutside>|<hintNotProvided>|<negation>|<leaving>").test(text)
  );
}

export function isQuestion({ text }: Pick<Statement, "text">): boolean {
  return /[?？]$/.test(text);
}

function inNoGos(each: Judged): Place {
  const { text, odds, block, isListed, isContinued } = each;
  const mayBeRule = lineageOf(block.section).some(({ title }) => cue("titleMixed").test(title));
  if (mayBeRule && odds["no-go"] < LIKELY)
    return odds.rule > LIKELY || cue("binding").test(text) ? "rule" : each.likeliest;
  const isTalk = !isListed && odds.unused > (isContinued ? SURE : LIKELY);
  return (isQuestion(each) && !isListed) || isTalk ? "unused" : "no-go";
}

/** The first that gives a place decides. */
const TESTS: readonly ((each: Judged) => Place | false | undefined)[] = [
  ({ text }) =>
    (!/\p{L}.*[\p{L}\p{N}]/u.test(text) || stockOf(text) || isOnly(withoutStop(text), "leadIn")) && "unused",
  // Among rejected alternatives, people also say what they have ruled out and why.
  ({ topic, odds, text }) =>
    topic === "aside" &&
    (cue("statesExclusion").test(text) || (cue("ruledOut").test(text) && odds["no-go"] > UNLIKELY)
      ? "no-go"
      : "unused"),
  ({ priority }) => priority === "never" && "no-go",
  ({ flow }) => flow && "story",
  (each) => each.topic === "noGos" && inNoGos(each),
  // "Does it work offline? No, that is out of scope."
  ({ text, next }) =>
    isQuestion({ text }) &&
    next !== undefined &&
    pattern("^<no>[,.] .*(?:<ruledOut>|<hintDeferred>|<labelNoGos>)").test(next.text) &&
    "no-go",
  ({ last }) => last?.place === "no-go" && isQuestion(last) && "no-go",
  // "What if it has expired?" and its answer.
  (each) =>
    asksAboutCase(each.text) && each.next !== undefined && !isQuestion(each.next) && each.odds.unused < 0.98 && "edge",
  ({ last, block, odds }) =>
    last?.place === "edge" && isQuestion(last) && (last.block === block || odds.unused < 0.98) && "edge",
  ({ topic, odds, isListed, likeliest }) =>
    topic === "edges" &&
    (odds[likeliest] > SURE && (likeliest === "no-go" || (likeliest === "unused" && !isListed)) ? likeliest : "edge"),
  ({ text }) => pattern("^<issueAsA>").test(text) && "audience",
  ({ last, isContinued, text }) =>
    isContinued && pattern("^<issueAsA>").test(last?.text ?? "") && pattern("^<soThat>").test(text) && "audience",
  ({ text }) => requirementOf(text) && (requirementOf(text)?.steps ? "story" : "rule"),
  ({ text, keywords }) =>
    (CAPITAL_MODAL.test(text) || (/^[A-Z[]{3}/.test(text) && markedRule(text, keywords) !== undefined)) && "rule",
  ({ priority, likeliest }) => priority !== undefined && (likeliest === "story" ? "story" : "rule"),
  ({ text, odds }) => cue("ruledOut").test(text) && odds["no-go"] > UNLIKELY / 5 && "no-go",
  (each) => isQuestion(each) && each.likeliest !== "approach" && "unused",
  (each) => isChore(each) && each.isListed && "unused",
  (each) =>
    isFragment(each) &&
    !conditionOf(each.block.section) &&
    !/\d/.test(each.text) &&
    !["problem", "audience"].includes(each.topic ?? "") &&
    "unused",
  (each) => conditionOf(each.block.section) !== undefined && each.likeliest !== "edge" && "rule",
  ({ text, odds, last }) =>
    pattern("^<softener>").test(text) &&
    (odds.approach < LIKELY || last?.place === "rule") &&
    odds.unused < SURE &&
    "rule",
  ({ text, odds, likeliest, last }) =>
    forceOf(text) === "may" &&
    likeliest !== "problem" &&
    (odds.rule > UNLIKELY / 2 || last?.place === "rule") &&
    !cue("firstPerson").test(text) &&
    likeliest !== "no-go" &&
    "rule",
  // A duty is a rule, though it be told like a story or a plain fact.
  ({ text, odds, likeliest, last }) =>
    pattern("<binding>|<duty>").test(masked(text)) &&
    (odds.rule > UNLIKELY / 5 || last?.place === "rule" || last?.place === "story") &&
    !["edge", "story"].includes(likeliest) &&
    !pattern("<leavingOutWork>|<hintDeferred>").test(likeliest === "no-go" ? text : "") &&
    !pattern("<firstPerson>|<projectTalk>").test(masked(text)) &&
    (likeliest === "rule" || (cue("duty").test(text) && odds.problem < 0.7)) &&
    "rule",
  // "When they do this, that happens" is how people tell a story.
  ({ text, odds, likeliest, isListed, topic }) =>
    pattern("^<opensFlow>").test(text) &&
    !cue("binding").test(text) &&
    topic !== "problem" &&
    (likeliest === "approach" || (odds.story > UNLIKELY && (!isListed || topic !== "rules") && likeliest !== "edge")) &&
    "story",
  ({ topic, isListed, odds, likeliest }) =>
    topic === "rules" &&
    isListed &&
    (["story", "edge", "no-go", "unused"].includes(likeliest) && odds[likeliest] > (likeliest === "edge" ? SURE : 0.7)
      ? likeliest
      : "rule"),
  // A plain negative says what the product does not do, where a no-go says what is not built.
  ({ text, likeliest, odds, last, isContinued }) =>
    likeliest === "no-go" &&
    odds.rule > 2 * UNLIKELY &&
    !(isContinued && last?.place === "no-go") &&
    !pattern("<leavingOutWork>|<hintDeferred>|<hintOutside>|<hintNotProvided>|<because>").test(text) &&
    cue("negation").test(text) &&
    "rule",
  (each) =>
    !isBuiltAs(each.likeliest, each) && (each.odds.rule + each.odds.edge + each.odds.story > SURE ? "rule" : "unused"),
  // A figure after the problem measures it, and a value that is left open after a rule belongs to another.
  ({ likeliest, last, isContinued, text, odds }) =>
    likeliest === "unused" &&
    isContinued &&
    last?.place === "problem" &&
    /\d/.test(text) &&
    odds.problem > UNLIKELY &&
    "problem",
  ({ likeliest, last, text }) =>
    likeliest === "unused" && last?.place === "rule" && cue("openValue").test(text) && "rule",
  ({ likeliest, isListed, odds }) => likeliest === "unused" && isListed && odds.rule > 0.3 && "rule",
];

function weighedOdds(statement: Statement, index: number, all: readonly Statement[]): number[] {
  const named = statement.topic && PLACE_OF[statement.topic];
  const odds = placeOdds(statement.text, surroundingsOf(statement, index, all)).map((each, at) =>
    PLACES[at] === named ? each * HEADING_WEIGHT : each,
  );
  const total = odds.reduce((sum, each) => sum + each);
  return odds.map((each) => each / total);
}

/** Its own odds, blended with those of the statements that stand with it. */
function blendedOdds(at: number, statements: readonly Statement[], own: readonly number[][]): Record<Place, number> {
  const block = statements[at]?.block;
  const isListed = block?.rows[0].kind !== "text";
  const standsWith = ({ block: other }: Statement): boolean =>
    isListed ? other.section === block?.section && other.rows[0].kind === block.rows[0].kind : other === block;
  const from = Math.max(0, at - REACH);
  const others = statements
    .slice(from, at + REACH + 1)
    .flatMap((other, offset) => (from + offset !== at && standsWith(other) ? [own[from + offset] ?? []] : []));
  const share = others.length === 0 ? 0 : NEIGHBOUR_SHARE[isListed ? "list" : "paragraph"];
  const blend = (index: number): number =>
    others.reduce(
      (sum, odds) => sum + (share * (odds[index] ?? 0)) / others.length,
      (1 - share) * (own[at]?.[index] ?? 0),
    );
  return Object.fromEntries(PLACES.map((place, index) => [place, blend(index)])) as Record<Place, number>;
}

export function sortStatements(statements: readonly Statement[], keywords: readonly Keyword[]): Sorted[] {
  const own = statements.map(weighedOdds);
  const sorted: Sorted[] = [];
  for (const [at, statement] of statements.entries()) {
    const odds = blendedOdds(at, statements, own);
    const [best = "unused"] = PLACES.filter((place) => place !== "unused").sort((a, b) => odds[b] - odds[a]);
    const likeliest: Place = odds.unused > Math.min(LIKELY, 1.2 * odds[best]) ? "unused" : best;
    const isListed = statement.block.rows[0].kind !== "text";
    const judged = { ...statement, odds, likeliest, isListed, keywords, last: sorted.at(-1), next: statements[at + 1] };
    const place = TESTS.reduce<Place | false | undefined>((found, test) => found || test(judged), undefined);
    sorted.push({ ...statement, place: place || likeliest });
  }
  if (sorted.some(({ place }) => place === "problem")) return sorted;
  // With no better statement of the problem, what is labelled as one will do.
  const labelled = sorted.filter(
    (each) => each.topic === "problem" && each.place === "unused" && !isQuestion(each) && wordCount(each.text) > 6,
  );
  const fallback = labelled.find(({ text }) => pattern("\\d|<painPoint>").test(text)) ?? labelled[0];
  return sorted.map((each) => (each === fallback ? { ...each, place: "problem" } : each));
}
