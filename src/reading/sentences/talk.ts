import { classify, type Verdict } from "../../language/classifier.js";
import { labelOdds } from "../../language/clauses/labels.js";
import { LEADING_LINK, TURNS_TO_ANSWER } from "../../language/en/phrases.js";
import { cue, pattern, stripLeading } from "../../language/lexicon.js";
import { cutAt, masked } from "../../language/punctuation.js";
import { wordCount } from "../../language/words.js";
import type { Expected } from "../acts.js";
import { openingOf, type Stock, stockOf } from "./stock.js";

// Tells the talk in a sentence from what it says about the product.

/** The corpus's names for the questions, where they differ. */
const QUESTIONS: Partial<Record<Expected, string>> = {
  ...{ handling: "reason", fallback: "reason", prose: "reason", section: "approach", inputs: "rule", "no-go": "nogo" },
  ...{ sources: "context", points: "context", "yes-no": "yesno", domain: "route", groups: "route", part: "route" },
  ...{ changes: "update", edits: "update", wording: "rule", value: "update", decisions: "review", approval: "publish" },
};
/** A clause is cut off as talk only below these odds of saying something. */
const MAX_SUBSTANCE = 0.15;
/** Nor when the classifier of clauses gives it these. */
const MIN_CONTENT = 0.7;
const STANCES = ["decline", "accept", "yes", "defer"] as const;
const ONLY_STANCE = { alone: 0.9, afterPick: 0.65 };
const MAX_PUT_OFF = 0.45;
const MAX_TALK_WORDS = 14;
const CLAUSE_END = /[,:;] | [-—–] |\.{2,} ?/;
const DECORATION = /(?:[ ~^]|\p{Extended_Pictographic}|\ufe0f|:-?[)(D]){1,20}$/u;

export interface Peeled {
  /** What the clauses before the core meant. */
  readonly openings: Stock[];
  /** Whether an "and" or a "but" ties the core to what came before. */
  readonly isJoined: boolean;
  readonly core: string;
}

export function questionOf(expects: Expected): string {
  return QUESTIONS[expects] ?? expects;
}

export function judge(text: string, expects: Expected): Verdict {
  return classify(text, questionOf(expects));
}

/** The stance of a clause that only takes one, such as "that can't happen, the lengths are fixed". */
export function stanceOnly(text: string, expects: Expected, context?: string): (typeof STANCES)[number] | undefined {
  if (labelOdds(text, questionOf(expects), context).stance < (context ? ONLY_STANCE.afterPick : ONLY_STANCE.alone))
    return undefined;
  const { odds } = judge(text, expects);
  return STANCES.toSorted((a, b) => odds[b] - odds[a])[0];
}

function substanceOf({ odds }: Verdict): number {
  return odds.content + odds.correction + odds.pick;
}

function talkIn(clause: string, expects: Expected): Stock | undefined {
  const isPersonal = cue("personal").test(clause) && !cue("condition").test(`${clause} `) && !/\d/.test(clause);
  if (
    !isPersonal ||
    (expects === "no-go" && pattern("<willNot> \\w+ \\w").test(clause)) ||
    pattern("<kindRule>|<kindEdge>|<kindNoGo>|^<leaving> <definite> |<restatesProblem>").test(clause) ||
    wordCount(clause) > MAX_TALK_WORDS
  )
    return undefined;
  const verdict = judge(clause, expects);
  const { role } = verdict;
  if (role === "correction" || role === "pick" || labelOdds(clause, questionOf(expects)).content > MIN_CONTENT)
    return undefined;
  if (substanceOf(verdict) > MAX_SUBSTANCE)
    return substanceOf(classify(clause, "fragment")) < MAX_SUBSTANCE / 2 ? "polite" : undefined;
  return role === "aside" || role === "explain" || role === "content" ? "polite" : role;
}

function withoutSignOff(text: string, expects: Expected): string {
  const [stop = ""] = /(?:\.\.\.|[.!?])$/.exec(text) ?? [];
  const bare = text
    .replace(/[.!?]{1,9}$/, "")
    .replace(DECORATION, "")
    .replace(pattern("(?:,? ?<signOff>){1,3}$"), "")
    .replace(DECORATION, "");
  const last = [...masked(bare).matchAll(/, | [-—–] | \((?=[^()]*\)$)/g)].at(-1);
  const tail = last ? bare.slice(last.index + last[0].length) : "";
  const isTalk =
    last &&
    !cue("userStory").test(bare) &&
    pattern("^<afterthought>").test(tail.replace(LEADING_LINK, "")) &&
    talkIn(tail, expects) === "polite";
  return bare && (isTalk ? bare.slice(0, last.index) : bare) + (stop === "!" ? "." : stop);
}

/** Takes stock phrases, lead-ins and sign-offs off a sentence. */
export function peel(sentence: string, expects: Expected): Peeled {
  const openings: Stock[] = [];
  // The number of an item in a list that runs on in one line.
  let [core, isJoined] = [
    expects === "edge" || expects === "decisions" ? sentence : sentence.replace(/^\(?\d\) (?!.* \d\) )/, ""),
    false,
  ];
  for (let before = "", round = 0; core && core !== before && round < 8; round++) {
    before = core;
    const whole = stockOf(core);
    if (whole) return { openings: [...openings, whole], isJoined, core: "" };
    if (pattern("^<closing>,? ").test(core) && /^\S+(?: \S+)?, \p{Lu}\S*(?: \p{Lu}\S*)?$/u.test(core))
      return { openings, isJoined, core: "" };
    // An apology goes on with its excuse, and an offer to say more with its condition.
    if (pattern("^<apology>").test(core) && !TURNS_TO_ANSWER.test(core)) return { openings, isJoined, core: "" };
    const unjoined = stripLeading(stripLeading(core, "addition"), "contrast");
    isJoined ||= unjoined !== core;
    core = stripLeading(unjoined, "leadIn");
    if (core !== before) continue;
    const [head = "", rest = ""] = cutAt(core, CLAUSE_END) ?? [];
    const talk = rest && substanceOf(judge(rest, expects)) > 0.5 ? talkIn(head, expects) : undefined;
    const opening = openingOf(core) ?? (talk && { stock: talk, rest });
    if (!opening) break;
    openings.push(opening.stock);
    isJoined ||= expects === "edge" && pattern("^<takesOffer>").test(core);
    // After an "ok", "only" means "but".
    core = opening.stock === "accept" ? opening.rest.replace(pattern("^<onlyThat>"), "but") : opening.rest;
  }
  // "Maybe people who batch cook?" hedges, and asks nothing.
  const isHedged = cue("hedge").test(sentence) && !pattern("^<asking>").test(core);
  return { openings, isJoined, core: withoutSignOff(isHedged ? core.replace(/\?+$/, "") : core, expects) };
}

/** "One sec, getting paged" is talk as a whole, though what is left of it sounds like an answer. */
export function isPutOff(sentence: string, { openings, core }: Peeled, expects: Expected): boolean {
  if (!core) return cue("hold").test(sentence);
  if (
    core === sentence ||
    pattern("^<repeating>").test(sentence) ||
    openings.some((stance) => stance !== "polite" && stance !== "defer")
  )
    return false;
  const { role, odds } = judge(sentence, expects);
  const isTalk = (role === "aside" || role === "defer") && odds.content + odds.correction < MAX_PUT_OFF;
  return isTalk && judge(core, expects).role === "content";
}
