import { LRUCache } from "lru-cache";

const WORD = /\p{Script=Hangul}{1,30}|\p{Script=Latin}{1,40}/gu;
const HANGUL = /\p{Script=Hangul}/u;

const STOP_WORDS = new Set(
  `a an the and or but if then else when while of to in on at by for from with without into onto as is are was were be
  been being am do does did has have had it its they them their he she his her we us our you your i my me this that these
  those there here who whom whose which what why how not no nor so than too very can cannot could may might must shall
  should will would let lets also only just each every any all some one more most other another same such about after
  before again up out off over per within until once never always given want need like able s t don doesn least now
  그 이 저 수 것 등 및 또는 그리고 때 중 후 전 안 못 더 경우 대한 위해 위한 있다 있는 있고 있으면 없다 없는 한다 된다 하는
  되는 않는다 않고 않은 않는 하면 해야 합니다 있게 있도록 있습니다 싶다 싶어요 주세요 다시 모든 해당 이미 동안 이내 안에 준다`.split(
    /\s+/,
  ),
);

const IRREGULAR = new Map(
  Object.entries({
    held: "hold",
    sent: "send",
    kept: "keep",
    shown: "show",
    paid: "pay",
    hidden: "hide",
    chosen: "choose",
    made: "make",
    bought: "buy",
    deletion: "delete",
    cancellation: "cancel",
    invitation: "invite",
  }),
);

const KOREAN_VERB_ENDING = /^(..+?)(?:[하해한할했합되돼된될됐됩]|시[키킨켜]).{0,6}$/;
const KOREAN_PARTICLE =
  /^(..+?)들?(?:(?:에서|에게|으로|까지|부터|에)[는도만]?|보다|마다|[은는이가을를의로와과도만])$|^(.)[은는을를에]$/;

const stems = new LRUCache<string, string>({ max: 20_000, memoMethod: (word) => cutEnding(word) });

export function isKorean(text: string): boolean {
  return HANGUL.test(text);
}

function cutEnding(word: string): string {
  if (isKorean(word)) {
    const noun = KOREAN_PARTICLE.exec(word);
    return KOREAN_VERB_ENDING.exec(word)?.[1] ?? noun?.[1] ?? noun?.[2] ?? word;
  }
  return (IRREGULAR.get(word) ?? word)
    .replace(/(?<=..)ie[sd]$/, "y")
    .replace(/(?<=..[^su])s$/, "")
    .replace(/(?<=...)(?:ing|ed|e)$/, "")
    .replace(/(?<=..)([gmnprt]|(?<=e)l)\1$/, "$1");
}

function split(text: string): string[] {
  return text.toLowerCase().match(WORD) ?? [];
}

/** The stems that carry meaning, in order. */
export function wordsOf(text: string): string[] {
  return split(text)
    .filter((word) => !STOP_WORDS.has(word))
    .map((word) => stems.memo(word));
}

/** Korean compounds are spaced at will, so a Korean word is searched by its pairs of syllables. */
export function gramsOf(word: string): string[] {
  if (word.length < 3 || !isKorean(word)) return [word];
  return Array.from({ length: word.length - 1 }, (_, at) => word.slice(at, at + 2));
}

export function termsOf(text: string): Set<string> {
  return new Set(wordsOf(text).flatMap(gramsOf));
}

export function shared(some: ReadonlySet<string>, others: ReadonlySet<string>): string[] {
  return [...some].filter((term) => others.has(term));
}

/** The share of `part` that `whole` holds. */
export function coverage(part: ReadonlySet<string>, whole: ReadonlySet<string>): number {
  return part.size === 0 ? 0 : shared(part, whole).length / part.size;
}

function stemmed(text: string): string {
  return ` ${split(text)
    .map((word) => stems.memo(word))
    .join(" ")} `;
}

/** Tells whether the text holds a phrase, whatever its inflection or Korean spacing. */
export function phraseFinder(text: string): (phrase: string) => boolean {
  const english = stemmed(text);
  const unspaced = text.toLowerCase().replace(/\s/g, "");
  return (phrase) => {
    if (isKorean(phrase)) return unspaced.includes(phrase.replace(/\s/g, ""));
    // A booking is not a book.
    return english.includes(stemmed(phrase)) && (!/^\w+ing$/.test(phrase) || unspaced.includes(phrase));
  };
}
