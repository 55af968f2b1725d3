import { isDeepStrictEqual } from "node:util";
import type { Situation, Source } from "../../interview/advisor.js";
import { isKorean } from "../../language/ko/hangul.js";
import { pattern, wordList } from "../../language/lexicon.js";
import { requestOf } from "../evidence.js";
import { headOf, isMute, withoutVehicle } from "../subject.js";
import { type Request, surfacesOf } from "../surface.js";
import type { Kind, Playbook, Signs } from "./load.js";
import { phrasesOf } from "./phrases.js";

const WEIGHT = { asked: 6, mentioned: 1, storyWord: 3, storyHint: 2, body: 1 };
const MAX_HINTS = 4;
/** A Korean title names its feature in its last words. */
const NAME_WORDS = 4;
/** The score needed to match. The title alone does not reach it, and without the title nearly every other sign is needed. */
const SURE = 8;
const CLEAR_LEAD = 2;

/** Whether the title opens with a verb, as "Pin note" does when the text says "a note". "Bookmark browser" does not. */
function opensWithVerb(head: string, text: string): boolean {
  const words = head.split(" ");
  const said = phrasesOf(text);
  const isNoun = (noun: string): boolean => wordList("determiner").some((word) => said.has(`${word} ${noun}`));
  if (pattern("^\\S+ <partOfFeature>").test(head) || (words.length > 1 && isNoun(`${words[0]} ${words[1]}`)))
    return false;
  return (
    pattern("^\\S+ (?:<determiner>|(?:\\w+s )?<placeOrManner>)|s$|^\\S+$").test(head) || words.slice(1).some(isNoun)
  );
}

/**
 * The kinds that a title asks for, and does not only mention. One word has to stand where the feature's name does:
 * "sort bookmarks" and "bookmark sorting" ask for sorting, and "hide bookmarks" and "bookmark icon" for neither.
 */
function askedFor({ title, body }: Request, kinds: readonly Signs[]): Signs[] {
  const head = headOf(title);
  const name = isKorean(head) ? head.split(" ").slice(-NAME_WORDS).join(" ") : head;
  const [inTitle, inHead] = [phrasesOf(title), phrasesOf(name)];
  const found = kinds.flatMap((kind) => kind.words.filter(inTitle.has).map((phrase) => ({ kind, phrase })));
  const whole = found.filter(({ kind, phrase }) =>
    found.every(
      (other) => other.kind === kind || other.phrase.length <= phrase.length || !phrasesOf(other.phrase).has(phrase),
    ),
  );
  const opensWithTweak = pattern("^<tweakVerb>").test(head);
  const first = whole.filter(
    ({ phrase }) => inHead.opensWith(phrase) && (phrase.includes(" ") || opensWithVerb(head, body)),
  );
  // "Send an invoice" asks for invoicing, but "Download an invoice" does not.
  const actsOnIt = opensWithTweak || pattern("^(?!<makingVerb>)\\w+ <determiner> ").test(head);
  const last = whole.filter(({ phrase }) => !actsOnIt && inHead.endsWith(withoutVehicle(phrase)));
  // In "back-in-stock alerts", it only says which alerts.
  const isOfHead = (phrase: string): boolean => inHead.has(phrase) && !pattern("^<placeAfter>|^out ").test(phrase);
  // A phrase such as "import from" or "to the clipboard" may extend beyond the title's subject.
  const longer = whole.filter(
    ({ phrase }) =>
      !opensWithTweak && phrase.includes(" ") && (isOfHead(phrase) || pattern("<placeAfter>$|^to ").test(phrase)),
  );
  // A plural at the end, or a noun after an article, is what the verb acts on.
  const isOrder = pattern("s$| <determiner> ").test(head) || first.some(({ phrase }) => phrase.includes(" "));
  // "Change notification via webhook" asks for a webhook.
  const means = whole.filter(({ phrase }) =>
    phrasesOf(pattern("<byMeansOf> (.*)").exec(title)?.[1] ?? "").opensWith(phrase),
  );
  const inTurn = isOrder ? [first, last, longer, means] : [last, first, longer, means];
  return (inTurn.find((each) => each.length > 0) ?? []).map(({ kind }) => kind);
}

function surestOf(kinds: readonly Signs[], asked: readonly Signs[], request: Request): Signs | undefined {
  const [title, story, body] = [phrasesOf(request.title), phrasesOf(request.story), phrasesOf(request.body)];
  function weigh(kind: Signs): number {
    const { words, hints } = kind;
    const inTitle = asked.includes(kind) ? WEIGHT.asked : words.some(title.has) ? WEIGHT.mentioned : 0;
    const inStory = words.some(story.has) ? WEIGHT.storyWord : hints.some(story.has) ? WEIGHT.storyHint : 0;
    const further = hints.filter((hint) => !title.has(hint) && !words.includes(hint) && body.has(hint));
    // Until there is a story, assume that it will support the title.
    const told = request.story ? inStory : WEIGHT.storyHint;
    return inTitle + told + (words.some(body.has) ? WEIGHT.body : 0) + Math.min(MAX_HINTS, further.length);
  }
  const [best, second] = kinds.map((kind) => ({ kind, score: weigh(kind) })).sort((a, b) => b.score - a.score);
  return best && best.score >= SURE && best.score - (second?.score ?? 0) >= CLEAR_LEAD ? best.kind : undefined;
}

/** For a title that says nothing: the only kind that both the issue and the story, if there is one, name. */
function toldOf(kinds: readonly Signs[], { body, story }: Request): Signs | undefined {
  const [asked, told] = [phrasesOf(body.replace(story, "").replace(pattern("<asPlace>", "g"), " ")), phrasesOf(story)];
  // Ignore short words, which often appear by chance.
  const isTelling = (phrase: string): boolean => phrase.length >= (isKorean(phrase) ? 4 : 8);
  const named = kinds.filter(
    ({ words, unless }) =>
      !unless.some(asked.has) && words.filter(isTelling).some(asked.has) && (!story || words.some(told.has)),
  );
  return named.length === 1 ? named[0] : undefined;
}

/** Whether the request only limits or adjusts an existing feature, which the kind's lines would not suit. */
function isTweak({ title }: Request, { words, hints }: Signs): boolean {
  // "Cancel a scheduled message" does no scheduling.
  const [, verb = "", object = ""] =
    pattern("^(?!<makingVerb>)(\\w+) <determiner> (\\w+ed .+)").exec(headOf(title)) ?? [];
  if (words.some(phrasesOf(object).has) && !words.some(phrasesOf(verb).has)) return true;
  const own = phrasesOf([...words, ...hints].join("\n"));
  return (title.match(pattern("<adjustment>", "g")) ?? []).some((word) => !own.has(word));
}

/** A kind that occurs on screens must be named in the title. For the others, the story counts too. */
function isNamed({ on, words }: Signs, { title, story }: Request): boolean {
  const text = on.includes("screen") ? title : `${title}\n${story}`;
  // `--force` is a flag, whatever the language.
  return words.some(phrasesOf(text.replace(/(?<![\w-])--(?=[a-z])/, " flag ")).has);
}

/** A turn asks several times, and most turns ask what the one before did. */
const latest = new WeakMap<Playbook, { request: Request; kind?: Kind }>();

/** The one kind of feature that the request is surely about. */
export function kindOf(situation: Situation, playbook: Playbook): Kind | undefined {
  const [request, known] = [requestOf(situation), latest.get(playbook)];
  if (known && isDeepStrictEqual(known.request, request)) return known.kind;
  const kind = findKind(request, playbook);
  latest.set(playbook, { request, kind });
  return kind;
}

function findKind(request: Request, { kinds }: Playbook): Kind | undefined {
  const surfaces = surfacesOf(request);
  const meant = phrasesOf(`${request.title}\n${request.story}`);
  const possible = kinds.filter(
    ({ on, unless }) =>
      !unless.some(meant.has) && (surfaces.length === 0 || surfaces.some((each) => on.includes(each))),
  );
  const narrow = possible.filter(({ broad }) => !broad);
  const sure = isMute(request.title) ? toldOf(narrow, request) : surestOf(narrow, askedFor(request, narrow), request);
  if (sure && isTweak(request, sure)) return undefined;
  return (
    sure ?? possible.find((kind) => kind.broad && kind.on.includes(surfaces[0] ?? "screen") && isNamed(kind, request))
  )?.read();
}

export function sourceOf(kind: Kind | undefined): Source {
  return kind ? { kind: "playbook", name: kind.name } : { kind: "default" };
}
