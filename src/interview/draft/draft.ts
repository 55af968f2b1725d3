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

/** Every change to a draft goes through here, so that each line's origin is on record. */
export function writeDraft(turn: Turn, change: (pitch: Pitch) => string, how: Origin["how"] = turn.origin.how): void {
  const before = pitchOf(turn);
  draftOf(turn).text = change(before);
  const lines = pitchOf(turn).lines.map(fingerprint);
  for (const known of before.lines.map(fingerprint)) if (lines.includes(known)) lines.splice(lines.indexOf(known), 1);
  if (lines.length === 0) return;
  const { login, commentId } = how === "issue" ? { login: turn.world.issue.author, commentId: 0 } : turn.speaker;
  turn.state.origins.push({ how, by: login, commentId, question: turn.origin.question, lines });
}

/** Lines that say the same are taken to stand in the order in which they were written. */
export function originOf(turn: Turn, line: Line, draft: Draft = draftOf(turn)): Origin | undefined {
  const print = fingerprint(line);
  const origins = turn.state.origins.flatMap((origin) =>
    origin.lines.filter((other) => other === print).map(() => origin),
  );
  const later = pitchOf(turn, draft).lines.filter((other) => other.start > line.start && fingerprint(other) === print);
  return origins.at(-1 - later.length) ?? origins[0];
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
  };
}
