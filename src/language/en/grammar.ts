import { cue, pattern, wordList } from "../lexicon.js";
import { splitOutsideQuotes, trimEndOf, unquoted } from "../punctuation.js";
import { withoutStop } from "../sentences.js";
import type { Grammar } from "../shapes.js";
import { wordCount } from "../words.js";
import { englishInstructions } from "./instructions.js";
import { forceOf } from "./modals.js";
import { withIndefinite } from "./subjects.js";
import { isAuxiliary, opensClause, tokensOf, verbAfter } from "./syntax.js";
import { baseForm } from "./verbs.js";

const SWAPS = [
  /\bcall (?:it|them) (?<next>[^,]+?),? not (?<old>[^,]+)$/i,
  /\b(?:replace|swap|change|rename|switch) (?<old>.+?) (?:with|for|to|into) (?<next>.+?)(?: (?:in|on) (?:the|my|that) (?:\S+ )?(?:answer|rule|line|story|draft|background)| everywhere| throughout|,.*)?$/i,
  /^(?<old>.+?) (?:should (?:be|say|read)|becomes) (?<next>[^,]+?)(?: instead| everywhere|,.*)?$/i,
  /\b(?:said|wrote|typed|put) (?<old>.+?)[,.]? (?:but )?(?:please |i )?(?:meant?|put|it'?s(?: actually| really)?) (?<next>[^,]+)/i,
  /\b(?:is|are|it'?s) not (?<old>[^,]+?),? (?:but|it is|it'?s|they are) (?<next>[^,]+)$/i,
  /(?<![\w-])(?!(?:is|are|do|does|must|should|will|can|may)\b)(?<next>[\w-]+)(?<=\b(?:is|are|'s|be|it|the \w+) [\w-]+),? not (?<old>[\w-]+)$/i,
  /\bfrom (?<old>.+?) to (?<next>.+?)(?: instead| now|,.*| and .*)?$/i,
];
const STATE =
  /^(?:(?:ha(?:s|ve)|is|are)(?:n'?t)?|wants?|needs?|lacks?|exists?|(?:it|there|they|s?he|you)'(?:s|re|ve)|do(?:es)?(?:n'?t| not) (?:have|exist|match))(?: |$)/;
/** "The card is declined" happens, where "the card is expired" holds. */
const PASSIVE_EVENT =
  /^(?:is|are|\w+'(?:s|re)) (?!(?:expir|lock|clos|disabl|archiv|sign|logg|switch|turn|suspend)ed)\w+ed\b/;
const CONTROL =
  /\b(?:tap|click|press|hit|choose|pick|select)e?s? (?:on )?(?:the )?(?:["“]([^"”]+)["”]|([A-Z][\w'’]*(?: [\w'’]+){0,3}?)(?=$|,| (?:and|or|on|in|at|from|for(?! later| me)|with|again|button)\b))/g;
const HALVES: Readonly<Record<string, string>> = { hour: "30 minutes", day: "12 hours", year: "6 months" };
const TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split(" ");
const TEENS = "thirteen fourteen fifteen sixteen seventeen eighteen nineteen".split(" ");

function isClause(words: string): boolean {
  return words.split(" ").length > 2 && opensClause(tokensOf(words), 0);
}

function actorOf(action: string): ReturnType<Grammar["actorOf"]> {
  const words = action.split(" ");
  const verb = verbAfter(tokensOf(action), 0) ?? 0;
  const [subject = "", detail = ""] = words
    .slice(0, verb)
    .join(" ")
    .split(/(?= with(?:out)? )/);
  const acts = pattern("^(?:<action>|<humanVerb>|<byHand>)$").test(words[verb] ?? "");
  // Whatever taps, calls or cancels is someone, unless it is a part of the product.
  const isSomeone =
    (acts && cue("doer").test(subject)) ||
    (cue("byHand").test(words[verb] ?? "") && verb === 2 && !pattern("<productNoun>|<machine>").test(subject));
  const named =
    pattern("(?:\\w+-)?(?:<person>|<occupation>)$").exec(subject) ?? (isSomeone ? /[a-z]+$/i.exec(subject) : null);
  const [person] = (/^(?:the|an?) /i.test(subject) || verb === 1 ? named : null) ?? [];
  if (!person || !subject.endsWith(person) || /['’]/.test(subject)) return undefined;
  const bare = subject.replace(/^(?:the|an?) /i, "").replace(person, person.toLowerCase());
  const given = person.endsWith("s") ? bare : withIndefinite(bare);
  return { given: given + detail, action: ["the", person.toLowerCase(), ...words.slice(verb)].join(" ") };
}

function isState(clause: string): boolean {
  const tokens = tokensOf(clause);
  const verb =
    verbAfter(tokens, 0) ??
    Math.max(
      0,
      tokens.findIndex((word) => isAuxiliary(word) || word === "already"),
    );
  const predicate = tokens.slice(verb).join(" ");
  return tokens.slice(0, verb + 2).includes("already") || (STATE.test(predicate) && !PASSIVE_EVENT.test(predicate));
}

/** A control names what it does. Without one, what someone does is said as a heading says it: "post a message". */
function asTitle(action: string): string {
  const [, quoted, control = quoted] = [...action.matchAll(CONTROL)].at(-1) ?? [];
  if (control) return control;
  const [words, verb] = [action.split(" "), verbAfter(tokensOf(action), 0) ?? 0];
  const isDeed = verb > 0 && (actorOf(action) || /^(?:they|I|you|s?he)$/i.test(words.slice(0, verb).join(" ")));
  if (!isDeed || isState(action) || isAuxiliary(words[verb] ?? "") || /ed$/.test(words[verb] ?? "")) return action;
  const deeds = splitOutsideQuotes(
    words.slice(verb).join(" "),
    pattern("(?:,? and|,)(?: then)? (?=(?:<action>|<byHand>) )", "g"),
  ).map((deed) => deed.replace(/^\w+/, baseForm));
  return deeds.findLast((deed) => wordCount(deed) > 1 && !cue("leansBack").test(deed)) ?? deeds.join(" and ");
}

function withDigits(sentence: string): string {
  const numbers = [...wordList("numberWords").slice(0, 13), ...TEENS];
  const unit = "(?:<second>|<minute>|<hour>|<day>|<week>|<month>|<year>)";
  return sentence
    .replace(/\b(?:an? )?(?:half an? |half[ -])(hour|day|year)\b/gi, (said, span) => HALVES[span.toLowerCase()] ?? said)
    .replace(/\ba fortnight\b/gi, "2 weeks")
    .replace(pattern(`\\b(?:an? (?:full|whole|single)|(?<=^|give \\w+ |least |about )an?)(?= ${unit})`, "g"), "1")
    .replace(pattern(`(?<=\\b(?:to|it|be|is|of|not|for|after|within|just) )(?:an?|one)(?= ${unit})`, "g"), "1")
    .replace(/\btwice\b/gi, "2 times")
    .replace(
      pattern(`\\b(${TENS.join("|")})(?:[ -](<numberWords>))?\\b`, "g"),
      (_, ten, unit = "zero") => `${(TENS.indexOf(ten.toLowerCase()) + 2) * 10 + numbers.indexOf(unit.toLowerCase())}`,
    )
    .replace(pattern(`<numberWords>|\\b(?:${TEENS.join("|")})\\b`, "g"), (word) =>
      /^one$/i.test(word) ? word : `${numbers.indexOf(word.toLowerCase())}`,
    )
    .replace(/\b(\d+)k\b/gi, "$1,000")
    .replace(/\b([\d,.]+) (?:dollars|bucks)\b/gi, "$$$1");
}

export const englishGrammar: Grammar = {
  instructions: englishInstructions,
  actorOf,
  forceOf,
  isState,
  asStatement: (clause) => clause,
  asOneSentence(steps) {
    const [given, when, then] = ["given", "when", "then"].map((phase) =>
      steps.flatMap((step) => (step.phase === phase ? [withoutStop(step.text)] : [])).join(" and "),
    );
    // A Given that only names who acts adds nothing.
    return `${wordCount(given ?? "") > 2 ? `given ${given}, ` : ""}when ${when}, ${then}`;
  },
  asOneStep: (first, second) => `${first} and ${second}`,
  underCondition: (condition, statement) =>
    `${condition}, ${statement.replace(/^[A-Z](?=[a-z]*\b)(?<!I(?= ))/, (letter) => letter.toLowerCase())}`,
  asSubject: (words) => words.replace(/^(?:no|any|not) /i, ""),
  asTitle,
  definitionOf: (sentence) =>
    /^(?:by |with )?["“']?(?<term>\S+?(?: \S+?)??)["”']?,? (?:here )?(?:i meant?|we meant?|means|=)(?: that)? (?<meaning>.+?)\.?$/i.exec(
      sentence,
    )?.groups,
  onlyNamesPeople(sentence) {
    const [head = ""] = sentence.split(/[,:;(]| [-—–] | (?:who(?:ever|se)?|that|which|when|while|\w+ing) /i);
    return (
      !opensClause(tokensOf(head), 0) &&
      !pattern("<copula>|<speaking>|^(?:for|it|they|this)\\b|['’](?:s|re) (?:for|the|an?) ").test(head) &&
      !/ (?:who|that|which) .* (?:is|are|will|would) (?:the|our|who|affected|hit)\b/i.test(sentence)
    );
  },
  insertionIn: (sentence) =>
    /\b(?:add|put|insert) (?<member>.{1,30}?) (?:right )?after (?<anchor>.{1,30}?)(?: (?:in|on|to) .*)?[.,]?$/i.exec(
      sentence,
    )?.groups,
  swapsIn: (sentence) => SWAPS.map((swap) => ({ ...swap.exec(sentence)?.groups })),
  formsOf: (words) => [
    ...new Set([words.replace(/^(?:an?|the) /i, ""), words.replace(/^(?:an?|the|per|by|via|on|in) | ones?$|s$/gi, "")]),
  ],
  asNewWords: (words) => words.replace(/^(?:the|per) (?=\S+$)/i, (word) => (/^the/i.test(word) ? word : "")),
  asWording: (words) => unquoted(words) ?? trimEndOf(words.replace(/^(?:that|to say|say) /i, ""), ",;:?!—–-"),
  isClause,
  withDigits,
};
