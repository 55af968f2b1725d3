import type { Line } from "../../pitch/document.js";
import { unresolvedLines } from "../../pitch/gate/guards.js";
import { lineAt } from "../../pitch/lines.js";
import { clip } from "../../text/escape.js";
import { draftOf, fingerprint, newLinesOf, originsOf, pitchOf, situationOf } from "../draft/draft.js";
import { type Finding, groupAlike, isContradiction, type ReviewItem } from "../findings.js";
import { modelStateOf } from "../model/marks.js";
import type { Origin } from "../state.js";
import type { Turn } from "../turn.js";
import { isOutdated, QUOTE_LENGTH } from "./lines.js";

/** The latest round's items, by the number that they are shown under. */
export function roundOf(turn: Turn): ReviewItem[][] {
  const { review, reviewRound } = draftOf(turn);
  const groups: ReviewItem[][] = [];
  for (const item of review.filter(({ round }) => round === reviewRound)) {
    if (item.isAlike && groups.length > 0) groups.at(-1)?.push(item);
    else groups.push([item]);
  }
  return groups;
}

/** Rewording or removing a line counts as accepting its finding. A question is marked open instead. */
export function settleOutdated(turn: Turn): void {
  for (const item of draftOf(turn).review) {
    if (item.decision || !isOutdated(turn, item)) continue;
    item.decision = { disposition: item.finding.severity === "question" ? "open" : "accept", by: turn.speaker.login };
  }
}

function itemOf(turn: Turn, finding: Finding, round: number): ReviewItem {
  const { label, quote, rival } = finding;
  const lines = [label, rival?.label].flatMap((each) => (each && lineAt(pitchOf(turn), each)) || []);
  return {
    finding: {
      ...finding,
      quote: clip(quote, QUOTE_LENGTH),
      rival: rival && { ...rival, quote: clip(rival.quote, QUOTE_LENGTH) },
    },
    round,
    disputed: isContradiction(finding) ? lines.map(fingerprint) : undefined,
  };
}

/** A contradiction is raised again unless these very lines were kept on purpose. Any other point is made once. */
function wasRaised(turn: Turn, { finding, disputed }: ReviewItem): boolean {
  return draftOf(turn).review.some((earlier) => {
    if (earlier.finding.check !== finding.check) return false;
    if (!disputed) return earlier.finding.label === finding.label || earlier.finding.quote === finding.quote;
    return earlier.decision?.disposition === "reject" && disputed.every((print) => earlier.disputed?.includes(print));
  });
}

/** The lines whose review by the model failed, if this is a time to try again. An approved draft is left as it was seen. */
function owedToModel({ state, world }: Turn): string[] {
  const mayRetry = world.assistant?.hasFailed() === false && state.phase !== "publishing";
  return (mayRetry && state.model?.unreviewed) || [];
}

function recordModelReview(turn: Turn, lines: readonly Line[]): void {
  if (!turn.world.assistant) return;
  const [model, prints] = [modelStateOf(turn), lines.map(fingerprint)];
  const others = model.unreviewed.filter((print) => !prints.includes(print));
  model.unreviewed = turn.world.assistant.hasFailed() ? [...others, ...prints] : others;
  model.mistaken = [...new Set([...model.mistaken, ...turn.world.assistant.mistaken])];
}

/** The first round hears every persona. Later ones read only changed lines and never repeat a point, so it ends. */
export async function runRound(turn: Turn): Promise<void> {
  const [draft, pitch] = [draftOf(turn), pitchOf(turn)];
  const isFirst = draft.reviewRound === 0;
  const tagged = unresolvedLines(pitch).map(({ label }) => label);
  const [reviewed, origins] = [new Set(draft.reviewed), originsOf(turn)];
  const owed = owedToModel(turn);
  for (const print of owed) reviewed.delete(print);
  const unread = newLinesOf(turn).filter((line) => !reviewed.has(fingerprint(line)) && !tagged.includes(line.label));
  if (unread.length === 0 && !isFirst) return;
  // An update that only removes lines is judged by what it leaves.
  const labels = new Set((unread.length > 0 ? unread : pitch.lines).map(({ label }) => label));
  const isRetry = unread.some((line) => owed.includes(fingerprint(line)));
  const situation = situationOf(turn);
  const raised = [...(situation.raised ?? []), ...(turn.state.model?.mistaken ?? [])];
  const found = await turn.world.advisor.review({ ...situation, raised }, labels, isFirst || isRetry);
  recordModelReview(turn, unread);
  if (unread.some(({ kind }) => kind === "background")) {
    draft.backgroundDoubt = await turn.world.advisor.doubtBackground(situationOf(turn));
  }
  const round = ++draft.reviewRound;
  const originInReview = ({ label }: Finding): Origin | undefined => {
    const line = lineAt(pitch, label);
    const origin = line && origins.get(line);
    return origin?.question.startsWith("review") ? origin : undefined;
  };
  // After the first round a note is not worth a reply, and goes straight to the reviewers.
  // So does a warning about a line that a model wrote to settle a finding.
  const isMinor = (finding: Finding): boolean =>
    !isFirst &&
    !isContradiction(finding) &&
    (["note", "question"].includes(finding.severity) ||
      (finding.severity === "warning" && turn.world.assistant !== undefined && originInReview(finding) !== undefined));
  // A persona's own rewrite is not faulted, unless it disagrees with another line.
  const news = found.filter(
    (finding) =>
      (isContradiction(finding) || originInReview(finding)?.how !== "accepted") &&
      !wasRaised(turn, itemOf(turn, finding, round)),
  );
  const items = groupAlike(news).flatMap((group) =>
    group.map((finding, at): ReviewItem => {
      const decision = isMinor(finding) ? { disposition: "open" as const, by: turn.speaker.login } : undefined;
      return { ...itemOf(turn, finding, round), isAlike: at > 0 || undefined, decision };
    }),
  );
  // Contradicting lines are not marked as reviewed until both are kept, so no edit or split lets them skip the review.
  const disputed = items.flatMap((item) => item.disputed ?? []);
  draft.reviewed = [...new Set([...draft.reviewed, ...unread.map(fingerprint)])].filter(
    (print) => !disputed.includes(print),
  );
  draft.review.push(...items);
}
