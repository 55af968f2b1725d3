import { mayBeVerb, opensClause, tokensOf, verbAfter } from "../../../language/en/syntax.js";
import { isKorean } from "../../../language/ko/hangul.js";
import { cue, pattern, wordList } from "../../../language/lexicon.js";
import { verbsIn } from "../../../language/meanings.js";
import { withoutQuotes } from "../../../language/sentences.js";
import { isStopWord, wordsOf } from "../../../language/words.js";
import type { Line, Pitch } from "../../../pitch/document.js";
import { isAlternate } from "../../../pitch/gate/story-kind.js";
import { isProhibition } from "../check.js";
import { type Amount, amountsOf, withNumerals } from "./amounts.js";
import { common, type Phrase, phraseOf, stemsOf, withoutEndless } from "./phrases.js";

export interface Deed extends Phrase {
  /** Its main verb, where that is one whose synonyms are known. */
  readonly verb?: string;
  /** The stems of its known verbs, or else of the word that stands where a verb would. */
  readonly acts: readonly string[];
  /** It says "not". */
  readonly isForbidden: boolean;
  /** It says "not", or uses a word such as "hides", but not both. */
  readonly isNegative: boolean;
}

/** A rule, an outcome or an edge case, reduced to what can be compared. */
export interface Claim extends Phrase {
  readonly line: Line;
  readonly deeds: readonly Deed[];
  /** When it holds: a rule's own condition, an edge case's situation, or a story's Given and When. */
  readonly condition?: Phrase;
  /** The side path that a rule stands under, which it may take for granted. */
  readonly setting?: Phrase;
  /** The words of the line and of its condition. */
  readonly mentions: readonly string[];
  /** The words for what it is about. */
  readonly thing: readonly string[];
  /** Who acts, where that is a person in some role. */
  readonly actor: readonly string[];
  /** The word that says which of that role: the "site" of "a site manager". */
  readonly actorKind: string;
  /** The head of its subject, person or not, unless that is the product. */
  readonly subject: readonly string[];
  readonly people: readonly string[];
  readonly amounts: readonly Amount[];
  /** The lines of one pitch share this. Its `topic` is what they are all about, and so may leave unsaid. */
  readonly pitch: { readonly topic: readonly string[]; readonly claims: readonly Claim[] };
}

/** "The Branding System" or "Counter_System" opens every rule of some specs. */
const PRODUCT_NAME = new RegExp(`(?:[A-Z][a-z]+[ _]){1,3}(?:${wordList("componentName").join("|")})`, "g");
const [ANY_ACTOR = ""] = wordList("anyPerson");
/** A word in this many lines is part of the topic. */
const TOPIC_LINES = 4;
const claimsByPitch = new WeakMap<Pitch, readonly Claim[]>();

function splitCondition(line: string): { main: string; condition: string } {
  const text = withoutEndless(withNumerals(line));
  const marks = [...text.matchAll(pattern("<claimCondition>", "g"))];
  const [first, last] = [marks[0], marks.at(-1)];
  if (!first || !last) return { main: text, condition: "" };
  if (isKorean(text)) {
    const end = last.index + last[0].length;
    // The topic opens the sentence, and belongs to its main clause.
    const [topic = ""] = pattern("^(?:\\S+ ){0,2}?\\S+<sentenceTopic> ").exec(text.slice(0, last.index)) ?? [];
    return { main: topic + text.slice(end), condition: text.slice(topic.length, end) };
  }
  const comma = text.indexOf(",");
  if (comma > first.index && /^(?:\S*\d\S* \w+ |An? \w+ )?$/.test(text.slice(0, first.index)))
    return { main: text.slice(comma + 1), condition: text.slice(0, comma) };
  // In "orders that are late are refunded", the condition has no end that could be told.
  const opening = text.slice(0, first.index).trim();
  const isInSubject =
    tokensOf(opening).length < 3 ||
    (pattern("^<relativePronoun> .*<permits>").test(text.slice(first.index)) && !cue("permits").test(opening));
  return { main: isInSubject ? text : text.slice(0, first.index), condition: text.slice(first.index) };
}

function clausesOf(text: string): string[] {
  const opensDeed = (rest: string): boolean => {
    const tokens = tokensOf(`and ${rest.trim()}`);
    return isKorean(rest) || opensClause(tokens, 1) || (mayBeVerb(tokens[1] ?? "") && tokens.length > 2);
  };
  const cuts = [...text.matchAll(pattern("<deedJoiner>|[;.] ", "g"))].flatMap(({ 0: joiner, index }) =>
    opensDeed(text.slice(index + joiner.length)) ? [index + joiner.length] : [],
  );
  return [0, ...cuts].map((start, at) => text.slice(start, cuts[at]));
}

function deedOf(text: string, hasNotKeyword: boolean): Deed {
  // Authors write both "[MUST NOT] The shop charges" and "[MUST NOT] The shop must not charge".
  const isForbidden = hasNotKeyword || cue("claimNegation").test(text.replace(pattern("<describing>", "g"), " "));
  const [, afterModal = ""] =
    pattern("(?:<permits>|<binding>|<claimNegation>) (?:not |be |only |also )*(.*)").exec(text) ?? [];
  // In "Changes never reach the original", the first word is the subject.
  const verbs = verbsIn(afterModal && !hasNotKeyword && !isKorean(text) ? `the ${text.trim()}` : text);
  const verb = verbs.find(({ name }) => name !== "allow");
  // "Approves or refuses" is a decision, and no refusal.
  const isRefused =
    !pattern("<eitherAct> \\S*<turnsAway>").test(text) &&
    verbs.some(({ name, isOpposite }) => name === "allow" && isOpposite);
  const isNegative = [isForbidden, isRefused, verb?.isOpposite].filter(Boolean).length % 2 === 1;
  const phrase = phraseOf(text);
  const tokens = tokensOf(text.trim());
  const predicate = afterModal || tokens.slice(hasNotKeyword ? 0 : verbAfter(tokens, 0)).join(" ");
  const guessed = isKorean(text) ? phrase.words.at(-1) : (phraseOf(predicate).words[0] ?? phrase.words[0]);
  // "Approve or decline" is two acts, of which the first may be one that no list has.
  const [, either = ""] = pattern("(\\S+?) ?<eitherAct>").exec(afterModal && !isKorean(text) ? afterModal : text) ?? [];
  const known = verbs.flatMap(({ name, isOpposite }) =>
    name !== "allow" && isOpposite === verb?.isOpposite ? wordsOf(name) : [],
  );
  const acts = [...(verb ? known.slice(0, either ? 2 : 1) : guessed ? [guessed] : []), ...phraseOf(either).words];
  return { ...phrase, acts, verb: verb?.name, isForbidden, isNegative };
}

export function actorIn(text: string): string {
  const [found = ""] = isKorean(text)
    ? (pattern("(?:<person>|<role>)(?=<restricts> )").exec(text) ??
      // The topic is the subject of the whole sentence, where another subject may be that of a clause inside it.
      pattern("(?:<person>|<role>|<productNoun>)(?=<mainSubject> )").exec(text) ??
      pattern("(?:<person>|<role>)(?=<subjectParticle> (?!.*(?:<person>|<role>)<subjectParticle> ))").exec(text) ??
      [])
    : // Whoever may do something is a person, by whatever name: the head of the subject.
      (pattern("(?<=^(?:(?!<endsHead>)\\S+ ){0,4})\\w+(?=(?: <endsHead>[^,]*)? <personMay>)").exec(text) ??
      pattern(
        "(?<=^(?:only |let )?(?:\\S+ )?(?:(?!<determiner>)\\S+ )?)(?:<person>|<role>)(?!'| <role>| <person>)",
      ).exec(text) ??
      pattern(
        "(?<=^(?:only |let )?(?:<determiner>|any) (?:\\w+ )?|^)<agentNoun>(?= (?:\\w+s|have|get|are|who)\\b)",
      ).exec(text) ??
      []);
  return pattern("<anyPerson>|<productNoun>|<screenNoun>").test(found) || isStopWord(found.toLowerCase()) ? "" : found;
}

/** The runs of words between small words and verbs. The word after a modal or an actor is a verb, known or not. */
function nounRunsIn(text: string, opensWithVerb: boolean): string[] {
  const tokens = tokensOf(text.trim());
  const isVerb = (word: string, before?: string): boolean =>
    before === undefined
      ? opensWithVerb
      : pattern("^(?:<permits>|<binding>|<anyPerson>|<productNoun>)$").test(before) ||
        verbsIn(`${before} ${word}`).length > verbsIn(before).length;
  return tokens
    .map((word, at) => (isStopWord(word) || isVerb(word, tokens[at - 1]) ? "\n" : word))
    .join(" ")
    .split("\n");
}

/** The first run of nouns that is not the actor: in Korean, the first that is marked as a topic or an object. */
function thingIn(text: string, opensWithVerb: boolean): readonly string[] {
  const runs = isKorean(text)
    ? (text.match(pattern("(?:\\S+(?<!<endsPhrase>) ){0,2}\\S+<topicMarker>(?= )", "g")) ?? [])
    : nounRunsIn(text, opensWithVerb);
  return runs.map((run) => phraseOf(run).words).find(({ length }) => length > 0) ?? [];
}

/** "Before the driver accepts" has nothing but an actor and a common verb. */
function caseOf(text: string): Phrase | undefined {
  const { words } = phraseOf(text);
  return text.trim() ? { text, words: words.length > 1 ? words : stemsOf(text) } : undefined;
}

function claimOf(line: Line, pitch: Pitch, given = "", setting = ""): Omit<Claim, "pitch"> {
  // An aside in brackets is no part of the claim, unless it gives the number.
  const text = withoutQuotes(line.cells?.at(-1) ?? line.text)
    .replace(/\([^()\d]*\)|(?<=^| )'[^']+'/g, " ")
    .replace(PRODUCT_NAME, "system");
  const { main, condition } = splitCondition(text);
  const actor = actorIn(isKorean(text) ? text : main.trim());
  const [, kind = ""] =
    (actor && pattern("(\\S+)(?<!<endsPhrase>|<determiner>) $").exec(text.slice(0, text.indexOf(actor)))) || [];
  const tokens = tokensOf(main.trim());
  const [, topic = ""] = pattern("^(?:\\S+ ){0,2}?(\\S+)<sentenceTopic> ").exec(text) ?? [];
  const head = isKorean(text) ? topic : (tokens[(verbAfter(tokens, 0) ?? 0) - 1] ?? "");
  // Any actor reads as "user", which is no word of a phrase.
  const withoutActor = (words: string): string =>
    words
      .split(" ")
      .map((word) => (actor && word.includes(actor) ? ANY_ACTOR : word))
      .join(" ");
  return {
    ...phraseOf(withoutActor(text)),
    text,
    line,
    deeds: clausesOf(withoutActor(main)).map((clause) => deedOf(clause, isProhibition(line, pitch))),
    condition: caseOf(`${given} ${condition}`),
    setting: caseOf(setting),
    // As a noun, a word may have escaped being read as its synonym.
    mentions: [...stemsOf(`${given} ${text}`), ...wordsOf(text)],
    thing: thingIn(withoutActor(main), isProhibition(line, pitch)),
    actor: wordsOf(actor),
    actorKind: isStopWord(kind.toLowerCase()) ? "" : kind.toLowerCase(),
    subject: actor ? wordsOf(actor) : phraseOf(head).words,
    people: wordsOf([actor, ...(`${given} ${text}`.match(pattern("<person>|<role>", "g")) ?? [])].join(" ")),
    amounts: amountsOf(text),
  };
}

function readClaims(pitch: Pitch): Claim[] {
  const claims = pitch.lines.flatMap((line) => {
    if (line.kind === "edge") return line.cells?.[1] ? [claimOf(line, pitch, line.cells[0])] : [];
    if (line.kind !== "rule" && line.phase !== "then") return [];
    const story = pitch.stories.find(({ start, end }) => start <= line.start && line.start < end);
    const given = story?.steps.flatMap(({ phase, text }) => (phase === "then" ? [] : text)).join(", ");
    if (line.kind !== "rule") return [claimOf(line, pitch, given)];
    const isSidePath = story && story !== pitch.stories[0] && isAlternate(story);
    return [claimOf(line, pitch, "", isSidePath ? `${story.title}, ${given}` : "")];
  });
  const said = claims.flatMap(({ words }) => words);
  const frequent = said.filter(
    (word, at) => said.indexOf(word) === at && said.filter((each) => each === word).length >= TOPIC_LINES,
  );
  const titles = phraseOf(`${pitch.title}, ${pitch.stories[0]?.title ?? ""}`).words;
  const all: Claim[] = [];
  const shared = { topic: [...titles, ...frequent, ...claims.flatMap(({ actor }) => actor)], claims: all };
  all.push(...claims.map((claim) => ({ ...claim, pitch: shared })));
  return all;
}

export function claimsOf(pitch: Pitch): readonly Claim[] {
  const claims = claimsByPitch.get(pitch) ?? readClaims(pitch);
  claimsByPitch.set(pitch, claims);
  return claims;
}

export function forbids({ deeds }: Claim): boolean {
  return deeds.some(({ isForbidden }) => isForbidden);
}

/** Whether the other line speaks of what this one is about. A Korean compound is known by its last word. */
export function isNamedIn({ thing, text }: Claim, other: Claim): boolean {
  return common(isKorean(text) ? thing.slice(-1) : thing, other.mentions).length > 0;
}
