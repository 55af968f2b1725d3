import type { IssueText, RouteAdvice } from "../../interview/advisor.js";
import { cue } from "../../language/cues.js";
import { coverage, shared, termsOf, wordsOf } from "../../language/words.js";
import type { PitchFile, SpecRepo } from "../../spec-repo/spec-repo.js";
import { openingOf } from "../evidence.js";
import type { Playbook } from "../playbook/load.js";
import { matchKind } from "../playbook/match.js";
import { type Hit, libraryOf } from "../retrieval.js";
import { ACTOR_WORDS } from "../voice.js";
import { spelledOutChanges } from "./changes.js";

const WITHDRAW = cue(
  "deprecate|retire|withdraw|sunset|discontinue|remove|drop|kill|end|stop(?: offering)?|no longer(?: offer)?",
  "폐기|폐지|종료|중단|철회|제거|없애",
);
const SPLIT = cue("split(?: up)?|break (?:up|down)|divide", "분할|분리|쪼개|나누");
const ADJUST = cue(
  "shorten|lengthen|extend|increase|decrease|reduce|raise|lower|double|halve|shorter|longer",
  "단축|연장|늘[리려린]|줄[이여인]|상향|하향|축소|확대",
);
const REVISE = cue("change|update|revise|amend|adjust|correct", "변경|수정|개정|조정|바꾸|바꿔");
const ABOUT_A_PITCH = new Set(
  wordsOf("pitch prd spec feature smaller parts two three rules md 피치 문서 기능 스펙 기획서 정책 서비스 제공 요청"),
);

function topicTerms(text: string): Set<string> {
  return termsOf(
    wordsOf(text)
      .filter((word) => !ACTOR_WORDS.has(word))
      .join(" "),
  );
}

/** "Remove the cart hold" is about the pitch; "Remove an item from the cart hold" is a feature. */
function isOnlyAbout(title: string, verb: RegExp, { file, title: pitchTitle }: Hit): boolean {
  if (!verb.test(title) || verb.test(pitchTitle)) return false;
  const own = termsOf(`${pitchTitle} ${file.path}`);
  const rest = title.replace(new RegExp(`(?:${verb.source})[가-힣]*`, "gi"), " ");
  return wordsOf(rest).every((word) => ABOUT_A_PITCH.has(word) || coverage(termsOf(word), own) >= 0.5);
}

/** "Cart hold: 10 minutes" says nothing that the pitch does not, except for one number. */
function isOnlyAValue(issue: IssueText, { file }: Hit): boolean {
  const subject = topicTerms(
    issue.title.replace(/\d\S*(?: (?:min|sec|hour|hr|day)\w*)?|too \w+|시간|기간|해 ?주세요/g, " "),
  );
  return (
    subject.size > 0 && coverage(subject, termsOf(file.text)) === 1 && spelledOutChanges(issue, file.text).length > 0
  );
}

function intentFor(issue: IssueText, hit: Hit): RouteAdvice["intent"] {
  const text = `${issue.title}\n${openingOf(issue)}`;
  const isNamed = text.includes(hit.file.name);
  const named = isNamed ? 1 : coverage(termsOf(hit.title), termsOf(issue.title));
  if (named > 0.5 && isOnlyAbout(issue.title, WITHDRAW, hit)) return "deprecate";
  if (named > 0.5 && isOnlyAbout(issue.title, SPLIT, hit)) return "split";
  if (named > 0.5 && (ADJUST.test(issue.title) || isOnlyAbout(issue.title, REVISE, hit))) return "update";
  if (isOnlyAValue(issue, hit)) return "update";
  const isAChange = ADJUST.test(text) || REVISE.test(text) || /→|->|instead of/.test(text);
  if (!isAChange) return "new";
  return isNamed || spelledOutChanges(issue, hit.file.text).length > 0 ? "update" : "new";
}

function isClose(issue: IssueText, hit: Hit): boolean {
  const text = `${issue.title}\n${openingOf(issue)}`;
  const [asked, title] = [topicTerms(issue.title), topicTerms(hit.title)];
  if (text.includes(hit.file.name) || coverage(title, asked) > 0.5 || isOnlyAValue(issue, hit)) return true;
  if (title.size > 1 && coverage(title, topicTerms(text)) === 1) return true;
  const held = shared(asked, termsOf(hit.file.text)).length;
  return held >= 2 && (held / asked.size >= 0.75 || spelledOutChanges(issue, hit.file.text).length > 0);
}

function bestDomain(issue: IssueText, repo: SpecRepo, playbook: Playbook, hits: readonly Hit[]): string | undefined {
  const [title, body] = [topicTerms(issue.title), topicTerms(openingOf(issue))];
  const asked = new Set([...title, ...body]);
  const kind = matchKind(playbook, issue.title, `${issue.title}\n${openingOf(issue)}`);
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
  const text = `${issue.title}\n${openingOf(issue)}`;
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
