import { unresolvedLines } from "../../../pitch/gate/guards.js";
import { storyOf } from "../../../pitch/lines.js";
import { readEdits } from "../../../reading/commands/edits.js";
import { readDispositions } from "../../../reading/sentences/choices.js";
import { readNoGos } from "../../../reading/sentences/no-gos.js";
import { clip, echo, escapeMarkdown } from "../../../text/escape.js";
import type { Finding } from "../../advisor.js";
import { applyEdits } from "../../apply/edits.js";
import { reportUnread, saveNoGos } from "../../apply/save.js";
import { draftOf, fingerprint, newLinesOf, pitchOf, situationOf } from "../../draft/draft.js";
import type { Question, Reading } from "../../question.js";
import { blocks, showLine } from "../../show/outline.js";
import type { ReviewItem } from "../../state.js";
import { problem, saved, type Turn, translate, warn } from "../../turn.js";
import { lineOf, mend } from "./revise.js";

const MAX_FINDINGS = 20;

function roundOf(turn: Turn): ReviewItem[] {
  const { review: items, reviewRound } = draftOf(turn);
  return items.filter(({ round }) => round === reviewRound);
}

function undecided(turn: Turn): ReviewItem[] {
  return roundOf(turn).filter(({ decision }) => !decision);
}

function isWaitingForAuthor(turn: Turn): boolean {
  return draftOf(turn).review.some(({ decision, needsWording }) => !decision || needsWording);
}

/** The first round hears every persona. Later ones read only changed lines and never repeat a point, so it ends. */
async function runRound(turn: Turn): Promise<void> {
  const [draft, pitch] = [draftOf(turn), pitchOf(turn)];
  const isFirst = draft.reviewRound === 0;
  const tagged = unresolvedLines(pitch).map(({ label }) => label);
  const unread = newLinesOf(turn).filter(
    (line) => !draft.reviewed.includes(fingerprint(line)) && !tagged.includes(line.label),
  );
  if (unread.length === 0 && !isFirst) return;
  // An update that only removes lines is judged by what it leaves.
  const labels = new Set((unread.length > 0 ? unread : pitch.lines).map(({ label }) => label));
  const found = await turn.world.advisor.review(situationOf(turn), labels, isFirst);
  if (unread.some(({ kind }) => kind === "background")) {
    draft.backgroundDoubt = await turn.world.advisor.doubtBackground(situationOf(turn));
  }
  const isNews = ({ check, label, severity }: Finding): boolean =>
    (severity === "warning" || severity === "critical") &&
    !draft.review.some(({ finding }) => finding.check === check && finding.label === label);
  const findings = isFirst ? found : found.filter(isNews);
  const isHeard = (finding: Finding, index: number): boolean =>
    index < MAX_FINDINGS ||
    finding.personas.some((id) => !findings.slice(0, index).some(({ personas }) => personas.includes(id)));
  const round = ++draft.reviewRound;
  draft.reviewed.push(...unread.map(fingerprint));
  draft.review.push(
    ...findings.filter(isHeard).map((finding) => ({ finding: { ...finding, quote: clip(finding.quote, 300) }, round })),
  );
}

export function personaNames(turn: Turn, { personas }: Finding): string {
  const { profile } = turn.repo;
  return personas.map((id) => profile.personas.find((persona) => persona.id === id)?.name ?? id).join(", ");
}

function showItem(turn: Turn, { finding }: ReviewItem, number: number): string {
  const { disposition, rewrite, reason, severity } = finding;
  const line = lineOf(turn, finding);
  const quote = line ? showLine({ ...line, text: clip(line.text, 160) }) : echo(clip(finding.quote, 160));
  const advice =
    disposition === "accept" && rewrite
      ? translate(turn, `review.rewrite.${finding.mend}`, { rewrite })
      : translate(
          turn,
          `review.advice.${severity === "question" && disposition === "reject" ? "question" : disposition}`,
          {
            reason: reason ?? turn.world.strings.text("review.usual_reason"),
          },
        );
  const heading = `**${number}. [${echo(personaNames(turn, finding))}]** ${translate(turn, `review.severity.${severity}`)}`;
  return `${heading} · ${echo(finding.text)}\n> ${quote}\n\n→ ${advice}`;
}

function moveToNoGos(turn: Turn, finding: Finding, text: string | undefined): void {
  const [given] = text ? readNoGos(text) : [];
  const story = storyOf(pitchOf(turn), finding.label);
  const [point = ""] = finding.text.split(/(?<=[.?])\s/);
  const edgeCase = finding.mend === "edge" ? finding.rewrite?.split(":")[0] : undefined;
  const subject =
    edgeCase ?? turn.world.strings.text("review.open_point", { point, about: story?.title || pitchOf(turn).title });
  if (given?.reason) saveNoGos(turn, [given]);
  else draftOf(turn).unexplainedNoGos.push({ subject, reason: given?.subject, kind: given?.kind });
}

function decide(turn: Turn, item: ReviewItem, disposition: Finding["disposition"], text?: string): void {
  item.decision = {
    disposition,
    by: turn.speaker.login,
    reason: disposition === "reject" ? clip(text ?? "", 500) : undefined,
  };
  if (disposition === "no-go") moveToNoGos(turn, item.finding, text);
  if (disposition !== "accept") return;
  const failure = text && mend(turn, item.finding, text);
  if (failure) warn(turn, failure);
  item.needsWording = !text || Boolean(failure);
}

function takeRecommended(turn: Turn): undefined {
  turn.origin.how = "accepted";
  for (const item of undecided(turn)) {
    const { disposition, rewrite, reason = turn.world.strings.text("review.usual_reason") } = item.finding;
    decide(turn, item, disposition, disposition === "accept" ? rewrite && escapeMarkdown(rewrite) : reason);
  }
  saved(turn, "saved.decisions", { count: roundOf(turn).length });
}

function takeDecisions(turn: Turn, reply: string): Reading {
  const items = roundOf(turn);
  const { decisions, restOk, unknownNumbers, unread } = readDispositions(reply, items.length);
  if (unknownNumbers.length > 0)
    return problem(turn, "review.no_such_number", { numbers: unknownNumbers.join(", "), count: items.length });
  if (decisions.size === 0 && !restOk) {
    const { edits } = readEdits(reply);
    return edits.length > 0 ? void applyEdits(turn, edits) : problem(turn, "review.unread");
  }
  const open = [...decisions].filter(([number]) => !items[number - 1]?.decision);
  const unreasoned = open
    .filter(([, { disposition, text }]) => disposition === "reject" && !text)
    .map(([number]) => number);
  for (const [number, { disposition, text }] of open) {
    const item = items[number - 1];
    if (item && !unreasoned.includes(number)) decide(turn, item, disposition, text);
  }
  if (open.length > unreasoned.length && !restOk)
    saved(turn, "saved.decisions", { count: open.length - unreasoned.length });
  reportUnread(turn, unread);
  if (unreasoned.length > 0)
    warn(turn, problem(turn, "review.needs_reason", { numbers: unreasoned.join(", "), first: unreasoned[0] ?? 1 }));
  else if (restOk) takeRecommended(turn);
}

export const review: Question = {
  id: "review",
  topic: "review",
  async prepare(turn) {
    if (!isWaitingForAuthor(turn)) await runRound(turn);
  },
  isOpen: (turn) => undecided(turn).length > 0,
  isAhead: (turn) => draftOf(turn).reviewRound === 0 || undecided(turn).length > 0,
  details(turn) {
    const { profile } = turn.repo;
    const borrowed = profile.personas.flatMap(({ id, name }) => {
      const source = profile.borrowed.get(`personas.${id}`);
      return source ? [`<sub>${echo(`${name} ${turn.world.strings.say(source)}`)}</sub>`] : [];
    });
    return blocks(
      ...roundOf(turn).map((item, index) => !item.decision && showItem(turn, item, index + 1)),
      ...borrowed,
    );
  },
  recommend: (turn) => ({ lines: ["ok"], shown: translate(turn, "q.review.take") }),
  read: takeDecisions,
  on: { ok: takeRecommended },
};
