import type { IssueText, RouteAdvice } from "../../interview/advisor.js";
import { SYLLABLE } from "../../language/ko/hangul.js";
import { type Cue, cue, pattern, sourceOf, wordList } from "../../language/lexicon.js";
import { coverage, shared, termsOf, wordsOf } from "../../language/words.js";
import type { PitchFile, SpecRepo } from "../../spec-repo/spec-repo.js";
import { openingOf } from "../evidence.js";
import type { Playbook } from "../playbook/load.js";
import { matchKind } from "../playbook/match.js";
import { type Hit, libraryOf } from "../retrieval.js";
import { keyWordsOf } from "../review/check.js";
import { spelledOutChanges } from "./changes.js";

const VALUE = new RegExp(`\\d\\S*|${sourceOf("valueTalk")}`, "g");
const ABOUT_A_PITCH = new Set(wordList("pitchTalk").flatMap(wordsOf));

const textOf = (issue: IssueText): string => `${issue.title}\n${openingOf(issue)}`;
const topicTerms = (text: string): Set<string> => termsOf([...keyWordsOf(text)].join());

/** "Remove the cart hold" is about the pitch; "Remove an item from the cart hold" is a feature. */
function isOnlyAbout(title: string, verb: Cue, { file, title: pitchTitle }: Hit): boolean {
  if (!cue(verb).test(title) || cue(verb).test(pitchTitle)) return false;
  const own = termsOf(`${pitchTitle} ${file.path}`);
  const rest = title.replace(pattern(`<${verb}>${SYLLABLE}*`, "g"), " ");
  return wordsOf(rest).every((word) => ABOUT_A_PITCH.has(word) || coverage(termsOf(word), own) >= 0.5);
}

/** "Cart hold: 10 minutes" says nothing that the pitch does not, except for one number. */
function isOnlyAValue(issue: IssueText, { file }: Hit): boolean {
  const subject = topicTerms(issue.title.replace(VALUE, " "));
  return (
    subject.size > 0 &&
    coverage(subject, termsOf(file.text)) === 1 &&
    spelledOutChanges(issue, file.document()).length > 0
  );
}

function intentFor(issue: IssueText, hit: Hit): RouteAdvice["intent"] {
  const text = textOf(issue);
  const isNamed = text.includes(hit.file.name);
  const named = isNamed ? 1 : coverage(termsOf(hit.title), termsOf(issue.title));
  if (named > 0.5 && isOnlyAbout(issue.title, "withdrawVerb", hit)) return "deprecate";
  if (named > 0.5 && isOnlyAbout(issue.title, "splitVerb", hit)) return "split";
  if (named > 0.5 && (cue("adjustVerb").test(issue.title) || isOnlyAbout(issue.title, "reviseVerb", hit)))
    return "update";
  if (isOnlyAValue(issue, hit)) return "update";
  const isAChange = cue("adjustVerb").test(text) || cue("reviseVerb").test(text) || /→|->|instead of/.test(text);
  if (!isAChange) return "new";
  return isNamed || spelledOutChanges(issue, hit.file.document()).length > 0 ? "update" : "new";
}

function isClose(issue: IssueText, hit: Hit): boolean {
  const text = textOf(issue);
  const [asked, title] = [topicTerms(issue.title), topicTerms(hit.title)];
  if (text.includes(hit.file.name) || coverage(title, asked) > 0.5 || isOnlyAValue(issue, hit)) return true;
  if (title.size > 1 && coverage(title, topicTerms(text)) === 1) return true;
  const held = shared(asked, termsOf(hit.file.text)).length;
  return held >= 2 && (held / asked.size >= 0.75 || spelledOutChanges(issue, hit.file.document()).length > 0);
}

function bestDomain(issue: IssueText, repo: SpecRepo, playbook: Playbook, hits: readonly Hit[]): string | undefined {
  const [title, body] = [topicTerms(issue.title), topicTerms(openingOf(issue))];
  const asked = new Set([...title, ...body]);
  const kind = matchKind(playbook, issue.title, textOf(issue));
  const kindTerms = termsOf(kind ? `${kind.id} ${kind.name}` : "");
  const reserved = repo.profile.domains.reserved.map(({ id }) => id);
  const scores = repo.domains
    .filter(({ id }) => !reserved.includes(id) || hits.some(({ file }) => file.domain === id))
    .map(({ id, description }) => {
      const about = termsOf(`${id} ${description}`);
      const hit = hits.find(({ file }) => file.domain === id);
      const inPitch = hit ? shared(asked, termsOf(hit.file.text)).length : 0;
      const described =
        3 * shared(title, about).length + shared(body, about).length + 2 * shared(kindTerms, about).length;
      return { id, score: described + (hit ? (Math.min(inPitch, 4) * hit.score) / (hits[0]?.score ?? 1) : 0) };
    });
  return scores.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)[0]?.id;
}

function hitsFor(issue: IssueText, repo: SpecRepo): Hit[] {
  const library = libraryOf(repo);
  const text = textOf(issue);
  const byTitle = library.search(issue.title, 3);
  const hits = library.search(text, 8);
  const best = hits[0]?.score ?? 1;
  const cited = (file: PitchFile): Hit => ({ file, title: file.document().title, score: best });
  const named = library.active.filter(({ name }) => text.includes(name)).slice(0, 1);
  return [...named.map(cited), ...hits, ...byTitle.map((hit) => ({ ...hit, score: Math.min(hit.score, best) }))];
}

export function recommendRoute(issue: IssueText, repo: SpecRepo, playbook: Playbook): RouteAdvice {
  const hits = hitsFor(issue, repo);
  const close = hits.filter((hit) => isClose(issue, hit)).map((hit) => ({ hit, intent: intentFor(issue, hit) }));
  const { hit, intent = "new" } = close.find((each) => each.intent !== "new") ?? close[0] ?? {};
  if (hit && intent !== "new") return { domain: hit.file.domain, related: hit.file, intent };
  return { domain: bestDomain(issue, repo, playbook, hits), related: hit?.file, intent };
}
