import { isDeepStrictEqual } from "node:util";
import type { Situation, Source } from "../../interview/advisor.js";
import { isKorean } from "../../language/ko/hangul.js";
import { cue, pattern } from "../../language/lexicon.js";
import { requestOf } from "../evidence.js";
import { headOf, isMute, withoutVehicle } from "../subject.js";
import { type Request, surfacesOf } from "../surface.js";
import { askedFor, wishedIn } from "./asked.js";
import { isOtherSense, isTweak, isUpkeep } from "./doubts.js";
import type { Kind, Playbook, Signs, Topic } from "./load.js";
import { phrasesOf } from "./phrases.js";

function onlyOne(kinds: readonly Signs[]): Signs | undefined {
  return new Set(kinds).size === 1 ? kinds[0] : undefined;
}

/** Whether the story, or else the issue, is about what the title asks for. Until there is a story, assume so. */
function isConfirmed({ title, story, body }: Request, { names, hints }: Signs): boolean {
  const [named, told, said] = [phrasesOf(title), phrasesOf(story), phrasesOf(body)];
  const further = hints.filter((hint) => said.has(hint) && !named.has(hint));
  return !story || [...names, ...hints].some(told.has) || (names.some(said.has) && further.length > 0);
}

/** For a title that says nothing: the only kind that both the issue and the story, if there is one, name. */
function toldOf(kinds: readonly Signs[], { body, story }: Request): Signs | undefined {
  const [asked, told] = [phrasesOf(body.replace(story, "").replace(pattern("<asPlace>", "g"), " ")), phrasesOf(story)];
  // Ignore short words, which often appear by chance.
  const isTelling = (phrase: string): boolean => phrase.length >= (isKorean(phrase) ? 4 : 8);
  return onlyOne(
    kinds.filter(
      ({ names, unless }) =>
        !unless.some(asked.has) && names.filter(isTelling).some(asked.has) && (!story || names.some(told.has)),
    ),
  );
}

/** The kind that the title asks for. Failing that, the one that the author wishes for and the title mentions. */
function narrowKind(request: Request, kinds: readonly Signs[]): Signs | undefined {
  const wished = wishedIn(request.story, kinds);
  if (isMute(request.title)) return toldOf(kinds, request) ?? onlyOne(wished);
  // A telling word, or a title that is nothing but a kind's name, needs no story to bear it out.
  const head = phrasesOf(headOf(request.title));
  const isPlain = ({ words }: Signs): boolean => words.some((word) => head.is(withoutVehicle(word)));
  const asked = askedFor(request, kinds).filter(
    (kind) => (kind.anywhere || isPlain(kind) || isConfirmed(request, kind)) && !isOtherSense(request, kind),
  );
  if (asked.length === 0) {
    const inTitle = phrasesOf(request.title);
    const mentioned = kinds.filter(({ names }) => names.some(inTitle.has));
    return onlyOne(wishedIn(request.body, mentioned).filter((kind) => isConfirmed(request, kind)));
  }
  return onlyOne(wished.length > 0 ? asked.filter((kind) => wished.includes(kind)) : asked);
}

/**
 * A kind that occurs on screens must be named in the title, and not as a place. For the others, and where the title
 * says nothing, the story counts too.
 */
function isNamed({ on, words, names }: Signs, { title, story }: Request): boolean {
  if (isMute(title) && words.some(phrasesOf(story.replace(pattern("<placeAfter> \\w+", "g"), " ")).has)) return true;
  const text = on.includes("screen") ? title.replace(pattern("<asPlace>", "g"), " ") : `${title}\n${story}`;
  // `--force` is a flag, whatever the language.
  return names.some(phrasesOf(text.replace(/(?<![\w-])--(?=[a-z])/, " flag ")).has);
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
  if (isUpkeep(request)) return undefined;
  const surfaces = surfacesOf(request);
  const meant = phrasesOf(`${request.title}\n${request.story}`);
  const inTitle = phrasesOf(request.title);
  const possible = kinds
    .filter((kind) => !kind.unless.some(meant.has) && (kind.with?.some(inTitle.has) ?? true))
    .filter(({ on }) => surfaces.length === 0 || surfaces.some((each) => on.includes(each)));
  const narrow = narrowKind(
    request,
    possible.filter(({ broad }) => !broad),
  );
  if (narrow && !isOtherSense(request, narrow)) return isTweak(request, narrow) ? undefined : narrow.read();
  return possible
    .filter(({ broad, on }) => broad && on.includes(surfaces[0] ?? "screen"))
    .find((kind) => isNamed(kind, request) && (kind.ambiguous.length === 0 || !isOtherSense(request, kind)))
    ?.read();
}

/** The topics that the title's subject names, in a sense that the request bears out, and then those that the story tells. */
export function topicsFor(request: Request, { topics }: Playbook): Topic[] {
  const { title, story, body } = request;
  if (cue("upkeep").test(title)) return [];
  const [inHead, inTitle, inStory] = [phrasesOf(headOf(title)), phrasesOf(title), phrasesOf(story)];
  const said = phrasesOf(`${title}\n${story}\n${body}`);
  const isAsked = (word: string): boolean => (word.includes(" ") ? inTitle : inHead).has(word);
  const possible = topics.filter(({ unless }) => !unless.some(inTitle.has));
  const named = possible.filter(({ words, hints }) => words.some(isAsked) && (hints?.some(said.has) ?? true));
  return [...new Set([...named, ...possible.filter(({ told }) => told.some(inStory.has))])];
}

export function sourceOf(kind: Kind | undefined): Source {
  return kind ? { kind: "playbook", name: kind.name } : { kind: "default" };
}
