import { LRUCache } from "lru-cache";
import type { IssueText, RouteAdvice } from "../../interview/advisor.js";
import { areasOf } from "../../language/areas.js";
import { SYLLABLE } from "../../language/ko/hangul.js";
import { type Cue, cue, pattern, wordList } from "../../language/lexicon.js";
import { nearWords } from "../../language/near-words.js";
import { coverage, shared, termsOf, wordsOf } from "../../language/words.js";
import { readRequest } from "../../reading/documents/updates/requested-edits.js";
import { type Request, requestOf } from "../../reading/documents/updates/requests.js";
import type { PitchFile, SpecRepo } from "../../spec-repo/spec-repo.js";
import { digest } from "../../text/digest.js";
import { type Hit, libraryOf } from "../retrieval.js";
import { subjectOf } from "../review/check.js";
import { changeScore } from "./change-signs.js";

/** This many pitches are parsed and compared rule by rule. */
const MAX_COMPARED = 4;
/** A pitch that is less close than this share of the closest is not the one to change. */
const MIN_SHARE = 0.8;
const RETRIEVAL_WEIGHT = 2;
const ABOUT_A_PITCH = new Set(wordList("aboutPitch").flatMap(wordsOf));

interface Candidate extends Hit {
  /** How well the pitch and its best rule fit the issue, to rank pitches by. */
  readonly closeness: number;
  readonly change: number;
}

/** "Remove the cart hold" is about the pitch; "Remove an item from the cart hold" is a feature. */
function asksOnly(verb: Cue, title: string, { file, title: pitchTitle }: Hit): boolean {
  if (!cue(verb).test(title) || cue(verb).test(pitchTitle)) return false;
  const own = termsOf(`${pitchTitle} ${file.path}`);
  const rest = title.replace(pattern(`<${verb}>${SYLLABLE}*`, "g"), " ");
  const isNamed = title.includes(file.name) || coverage(termsOf(pitchTitle), termsOf(title)) > 0.5;
  return isNamed && wordsOf(rest).every((word) => ABOUT_A_PITCH.has(word) || coverage(termsOf(word), own) >= 0.5);
}

function candidatesFor(request: Request, repo: SpecRepo): Candidate[] {
  const library = libraryOf(repo);
  const near = `${request.text} ${nearWords(request.text).join(" ")}`;
  const found = [...library.search(request.text, MAX_COMPARED), ...library.search(near, MAX_COMPARED)];
  const scoreOf = ({ file }: Hit): number => found.reduce((sum, hit) => sum + (hit.file === file ? hit.score : 0), 0);
  const top = Math.max(...found.map(scoreOf));
  return found
    .filter(({ file }, at) => found.findIndex((other) => other.file === file) === at)
    .map((hit) => {
      const pitch = hit.file.document();
      const { fits, edits } = readRequest(request, pitch);
      const closeness =
        (RETRIEVAL_WEIGHT * scoreOf(hit)) / top +
        (fits[0]?.score ?? 0) +
        Number(edits.length > 0) +
        fits.filter(({ namesValue }) => namesValue).slice(0, 2).length;
      return { ...hit, closeness, change: changeScore({ request, pitch, fits, edits }) };
    })
    .sort((a, b) => b.closeness - a.closeness);
}

function bestDomain(request: Request, title: string, repo: SpecRepo, hits: readonly Hit[]): string | undefined {
  const [inTitle, asked] = [subjectOf(title), subjectOf(request.text)];
  const [area] = areasOf(title, request.text);
  const reserved = repo.profile.domains.reserved.map(({ id }) => id);
  const top = Math.max(...hits.map(({ score }) => score));
  const described = repo.domains.map(({ id, description }) => termsOf(`${id} ${description}`));
  // A word of the title that only one domain is described by, even if it names a person or the product.
  const telling = new Set(
    [...termsOf(title)].filter((term) => described.filter((about) => about.has(term)).length === 1),
  );
  const scores = repo.domains
    .filter(({ id }) => !reserved.includes(id) || hits.some(({ file }) => file.domain === id))
    .map(({ id, description }) => {
      const about = termsOf(`${id} ${description}`);
      const hit = hits.find(({ file }) => file.domain === id);
      const inPitch = hit ? (Math.min(shared(asked, termsOf(hit.file.text)).length, 4) * hit.score) / top : 0;
      const isOfArea = area !== undefined && areasOf(`${id} ${description}`, "").includes(area);
      return {
        id,
        score:
          3 * shared(inTitle, about).length +
          2 * shared(telling, about).length +
          shared(asked, about).length +
          2 * Number(isOfArea) +
          inPitch,
      };
    });
  // One word that a pitch happens to have is no reason, unless there is no other domain.
  return scores.filter(({ score }) => score > Number(scores.length > 1)).sort((a, b) => b.score - a.score)[0]?.id;
}

/** The advice is needed to ask the question, to read its answer, and to brief a model. */
const recent = new WeakMap<SpecRepo, LRUCache<string, RouteAdvice>>();

export function recommendRoute(issue: IssueText, repo: SpecRepo): RouteAdvice {
  const known = recent.get(repo) ?? new LRUCache<string, RouteAdvice>({ max: 32 });
  const key = digest([issue.title, issue.body]);
  const advice = known.get(key) ?? findRoute(issue, repo);
  recent.set(repo, known.set(key, advice));
  return advice;
}

function findRoute(issue: IssueText, repo: SpecRepo): RouteAdvice {
  const request = requestOf(issue);
  const candidates = candidatesFor(request, repo);
  const actOn = (file: PitchFile, intent: RouteAdvice["intent"]): RouteAdvice => ({
    domain: file.domain,
    related: file,
    intent,
  });
  for (const hit of candidates) {
    if (asksOnly("asksWithdrawal", issue.title, hit)) return actOn(hit.file, "deprecate");
    if (asksOnly("asksSplit", issue.title, hit)) return actOn(hit.file, "split");
  }
  const cited = libraryOf(repo).active.find(({ name }) => `${issue.title} ${issue.body}`.includes(name));
  if (cited && pattern("<altering>|<routeUpdate>|<contrasting>|->|→").test(request.text)) return actOn(cited, "update");
  const [closest] = candidates;
  const [owner] = candidates
    .filter(({ closeness, change }) => change > 0 && closeness >= MIN_SHARE * (closest?.closeness ?? 0))
    .sort((a, b) => b.closeness + b.change / 2 - a.closeness - a.change / 2);
  if (owner) return actOn(owner.file, "update");
  return { domain: bestDomain(request, issue.title, repo, candidates), related: cited ?? closest?.file, intent: "new" };
}
