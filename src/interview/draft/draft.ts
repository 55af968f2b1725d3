import { createHash } from "node:crypto";
import type { Line, Pitch } from "../../pitch/document.js";
import { startPitch } from "../../pitch/edit/skeleton.js";
import { parsePitch } from "../../pitch/parse/parse.js";
import type { Situation } from "../advisor.js";
import { issueTextOf } from "../issue-text.js";
import { type Draft, freshDraft, type Origin } from "../state.js";
import { routeOf, type Turn } from "../turn.js";

const prints = new WeakMap<Line, string>();

/** Names a line by what it says, since labels shift when lines come and go. */
export function fingerprint(line: Line): string {
  const print =
    prints.get(line) ?? createHash("sha256").update(`${line.token}\n${line.text}`).digest("base64url").slice(0, 7);
  prints.set(line, print);
  return print;
}

export function blankDraft(turn: Turn): Draft {
  const { profile, template } = turn.repo;
  const domain = turn.state.route?.domain || "new";
  return freshDraft(startPitch({ profile, template, title: issueTextOf(turn).title, domain }));
}

/** The draft under discussion, unless there is none that may be changed. */
export function editableDraft({ state }: Turn): Draft | undefined {
  const draft = state.drafts[state.currentDraft];
  return draft?.isCarried ? undefined : draft;
}

export function draftOf({ state }: Turn): Draft {
  const draft = state.drafts[state.currentDraft];
  if (!draft) throw new Error("There is no draft yet");
  return draft;
}

export function pitchOf(turn: Turn, draft: Draft = draftOf(turn)): Pitch {
  return parsePitch(draft.text, turn.repo.profile);
}

export function isSettled(turn: Turn, id: string): boolean {
  return draftOf(turn).settled.includes(id);
}

/** The pitch that a draft supersedes. */
export function predecessorOf(turn: Turn, draft: Draft = draftOf(turn)): Pitch | undefined {
  const { drafts, route } = turn.state;
  const text = draft.basedOn === undefined ? route?.target?.text : drafts[draft.basedOn]?.text;
  return text === undefined ? undefined : parsePitch(text, turn.repo.profile);
}

/** The lines that this interview wrote: all of a new pitch, and what an update changed. */
export function newLinesOf(turn: Turn, draft: Draft = draftOf(turn)): Line[] {
  const inherited = new Set(predecessorOf(turn, draft)?.lines.map(fingerprint));
  return pitchOf(turn, draft).lines.filter((line) => !inherited.has(fingerprint(line)));
}

/** Finds each line's origin. Lines that say the same are taken to stand in the order in which they were written. */
export function originsOf(turn: Turn, draft: Draft = draftOf(turn)): Map<Line, Origin> {
  const byPrint = new Map<string, Origin[]>();
  for (const origin of turn.state.origins) {
    for (const print of origin.lines) byPrint.set(print, [...(byPrint.get(print) ?? []), origin]);
  }
  const origins = new Map<Line, Origin>();
  for (const line of pitchOf(turn, draft).lines.toReversed()) {
    const earlier = byPrint.get(fingerprint(line)) ?? [];
    const origin = earlier.length > 1 ? earlier.pop() : earlier[0];
    if (origin) origins.set(line, origin);
  }
  return origins;
}

export function situationOf(turn: Turn): Situation {
  const { domain, target } = routeOf(turn);
  const { repo, state } = turn;
  return {
    issue: issueTextOf(turn),
    repo,
    domain,
    draft: pitchOf(turn),
    context: state.context,
    predecessor: target?.path,
    previous: predecessorOf(turn),
    raised: [...(state.model?.leftOpen ?? []), ...draftOf(turn).review.map(({ finding }) => finding.text)],
    removedStories: state.model?.removedStories,
  };
}
