import { SYLLABLE } from "../../language/ko/hangul.js";
import { cue, pattern, wordList } from "../../language/lexicon.js";
import { nearWords } from "../../language/near-words.js";
import { splitOutsideQuotes } from "../../language/punctuation.js";
import { sentencesOf } from "../../language/sentences.js";
import { gramsOf, isStopWord, phraseFinder, termsOf, wordsOf } from "../../language/words.js";
import type { Domain, PitchFile } from "../../spec-repo/spec-repo.js";
import type { Act, Listening } from "../acts.js";
import { openingOf, stockOf } from "../sentences/stock.js";
import { judge } from "../sentences/talk.js";

// "Update the rollback one", "it's new, put it with the billing stuff", "we need a domain called invoicing".

export type Route = Extract<Act, { do: "route" }>;

export const PITCH_VERBS = [
  ["split-from", "routeSplitFrom"],
  ["split", "routeSplit"],
  ["deprecate", "routeDeprecate"],
] as const;
export const FILE = /[^\s()<"'“‘]+\.md\b/i;
const NAME = "[\"'“‘]?([a-z][a-z0-9-]+)[\"'”’]?";
/** Where the name of a domain stands, the surest place first. */
const NAME_PLACES = [
  `<callingDomain> ${NAME}(?: ([a-z]+)(?=["'”’.!]|$))?`,
  `["'“‘]([a-z][a-z0-9-]+)(?: ([a-z]+))?["'”’]`,
  `(?<![\\w-])${NAME} ?<afterDomain>`,
  `(?<=<beforeDomain>:? (?:<indefinite> )?)${NAME}`,
  `(?<=<domainWord>.*\\. )${NAME}(?=\\.|$)`,
];
/** "A new one, sync" and "none of these, it is about sync". */
const LAST_NAME = [`(?:\\. |<aboutTopic> )(?!\\w+ly\\b)${NAME}\\.?$`];
const FIRST_NAME = [`^${NAME}\\.?$`];
const SURE_ASSENT = 0.9;
const CLAUSE_END = `[,;:] | [-—–] |[()]| <contrast> |(?<=<notThis>${SYLLABLE}?) (?![a-z])|(?<=<notThis>)(?<=${SYLLABLE}) |(?<!<negation>) (?=<notThis> [a-z])`;
const TALK = new Set(wordList("routeTalk").flatMap((word) => [word, ...wordsOf(word)]));
const TITLE_WEIGHT = 3;
/** For another word than the title has. */
const NEAR_TITLE_WEIGHT = 2;
/** Of a large repository, only the pitches whose text has most of the words are looked at closely. */
const MAX_COMPARED = 12;

export function isRouteTalk(word: string): boolean {
  return isStopWord(word) || stockOf(word) !== undefined || wordsOf(word).every((stem) => TALK.has(stem));
}

function holds(terms: ReadonlySet<string>, word: string): boolean {
  return gramsOf(word).some((gram) => terms.has(gram));
}

interface Named {
  readonly file: PitchFile;
  readonly score: number;
  /** How many words of its title were said. */
  readonly inTitle: number;
}

export function pitchNamed(
  { kept, words }: Said,
  { repo, options }: Pick<Listening, "repo" | "options">,
): Named | undefined {
  const near = wordsOf(nearWords(kept).join(" ")).filter((word) => !words.includes(word));
  const roughCount = ({ text, name }: PitchFile): number => {
    const lowered = `${name} ${text}`.toLowerCase();
    const head = lowered.slice(0, lowered.indexOf("\n## "));
    const roots = [...words, ...near].map((word) => gramsOf(word)[0]?.slice(0, 4) ?? "");
    return roots.reduce((sum, root) => sum + (head.includes(root) ? TITLE_WEIGHT : Number(lowered.includes(root))), 0);
  };
  const [best, second] = (repo?.pitches ?? [])
    .filter(({ deprecated }) => !deprecated)
    .map((file) => ({ file, count: roughCount(file) }))
    .sort((a, b) => b.count - a.count)
    .slice(0, MAX_COMPARED)
    .map(({ file }) => {
      const { title, lines } = file.document();
      const textOf = (...kinds: string[]): string =>
        lines.flatMap(({ kind, text }) => (kinds.includes(kind) ? text : [])).join(" ");
      const count = (text: string, said = words): number => said.filter(holds.bind(undefined, termsOf(text))).length;
      const inTitle = count(`${title} ${file.name.replace(/\.md$/, "")}`);
      const inBody =
        count(`${file.domain} ${textOf("story", "rule")}`) +
        count(textOf("story", "rule", "step", "background")) / 2 +
        NEAR_TITLE_WEIGHT * Math.min(1, count(title, near));
      // Between pitches that fit alike, the issue decides.
      const onMenu = inTitle + inBody > 0 && options.some((option) => option.endsWith(` ${file.path}`)) ? 0.25 : 0;
      return { file, inTitle, score: TITLE_WEIGHT * inTitle + inBody + onMenu };
    })
    .sort((a, b) => b.score - a.score);
  return best && best.score > (second?.score ?? 0) ? best : undefined;
}

/** The listed domain that the text names. Of several, the one that is said to be the place. */
export function domainNamed(text: string, domains: readonly Domain[]): string | undefined {
  const named = domains.map(({ id }) => id).filter(phraseFinder(text));
  const places = namesIn(text).flatMap((name) => named.filter(phraseFinder(name)));
  return places[0] ?? named.sort((a, b) => b.length - a.length)[0];
}

function domainDescribed(words: readonly string[], domains: readonly Domain[]): string | undefined {
  const [best, second] = domains
    .map(({ id, description }) => ({ id, count: words.filter(holds.bind(undefined, termsOf(description))).length }))
    .sort((a, b) => b.count - a.count);
  return best && best.count > (second?.count ?? 0) ? best.id : undefined;
}

/** Words that stand where the name of a domain would. */
function namesIn(text: string, places: readonly string[] = NAME_PLACES): string[] {
  return places
    .flatMap((place) => [...text.toLowerCase().matchAll(pattern(place, "g"))])
    .flatMap(([, first = "", second = ""]) =>
      isRouteTalk(first)
        ? []
        : isStopWord(second) || !second || cue("afterDomain").test(second) || cue("namingEnd").test(second)
          ? first
          : `${first}-${second}`,
    );
}

/** What a reply says, apart from what it turns down. */
interface Said {
  readonly kept: string;
  readonly refused: string;
  /** The words of `kept` that may describe a pitch or a domain. */
  readonly words: readonly string[];
}

export function saidIn(text: string): Said {
  const clauses = sentencesOf(text).flatMap((sentence) => splitOutsideQuotes(sentence, pattern(CLAUSE_END, "g")));
  // "Isn't this the late fees pitch?" turns nothing down.
  const isRefused = (clause: string): boolean => pattern("<notThis>|<notListed>").test(clause) && !clause.endsWith("?");
  const kept = clauses.filter((clause) => !isRefused(clause)).join(". ");
  const words = [...new Set(wordsOf(kept.replace(pattern(`<routeUpdate>${SYLLABLE}*`, "g"), " ")))];
  return { kept, refused: clauses.filter(isRefused).join(". "), words: words.filter((word) => !TALK.has(word)) };
}

function opensWithYes(text: string): boolean {
  const stock = stockOf(text) ?? openingOf(text)?.stock;
  return stock === "yes" || stock === "accept";
}

function newDomainIn({ kept, refused }: Said, domains: readonly Domain[]): Route | undefined {
  const isUnlisted = (name: string): boolean => !domains.some(({ id }) => wordsOf(id).join() === wordsOf(name).join());
  const isMissing = cue("notListed").test(refused);
  const isAsked = cue("routeNewDomain").test(kept) && (namesIn(kept).length === 0 || namesIn(kept).some(isUnlisted));
  const isCalled =
    pattern("<callingDomain>|<creating>").test(kept) &&
    !domainNamed(kept, domains) &&
    !pattern("<routeUpdate>|<routeExisting>").test(kept);
  const [name] = [...namesIn(kept), ...(isMissing ? [...namesIn(refused), ...namesIn(kept, LAST_NAME)] : [])].filter(
    isUnlisted,
  );
  const isMeant = isAsked || ((isMissing || isCalled) && name !== undefined) || (isMissing && !kept);
  return isMeant ? { do: "route", intent: "new-domain", subject: name ?? "" } : undefined;
}

function routeIn(text: string, listening: Listening): Route | { do: "decline" } | undefined {
  const domains = listening.repo?.domains.filter(({ id }) => !id.startsWith("_") || text.includes(id)) ?? [];
  const said = saidIn(text);
  const { kept, refused, words } = said;
  const inDomain = (subject: string): Route => ({ do: "route", intent: "new", subject });
  // Where there are no domains, a name can only be the first one's.
  const [first] = domains.length === 0 ? [...namesIn(kept), ...namesIn(kept, FIRST_NAME)] : [];
  const { role, odds } = judge(text, "route");
  const isAssent = odds.accept + odds.yes > SURE_ASSENT || opensWithYes(text);
  if (first && odds.accept < SURE_ASSENT) return inDomain(first);
  const founded = newDomainIn(said, domains);
  if (founded) return founded;

  const named = pitchNamed(said, listening);
  const path = FILE.exec(kept)?.[0] ?? named?.file.path;
  const onPitch = (intent: Route["intent"]): Route => ({ do: "route", intent, subject: path ?? "" });
  const isNew = cue("routeNew").test(kept.replace(pattern("<newLine>", "g"), ""));
  const [verb] = PITCH_VERBS.find(([, name]) => cue(name).test(kept)) ?? [];
  if (verb && !isNew) return onPitch(verb);

  const listed = domainNamed(kept, domains);
  if (listed && cue("domainWord").test(kept) && !cue("routeUpdate").test(kept) && !named?.inTitle)
    return inDomain(listed);
  const isPlaced = listed !== undefined && cue("routeUnder").test(kept);
  const isOld =
    pattern("<routeUpdate>|<routeExisting>(?! (?:\\S+ )?<domainWord>)").test(kept) || cue("routeNew").test(refused);
  // "Yes, that's the right one" is about the recommendation.
  if (isAssent && !isNew && !listed && !named?.inTitle && !cue("routeUpdate").test(kept)) return undefined;
  // A pitch that is described and not found is not guessed from the menu.
  const isLost = !path && words.length > 1 && listening.options[0]?.startsWith("new");
  if (isOld && !isNew && (path || !isPlaced)) return isLost ? { do: "decline" } : onPitch("update");
  const isApart = isNew || pattern("<routeUpdate>|<routeExisting>|<routeApart>").test(refused);
  const isSomewhere = cue("routeUnder").test(kept);
  const namesPitch = named !== undefined && named.inTitle > Number(listed !== undefined);
  if (namesPitch && !isApart && !isPlaced && (isSomewhere || named.inTitle * 2 >= words.length))
    return onPitch("update");
  if (listed || !(isApart || isSomewhere)) return listed ? inDomain(listed) : undefined;
  const isTalk = !isNew && role === "aside" && !pattern("^<routeUnder>|<placing>").test(kept);
  const [unlisted] =
    isSomewhere && !isTalk ? namesIn(kept) : isNew && words.length === 1 ? namesIn(kept, LAST_NAME) : [];
  const place = domainDescribed(words, domains) ?? (namesPitch ? named.file.domain : unlisted);
  return place || isApart ? inDomain(place ?? "") : undefined;
}

/** A yes that names no other route, and has no reservation, takes the recommended one. */
export function readProseRoute(text: string, listening: Listening): Act | undefined {
  const said = text.replace(pattern(",? ?<noObjection>", "g"), "");
  const route = routeIn(said, listening);
  const isPlainYes = opensWithYes(said) && !pattern("<negation>|<contrast>|<hold>|\\?").test(said);
  return route ?? (isPlainYes ? { do: "accept" } : undefined);
}
