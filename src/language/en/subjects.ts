import { cue, pattern } from "../lexicon.js";
import { masked } from "../punctuation.js";
import { classOf, isAuxiliary, mayBeVerb, subjectIn, tokensOf, verbAfter } from "./syntax.js";
import { singular, thirdPerson } from "./verbs.js";

// People leave out articles and subjects. They are put back only where the rest of the text leaves no doubt.

const PERSON = "(?:<person>|<occupation>)";
const MODAL = "(?:must|should|shall|may|can|will)(?:n'?t|not)?|can'?t|won'?t|doesn'?t|has to|needs to";
const OPENING = new RegExp(`^(it )?(?:(?:never|only|always) )?((?:${MODAL}) (?:not |never |only )?)?([a-z]+) ?(\\w*)`);
const NO_ORDER =
  /^(?:need|have|care|know|want|think|be|mind|forget|worry|more|less|sent|shown|kept|held|lost|paid|seen|given|taken|written|hidden)$|(?:[^s]s|..ed|..ing)$/;
/** What is said of the whole story, whoever does it. */
const OF_THE_STORY = /^(?:take|work|appl[yi]|happen|finish|complete)e?s?$/;
/** With one of these after it, a word is a verb and no noun. */
const OBJECT = /^(?:the|an?|any\w*|every\w*|all|it|them|their|its|twice|\d+)$/;
const BRINGS_IN = /^(?:the |an? )?\w+ \w+s an? ([a-z]+)(?:$| (?:with|to|for|in|on) )/;
const REACH = /^Up to(?= \S+ \S+ (?:ahead|in advance|back)\b)/;
const RUNS_COMMAND = /\b(?:runs?|pass(?:es)?) (?:\S+ ){0,4}--?[a-z]|\bruns?(?: (?!the|an? |for|on|out)[a-z]+){3}$/;
const CALLS_API = /\b(?:GET|POST|PUT|PATCH|DELETE) \/|\b(?:gets? an?|returns?) [245][0-2]\d(?:$|,| and| with| saying)/;

export function withIndefinite(noun: string): string {
  return `${/^(?:[aeio]|u(?!s|ni))/i.test(noun) ? "an" : "a"} ${noun}`;
}

/** The kinds of people that a text names, in order. An owner's storage is no owner. */
export function peopleIn(text: string): string[] {
  const named = masked(text).match(pattern(`${PERSON}(?!['’-]| (?:id|name|account|page|list)s?\\b)`, "g")) ?? [];
  return [...new Set(named.filter((word) => /^\w+$/.test(word)).map((word) => singular(word.toLowerCase())))];
}

/** "Timer's running" as "the timer's running", where `known` shows the word to be a common noun. */
export function withCommonSubject(clause: string, known: string): string {
  const [, word = "", rest = ""] = /^([A-Za-z][a-z]+)((?:['’]s)? [a-z].*)$/.exec(clause) ?? [];
  const noun = word.toLowerCase();
  const tokens = tokensOf(noun + rest.replace(/^['’]s/, " is"));
  const verb = verbAfter(tokens, 0) ?? (/^[a-z]+[^s]s$/.test(tokens[1] ?? "") ? 1 : 0);
  const head = tokens[verb - 1] ?? "";
  const isListed = verb <= 2 && pattern(`^(?:${PERSON}|<commonNoun>)$`).test(head);
  const isPlural = noun.endsWith("s") && /^(?:are|get|have)$/.test(tokens[1] ?? "");
  const isCommon = cue("person").test(head) || pattern(`^(?:${PERSON}|<commonNoun>)$`).test(noun) || isPlural;
  if (!word || !(isCommon || new RegExp(` ${noun}s?\\b`).test(known))) return clause;
  const isCounted = isListed || (verb === 1 && new RegExp(`\\b(?:[Tt]he|[Aa]n?) ${noun}\\b`).test(known));
  const isBare = !classOf(noun).startsWith("closed") && !/^(?:one|another|some|same|other|next)$/.test(noun);
  const isSingular = !head.endsWith("s") && /s(?:n'?t)?$/.test(tokens[verb] ?? "") && !/ing$/.test(noun);
  return `${isCounted && isBare && isSingular ? "the " : ""}${noun}${rest}`;
}

/** What a story calls the product, or shows it to be. */
function productIn(steps: readonly string[]): string | undefined {
  const named = steps.map((text) => pattern("^the (<namesProduct>) \\w+s ").exec(text)?.[1]).find(Boolean);
  if (named) return `the ${named}`;
  if (steps.some((text) => RUNS_COMMAND.test(text))) return "the command";
  return steps.some((text) => CALLS_API.test(text)) ? "the API" : undefined;
}

/** Whatever does the same in a step. An "it" there is the one thing that the story brings in with "a". */
function doerOf(verb: string, steps: readonly string[]): string | undefined {
  const verbs = steps.map(tokensOf).map((tokens) => tokens[verbAfter(tokens, 0) ?? -1]);
  const at = verbs.findIndex((each) => each === verb || each === thirdPerson(verb));
  const subject = subjectIn(steps[at] ?? "");
  if (subject !== "it") return pattern(`^the (?!.*${PERSON}).*[^s]$`).test(subject ?? "") ? subject : undefined;
  const brought = steps.slice(0, at).flatMap((text) => BRINGS_IN.exec(text)?.[1] ?? []);
  return brought.length === 1 ? `the ${brought[0]}` : undefined;
}

/** "Don't prompt them" is said to the product. */
function asProhibition(rule: string, product = "the system"): string | undefined {
  const [, never, deed = ""] = /^(?:don['’]?t|do not|(never)) (?:ever )?([a-z].*)$/i.exec(rule) ?? [];
  const [verb = "", next = ""] = tokensOf(deed);
  const isVerb = !never || /^\d/.test(classOf(verb)) || pattern("^<productDoes>$").test(verb) || OBJECT.test(next);
  const isOrder =
    deed && isVerb && !classOf(verb).startsWith("closed") && !NO_ORDER.test(verb) && !/\byour?\b/.test(deed);
  return isOrder ? `${product} must ${never ? "never" : "not"} ${deed}` : undefined;
}

/** "No heart lost" as "No heart is lost". */
function withCopula(rule: string): string | undefined {
  const [, noun, done] = /^(No (?:[a-z]+ ){1,2}?)((?:[a-z]{3,}ed|lost|sent|shown|kept|taken)\.?)$/.exec(rule) ?? [];
  // In "No billing while paused", the last word is no verb of the sentence.
  const isOther = (word: string): boolean =>
    isAuxiliary(word) || /^(?:longer|while|when|once|if|unless|until)$/.test(word);
  if (!noun || tokensOf(noun).some(isOther)) return undefined;
  return `${noun}${/[^s]s $/.test(noun) ? "are" : "is"} ${done}`;
}

/** The verb that a rule opens at. "Logs the key" has one, where "logs expire" and "logs 7 days old are kept" have none. */
function openingVerb(rule: string): string | undefined {
  const [, it, modal, verb = "", next = ""] = OPENING.exec(rule.toLowerCase()) ?? [];
  if (modal) return verb;
  const hasOtherVerb = tokensOf(rule.replace(pattern(" (?:<condition>|<conjunction>) .*"), "")).some(isAuxiliary);
  const isVerb =
    it || /^(?:never|always) /i.test(rule) || OBJECT.test(next) || (OF_THE_STORY.test(verb) && !mayBeVerb(next));
  return isVerb && !hasOtherVerb && /[^s]s$/.test(verb) ? verb : undefined;
}

/** A rule that opens at its verb, or with an "it" for the product, as a whole sentence. */
export function withRuleSubject(rule: string, steps: readonly string[], elsewhere: readonly string[]): string {
  const [product, verb] = [productIn(steps) ?? productIn(elsewhere), openingVerb(rule)];
  if (!verb) return asProhibition(rule, product) ?? withCopula(rule) ?? rule.replace(REACH, "this works up to");
  if (/^it /i.test(rule)) return product && pattern("^<productDoes>$").test(verb) ? product + rule.slice(2) : rule;
  const isProducts = pattern("^(?:<productDoes>|<productMayDo>)$").test(verb);
  const other = isProducts ? (product ?? "the system") : undefined;
  const subject = OF_THE_STORY.test(verb) ? "this" : (doerOf(verb, steps) ?? other);
  return subject ? `${subject} ${rule.charAt(0).toLowerCase()}${rule.slice(1)}` : rule;
}
