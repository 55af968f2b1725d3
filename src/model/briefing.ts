import { recommendRoute } from "../advice/recommend/route.js";
import { libraryOf } from "../advice/retrieval.js";
import type { IssueText, Situation } from "../interview/advisor.js";
import type { Sources } from "../interview/model/assistant.js";
import { nearWords } from "../language/near-words.js";
import type { Line, Pitch } from "../pitch/document.js";
import { displayOf } from "../pitch/lines.js";
import type { Profile } from "../pitch/profile.js";
import type { PitchFile, SpecRepo } from "../spec-repo/spec-repo.js";

// What a model is told. `fit.ts` shortens it to the model's context.

const MAX_RELATED = 3;

export type Briefing = Readonly<Record<string, unknown>>;

export function briefIssue({ title, body }: IssueText): Briefing {
  return { issueTitle: title, issueBody: body };
}

export function briefSources({ issue, context, spec }: Sources): Briefing {
  return { ...briefIssue(issue), source: spec, confirmedContext: context.flatMap(({ points }) => points) };
}

export function briefLine(line: Line): string {
  return `${line.label} ${line.cells?.join(" | ") ?? displayOf(line)}`;
}

export function briefKeywords({ keywords }: Profile): Briefing {
  return { keywords: Object.fromEntries(keywords.map(({ token, meaning }) => [token, meaning])) };
}

/** The active pitches that are most like the issue, the closest first. */
export function closestPitches(issue: IssueText, repo: SpecRepo, count = MAX_RELATED): PitchFile[] {
  const text = `${issue.title} ${issue.body}`;
  const library = libraryOf(repo);
  const hits = [text, `${text} ${nearWords(text).join(" ")}`].flatMap((words) => library.search(words, count));
  const { related } = recommendRoute(issue, repo);
  // Words may match nothing, as when the issue is in another language.
  const files = [
    ...(related ? [related] : []),
    ...hits.map(({ file }) => file),
    ...library.active.slice(-count).reverse(),
  ];
  return [...new Set(files)].slice(0, count);
}

/** Only a review sees the stories of other pitches. Other calls get their rules, so that no story is copied. */
export function briefRelated(
  issue: IssueText,
  repo: SpecRepo,
  predecessor: string | undefined,
  isWhole = false,
): Briefing {
  const files = closestPitches(issue, repo, MAX_RELATED + 1).filter(({ path }) => path !== predecessor);
  const linesOf = (pitch: Pitch): string[] =>
    pitch.lines.filter(({ kind }) => isWhole || kind === "rule").map(displayOf);
  return {
    relatedPitches: files.slice(0, MAX_RELATED).map((file) => ({ path: file.path, lines: linesOf(file.document()) })),
  };
}

export function briefingOf(
  { issue, repo, domain, context, draft, predecessor, removedStories }: Situation,
  isReview = false,
): Briefing {
  return {
    ...briefSources({ issue, context }),
    domain,
    ...briefKeywords(draft.profile),
    ...briefRelated(issue, repo, predecessor, isReview),
    draft: draft.lines.map(briefLine),
    removedStories,
  };
}
