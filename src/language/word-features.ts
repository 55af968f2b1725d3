import type { Language } from "../text/language.js";
import { classOf, mainClauseAt, mayBeVerb, opensClause, opensWithSubject, tokensOf, verbAfter } from "./en/syntax.js";
import { cue, pattern } from "./lexicon.js";
import { masked } from "./punctuation.js";

// What the tagger sees of each word.

export interface Sentence {
  readonly text: string;
  /** It follows another on its line. */
  readonly isContinued?: boolean;
}

export interface Word {
  /** With what it quotes blanked. */
  readonly text: string;
  readonly sentence: number;
  readonly start: number;
  readonly end: number;
  readonly features: readonly string[];
  /** Whether a clause could begin with it. */
  readonly mayCut: boolean;
  /** The part that the build of the sentence says begins here. */
  readonly announced?: "given" | "when" | "then";
}

const SIGNALS = ["condition", "binding", "limit", "negation", "softener", "change", "remove", "hintDeferred"] as const;
/** A list's number, as in "1) … 2) …", is a word of its own kind. */
const MARKER = /^\(?\d{1,2}[.)]$/;

/** In Korean, a case or a Given may be a phrase with no verb at its end. */
const CLOSES: Readonly<Record<string, string>> = {
  edge: "<topicParticle>$|",
  story: "(?:<subjectParticle>|<placeParticle>)$|",
};

function shapeOf(word: string): string {
  return MARKER.test(word)
    ? "#"
    : word
        .toLowerCase()
        .replace(/^["'“([]+(?=.)|(?<=[\p{L}\p{N}])[^\p{L}\p{N}%]{1,9}$/gu, "")
        .replace(/'/g, "")
        .replace(/\d+(?:[.,:]\d+)*/g, "0");
}

function stopOf(word = ""): string {
  return /[^\p{L}\p{N}%▪]$/u.exec(word)?.[0] ?? "";
}

function signalsOf(text: string): string[] {
  return [...SIGNALS.filter((name) => cue(name).test(`${text} `)), ...(/\d/.test(text) ? ["number"] : [])];
}

/** For each word, the joining words that end with the word before it: "if", "as soon as", "and". */
function jointsOf(words: readonly string[]): string[] {
  return words.map(
    (_, at) =>
      pattern("(?:^| )(<joining>|<trigger>|<addition>|but|or)$")
        .exec(words.slice(Math.max(0, at - 3), at).join(" "))?.[1]
        ?.toLowerCase() ?? "",
  );
}

/** Each word's clause, as far as punctuation, joining words and endings tell. */
function clausesOf(
  words: readonly string[],
  joints: readonly string[],
): { first: number; last: number; signals: string[] }[] {
  const isEnd = (word: string, at: number): boolean =>
    at === words.length - 1 ||
    /[,:;>→—–-]$/.test(word) ||
    cue("clauseEnding").test(word) ||
    /^(?!and|or)./.test(joints[at + 1] ?? "");
  const ends = words.flatMap((word, at) => (isEnd(word, at) ? [at] : []));
  return ends.flatMap((last, at) => {
    const first = (ends[at - 1] ?? -1) + 1;
    const clause = { first, last, signals: signalsOf(words.slice(first, last + 1).join(" ")) };
    return Array.from({ length: last - first + 1 }, () => clause);
  });
}

function sentenceFeatures(
  raw: readonly string[],
  asked: string,
  place: string,
  language: Language,
): Pick<Word, "features" | "mayCut" | "announced">[] {
  const shapes = raw.map(shapeOf);
  const tokens = tokensOf(raw.join(" "));
  const joints = language === "en" ? jointsOf(raw) : [];
  const clauses = clausesOf(raw, joints);
  const signals = signalsOf(raw.join(" "));
  const conditions = raw.flatMap((word, at) =>
    (cue("condition").test(` ${word} `) && !pattern("^<beforeMoment> when$").test(`${raw[at - 1]} ${word}`)) ||
    cue("trigger").test(joints[at + 1] ?? "")
      ? [at]
      : [],
  );
  const [opener = 0] = conditions;
  const main = language === "en" ? opener + 1 + (mainClauseAt(tokens.slice(opener + 1, opener + 40)) ?? -99) : -1;
  const word = (at: number): string => shapes[at] ?? (at < 0 ? "^" : "$");
  const tail = (at: number, length: number): string => word(at).slice(-length);
  const verbs = tokens.map((_, at) => (language === "en" ? verbAfter(tokens, at) : undefined));
  const kinds = tokens.map((token, at) => (language === "en" ? classOf(token) : tail(at, 1)));
  const kind = (at: number): string => kinds[at] ?? "";
  // In "tells them when it ends", the "when" is no condition.
  const isReported = (at: number): boolean =>
    pattern("<reporting> (?:when|if)$|<beforeMoment> when$").test(raw.slice(Math.max(0, at - 3), at).join(" "));
  const mayCut = (at: number): boolean => {
    if (isReported(at) || isReported(at + 1)) return false;
    if (at === 0 || stopOf(raw[at - 1]) !== "" || !/[\p{L}▪]/u.test(raw[at] ?? "")) return true;
    if (language === "ko")
      return pattern(`<clauseEnding>|<predicateEnding>|${CLOSES[asked] ?? ""}^(?:<addition>|<joining>|<leadIn>)$`).test(
        raw[at - 1] ?? "",
      );
    const opensJoint = [1, 2, 3].some(
      (length) => joints[at + length]?.split(" ").length === length && joints[at + length],
    );
    // A case may be the subject of its handling: "empty files | are skipped".
    const isPredicate = asked === "edge" && at > 1 && mayBeVerb(tokens[at] ?? "");
    return opensJoint || isPredicate || joints[at] !== "" || opensClause(tokens, at);
  };
  return raw.map((_, at) => {
    const { first = 0, last = 0, signals: own = [] } = clauses[at] ?? {};
    const before = at === 0 ? "^" : stopOf(raw[at - 1]);
    const verb = verbs[at];
    const side = `${conditions.some((other) => other < first)} ${conditions.some((other) => other > last)}`;
    const local = [
      `w ${word(at)}`,
      `before ${before} ${kind(at)}`,
      `w-1 ${word(at - 1)}`,
      `opens ${word(first)}`,
      `joined ${joints[first] || stopOf(raw[first - 1])} ${at === first}`,
      `cut ${mayCut(at)}`,
      `closes ${tail(last, 2)}`,
      `side ${side} ${opener < at} ${before}`,
      `place ${place} ${at === 0} ${conditions.length > 0}`,
      `verb ${verb === undefined ? "" : kind(verb)} ${kind(at - 1)}`,
      ...own.map((signal) => `has ${signal}`),
    ];
    const features = [
      ...local,
      ...local.map((feature) => `${asked} ${feature}`),
      ...[-2, 1, 2].map((offset) => `w${offset} ${word(at + offset)}`),
      ...[-2, -1, 0, 1].map((offset) => `pair${offset} ${word(at + offset)} ${word(at + offset + 1)}`),
      ...[-1, 0, 1].flatMap((offset) => [1, 2, 3].map((length) => `tail${offset} ${tail(at + offset, length)}`)),
      ...[-2, -1, 0].map((offset) => `kinds${offset} ${[0, 1, 2].map((step) => kind(at + offset + step))}`),
      ...(language === "en" ? [3, 4] : [1, 2]).map((length) => `head ${word(at).slice(0, length)}`),
      ...(at === 0
        ? [
            ...signals.map((signal) => `${asked} tells ${signal}`),
            ...shapes.slice(0, 30).map((each) => `holds ${each}`),
          ]
        : []),
      `asked ${asked}`,
      `stops ${before} ${stopOf(raw[at])} ${word(at).length > 0 && /^[A-Z]/.test(raw[at] ?? "")}`,
      `after ${before} ${word(at)}`,
      `joint ${tail(at - 1, 2)} ${tail(last, 2)}`,
      `joint ${word(at - 1)} ${verb === undefined ? "" : verb - at}`,
      `main ${Math.sign(at - main)} ${main >= 0 && conditions.length > 0}`,
      `clause ${Math.min(last - first, 8)} ${stopOf(raw[last])} ${first === 0} ${last === raw.length - 1}`,
      `last ${word(last)}`,
      `${asked} says ${word(verbs[first] ?? -1)} ${place.slice(0, 9)}`,
      `${asked} ends ${tail(last, 4)}`,
      `left ${Math.min(raw.length - at, 5)}`,
      `from ${word(0)}`,
      `to ${tail(raw.length - 1, 3)}${stopOf(raw.at(-1))}`,
    ];
    const isFirstCondition =
      opener > 2 && opener === at - 1 && verbs[0] !== undefined && opensClause(tokens, at) && !isReported(at);
    const announced = cue("assuming").test(joints[at] ?? "")
      ? "given"
      : isFirstCondition && language === "en"
        ? "when"
        : undefined;
    const isMainClause =
      at === main &&
      opener === 0 &&
      conditions.length > 0 &&
      !raw
        .slice(0, pattern("<pastForm>$").test(word(at - 1)) ? at : undefined)
        .join(" ")
        .includes(",") &&
      opensWithSubject(tokens, at);
    return { features, mayCut: mayCut(at), announced: announced ?? (isMainClause ? "then" : undefined) };
  });
}

/** `asked` is what the sentences are about. A quotation counts as one word, and so does a remark in brackets. */
export function wordsIn(sentences: readonly Sentence[], asked: string, language: Language): Word[] {
  return sentences.flatMap(({ text, isContinued }, sentence) => {
    const found = [
      ...masked(text)
        .replace(/(?<=\()[^()]{1,200} [^()]{1,200}(?=\))/g, (inner) => "▪".repeat(inner.length))
        .matchAll(/→|->|(?:(?!→|->)\S)+/g),
    ];
    const place = `${sentence === 0} ${sentence === sentences.length - 1} ${isContinued ?? false}`;
    const raw = found.map(([word]) => word.replace(/▪+/g, "▪"));
    const features = sentenceFeatures(raw, asked, place, language);
    return found.map(({ 0: word, index }, at) => ({
      text: raw[at] ?? "",
      sentence,
      start: index,
      end: index + word.length,
      features: [],
      mayCut: true,
      ...features[at],
    }));
  });
}
