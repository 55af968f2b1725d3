import type { IssueText, Situation } from "../interview/advisor.js";
import type { Line } from "../pitch/document.js";
import type { PitchFile } from "../spec-repo/spec-repo.js";
import { clip } from "../text/escape.js";

// Characters of JSON. Together they stay under a call's cap.
const ISSUE_ROOM = 6000;
const CONTEXT_ROOM = 8000;
const DRAFT_ROOM = 40_000;
const RELATED_ROOM = 4000;

export type Briefing = Readonly<Record<string, unknown>>;

/** What a model is told about the interview so far. */
export function briefingOf({ issue, domain, context, draft }: Situation, related: PitchFile | undefined): Briefing {
  const points = context.flatMap((summary) => summary.points);
  // Rules only: a pitch of any size is a source of facts, but a large one must not become a model of structure.
  const rules = related?.document().lines.filter((line) => line.kind === "rule") ?? [];
  return {
    issue: briefIssue(issue),
    domain,
    confirmedContext: asManyAsFit(points, CONTEXT_ROOM),
    draft: asManyAsFit(draft.lines.map(briefLine), DRAFT_ROOM),
    keywords: draft.profile.keywords.map(({ token, meaning }) => ({ token, meaning })),
    activePitch: related && { path: related.path, rules: asManyAsFit(rules.map(briefRule), RELATED_ROOM) },
  };
}

export function briefIssue({ title, body }: IssueText): IssueText {
  return { title, body: clip(body, ISSUE_ROOM) };
}

export function asManyAsFit<Item>(items: readonly Item[], room: number): Item[] {
  let used = 0;
  return items.filter((item) => {
    used += JSON.stringify(item).length + 1;
    return used <= room;
  });
}

function briefLine({ label, kind, phase, token, text }: Line): Record<string, string> {
  return { label, kind: token ?? phase ?? kind, text };
}

function briefRule({ token, text }: Line): string {
  return `[${token}] ${text}`;
}
