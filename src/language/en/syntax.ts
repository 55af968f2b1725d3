import { cue, pattern } from "../lexicon.js";
import { englishStem } from "./stem.js";

// Finds where a clause begins, from closed word classes and the verbs that products are described with.

function stemsOf(words: string): ReadonlySet<string> {
  return new Set(words.split(/\s+/).map(englishStem));
}

const ACTIONS = stemsOf(`tap click press hit open select choose pick enter type submit run upload scan drag swipe paste
  fill tick visit request try ask call sign log search book pay buy import invite push post confirm approve edit pass`);
const PERCEPTIONS = stemsOf("see get receive land end hear find");
const VERBS = stemsOf(`accept add allow answer appear apply arrive ask attach become begin block bounce cancel change
  charge check clear close come complete contain continue copy count crash create decline delete deliver deny die disable
  disappear display download drop email exceed exist exit expire explain export fail finish flag generate give go goes grey
  happen hide hold ignore include issue keep know lapse leave let list load lock lose make mark match merge miss move need
  notify offer owe pause point pop prevent print process prompt put queue reach read recall redirect refresh refund refuse
  reject release remain remind remove renew replace reply report reserve reset respond restart restore resume retry return
  roll save say schedule send set share ship show skip start stay stop store succeed suggest switch sync take tell text
  throw time treat trigger turn unlock update use wait want warn win work write`);
const AUXILIARY =
  /^(?:(?:is|are|was|were|has|have|had|does|do|did|would|could|should|must)(?:n'?t)?|will|won'?t|can(?:not|'?t)?|may|got|gets?)$/;
const PRONOUN = /^(?:we|they|he|she|i)$|^(?:we|they|you|it|there|i|he|she|that)'(?:s|re|ll|ve|m|d)$/;
const SUBJECT_OR_OBJECT = /^(?:it|you|there|nothing|nobody|everything|everyone|someone|somebody)$/;
const DETERMINER = /^(?:the|an?|their|his|her|its|our|my|your|no|each|every|all|both|any|this|these|those)$/;
const PREPOSITION = /^(?:of|to|in|on|at|by|for|from|with|without|into|onto|than|as|per|about|via|after|before|within)$/;
const CONNECTIVE =
  /^(?:and|or|but|so|if|when|that|which|who|whose|what|why|how|where|because|while|until|says?|thinks?)$/;
const ADVERB = /^(?:just|also|then|still|only|never|always|simply|now|already|\w{3,}ly)$/;
const MAX_SUBJECT_WORDS = 7;

/** One entry for each piece between spaces. */
export function tokensOf(text: string): string[] {
  return text.split(" ").map((word) => word.toLowerCase().replace(/[,;.!?]+$/, ""));
}

function isKnownVerb(word: string): boolean {
  const stem = englishStem(word);
  return (
    !/(?:[^r]ing|tion|er|ment|al)$/.test(word.replace(/^(?:answer|offer|enter|deliver|trigger)$/, "")) &&
    [VERBS, ACTIONS, PERCEPTIONS].some((verbs) => verbs.has(stem))
  );
}

export function isAuxiliary(word: string): boolean {
  return AUXILIARY.test(word);
}

export function mayBeVerb(word: string): boolean {
  return AUXILIARY.test(word) || isKnownVerb(word) || /[^s']s$|ed$|'(?:s|re|ve)$/.test(word);
}

/** Where the verb of a clause that begins at `start` stands, if one does begin there. */
export function verbAfter(tokens: readonly string[], start: number): number | undefined {
  const first = tokens[start] ?? "";
  if (first.includes("'") && PRONOUN.test(first)) return start;
  if (PREPOSITION.test(first) || CONNECTIVE.test(first) || AUXILIARY.test(first)) return undefined;
  const isPronoun = PRONOUN.test(first) || SUBJECT_OR_OBJECT.test(first);
  let head = DETERMINER.test(first) ? undefined : first;
  for (let at = start + 1; at <= start + MAX_SUBJECT_WORDS && at < tokens.length; at++) {
    const [before = "", word = "", next = ""] = tokens.slice(at - 1, at + 2);
    if (ADVERB.test(word)) continue;
    if (isPronoun && !PREPOSITION.test(word)) return PRONOUN.test(first) || mayBeVerb(word) ? at : undefined;
    if (CONNECTIVE.test(word) || PRONOUN.test(word) || (isPronoun && !first.startsWith("some"))) return undefined;
    if (DETERMINER.test(word) && !PREPOSITION.test(before)) return undefined;
    const isAfterNoun = head !== undefined && !DETERMINER.test(before) && !PREPOSITION.test(before);
    const agrees = /[^s]s$/.test(word) !== /[^s]s$|^people$|^staff$/.test(before);
    const takesObject = /[^s]s$/.test(word) && (DETERMINER.test(next) || /^(?:it|them|up|out)$/.test(next));
    // The stemmer parts "tries" from "try".
    const isVerb =
      (isKnownVerb(word.replace(/ies$/, "y")) && agrees && !word.endsWith("ed") && !AUXILIARY.test(next)) ||
      takesObject;
    if (isAfterNoun && (AUXILIARY.test(word) || isVerb)) return at;
    head ??= word;
  }
  return undefined;
}

/** "show an error", with no subject. */
function isCommand(tokens: readonly string[], start: number): boolean {
  const [word = "", next = ""] = tokens.slice(start + (ADVERB.test(tokens[start] ?? "") ? 1 : 0));
  return /^don'?t$/.test(word) || (isKnownVerb(word) && !/[^s]s$|ed$/.test(word) && !AUXILIARY.test(next));
}

/** Where the main clause begins, in a condition that runs into it with no comma. */
export function mainClauseAt(tokens: readonly string[]): number | undefined {
  const verb = verbAfter(tokens, 0) ?? tokens.findIndex((word, at) => at > 0 && mayBeVerb(word));
  const places = [...tokens.keys()].filter((at) => {
    const before = tokens[at - 1] ?? "";
    const isSetOff = !CONNECTIVE.test(before) && !DETERMINER.test(before) && !AUXILIARY.test(before);
    return verb >= 0 && at > verb && isSetOff && (!PREPOSITION.test(before) || /^(?:in|on)$/.test(before));
  });
  const hasSubject = (at: number): boolean =>
    [PRONOUN, SUBJECT_OR_OBJECT, DETERMINER].some((kind) => kind.test(tokens[at] ?? "")) &&
    (!PREPOSITION.test(tokens[at - 1] ?? "") || PRONOUN.test(tokens[at] ?? ""));
  const hasObject = (at: number): boolean => /^(?:an?|the|it|them|their)$/.test(tokens[at + 1] ?? "");
  return (
    places.find((at) => hasSubject(at) && verbAfter(tokens, at) !== undefined) ??
    places.find((at) => isCommand(tokens, at) && (hasObject(at) || /^(?:just|don'?t)$/.test(tokens[at] ?? ""))) ??
    places.findLast((at) => verbAfter(tokens, at) === at + 1) ??
    places.find((at) => isCommand(tokens, at) && at < tokens.length - 1)
  );
}

/** A coarse word class, from the closed lists above. */
export function classOf(word: string): string {
  const closed = [AUXILIARY, PRONOUN, SUBJECT_OR_OBJECT, DETERMINER, PREPOSITION, CONNECTIVE, ADVERB].findIndex(
    (words) => words.test(word),
  );
  const verb = isKnownVerb(word)
    ? [ACTIONS, PERCEPTIONS, VERBS].findIndex((verbs) => verbs.has(englishStem(word)))
    : "";
  return closed >= 0 ? `closed${closed}` : `${verb}${/(?:[^s]s|ed|ing)$/.exec(word)?.[0].slice(-1) ?? (word && "-")}`;
}

/** Whether a clause can begin here with nothing to set it off. */
export function opensClause(tokens: readonly string[], at: number): boolean {
  const before = tokens[at - 1] ?? "";
  if (
    [DETERMINER, PRONOUN, AUXILIARY].some((kind) => kind.test(before)) ||
    /^(?:of|to|for|from|with|by|at)$/.test(before)
  )
    return false;
  if (tokens[at - 2] === "to" && isKnownVerb(before) && !PRONOUN.test(tokens[at] ?? "")) return false;
  return verbAfter(tokens, at) !== undefined || isCommand(tokens, at);
}

export function opensWithSubject(tokens: readonly string[], at: number): boolean {
  return [PRONOUN, DETERMINER].some((kind) => kind.test(tokens[at] ?? "")) && verbAfter(tokens, at) !== undefined;
}

/** Where the verb of the whole sentence stands, past that of a clause inside its subject. */
export function predicateAt(tokens: readonly string[]): number | undefined {
  let isInside = false;
  for (const [at, word] of tokens.entries()) {
    const before = tokens[at - 1] ?? "";
    const isVerb = AUXILIARY.test(word) || (isKnownVerb(word) && /[^s]s$/.test(word) && !DETERMINER.test(before));
    const hasSubject = DETERMINER.test(tokens[at + 1] ?? "") || /^(?:it|they)$/.test(tokens[at + 1] ?? "");
    if (/^(?:while|after|before)$/.test(word) && hasSubject) isInside = true;
    else if (at < 2 || /^(?:that|who|which)$/.test(before) || !isVerb) continue;
    else if (!isInside) return ADVERB.test(before) ? at - 1 : at;
    else isInside = false;
  }
  return undefined;
}

/** Who a clause is about and what kind of verb it has, as far as its opening tells. */
export function buildOf(clause: string): { subject: string; verb: string; word: string } {
  const tokens = tokensOf(clause.replace(pattern("^(?:(?:<joining>|<addition>|<contrast>|<otherwise>),? )+"), ""));
  const [first = "", second = ""] = tokens;
  const found = verbAfter(tokens, 0);
  const opensAtVerb = AUXILIARY.test(first) || (isKnownVerb(first) && (found === undefined || DETERMINER.test(second)));
  const at = opensAtVerb ? 0 : (found ?? tokens.findIndex((word, place) => place > 0 && mayBeVerb(word)));
  const [word = "", next = ""] = at < 0 ? [] : tokens.slice(at).filter((each) => !ADVERB.test(each));
  const head = tokens[at - 1] ?? "";
  const subject = opensAtVerb
    ? "none"
    : /^(?:they|s?he|you|i|some(?:one|body)|anyone)\b/.test(first)
      ? "they"
      : /^(?:we|it|there|no\w*)\b/.test(first)
        ? first.slice(0, 2)
        : pattern("^(?:<person>|<doer>)$").test(head)
          ? "person"
          : `thing ${classOf(first)}`;
  const isState = /^(?:is|are|was|were|has|have|had)(?:n'?t)?$|'(?:s|re|ve)$/.test(word);
  const verb = isState
    ? `${/^ha|ve$/.test(word) ? "has" : "is"} ${/(?:ed|ing|en)$/.exec(next)?.[0] ?? ""}`
    : ACTIONS.has(englishStem(word.replace(/ies$/, "y"))) || cue("byHand").test(word)
      ? "action"
      : classOf(word);
  return { subject, verb, word: englishStem(isState ? next : word) };
}

/** The short subject of a clause, as a later clause would name it again. */
export function subjectIn(clause: string): string | undefined {
  const tokens = tokensOf(
    clause.replace(/^((?:\S+ ){0,2}?\w+)['’]s (?=\w+(?:ing|ed) |(?:in|at|on|just|got|been) )/, "$1 is "),
  );
  const [, pronoun] = /^(s?he|it|they|you)(?:$|')/.exec(tokens[0] ?? "") ?? [];
  const subject = tokens.slice(0, verbAfter(tokens, 0) ?? 0).filter((word) => !ADVERB.test(word));
  if (pronoun) return pronoun;
  if (subject.length === 0 || subject.length > 3 || classOf(subject.at(-1) ?? "").startsWith("closed"))
    return undefined;
  return ["the", ...subject.filter((word) => !DETERMINER.test(word))].join(" ");
}

/** What the "it" that opens a sentence stands for: the only thing that the sentence before is about. */
export function antecedentOf(sentence: string, before: readonly string[]): string | undefined {
  const [first, ...rest] = tokensOf(sentence);
  if (first !== "it") return undefined;
  const verb = rest.find((word) => !AUXILIARY.test(word) && !ADVERB.test(word) && !/^(?:not|to|needs)$/.test(word));
  if (pattern("^<productDoes>$").test(verb ?? "")) return undefined;
  const [, thing, after = ""] =
    /^((?:the|an?|each|every) (?:\S+ ){0,1}?\S+) (?:is|must be) (.*)$/i.exec(before.at(-1) ?? "") ?? [];
  const isAlone = !tokensOf(after).some((word) => DETERMINER.test(word) || CONNECTIVE.test(word));
  // "It is fine to skip" stands for nothing.
  return isAlone && !/ (?:to|that|if) /.test(sentence.replace(/ (?:has|needs) to /, " ")) ? thing : undefined;
}
