import { sentencesOf } from "../../../language/sentences.js";
import type { Line } from "../../../pitch/document.js";
import { unresolvedLines } from "../../../pitch/gate/guards.js";
import { storyOf } from "../../../pitch/lines.js";
import type { Act } from "../../../reading/acts.js";
import { clip, echo } from "../../../text/escape.js";
import { applyEdits } from "../../apply/apply.js";
import { draftOf, fingerprint, newLinesOf, originsOf, pitchOf, situationOf } from "../../draft/draft.js";
import type { Finding, ReviewItem } from "../../findings.js";
import type { Question } from "../../question.js";
import { blocks, showLine } from "../../show/outline.js";
import { type Outcome, STILL_OPEN, TAKEN, type Turn, translate } from "../../turn.js";
import { asOpen, lineOf } from "./revise.js";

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
  const [reviewed, origins] = [new Set(draft.reviewed), originsOf(turn)];
  // A persona's own rewrite is not reviewed again.
  const isRewrite = (line: Line): boolean =>
    origins.get(line)?.how === "accepted" && origins.get(line)?.question.startsWith("review") === true;
  const unread = newLinesOf(turn).filter(
    (line) => !reviewed.has(fingerprint(line)) && !tagged.includes(line.label) && !isRewrite(line),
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

function moveToNoGos(turn: Turn, finding: Finding, reason: string): void {
  const story = storyOf(pitchOf(turn), finding.label);
  const [point = ""] = sentencesOf(finding.text);
  const edgeCase = finding.mend === "edge" ? finding.rewrite?.split(":")[0] : undefined;
  const subject =
    edgeCase ?? turn.world.strings.text("review.open_point", { point, about: story?.title || pitchOf(turn).title });
  applyEdits(turn, [{ do: "add", item: { is: "no-go", subject, reason } }]);
}

function decide(turn: Turn, { number, disposition, reason = "", isMended }: Extract<Act, { do: "decide" }>): Outcome {
  const item = roundOf(turn)[number - 1];
  if (!item) return STILL_OPEN;
  const why = clip(reason || turn.world.strings.text("review.no_reason"), 500);
  item.decision = { disposition, by: turn.speaker.login, reason: disposition === "reject" ? why : undefined };
  item.needsWording = disposition === "accept" && !isMended;
  if (disposition === "no-go" && !isMended) moveToNoGos(turn, item.finding, reason);
  // The decisions of one reply share a line.
  const [heading, decided] = [
    `✓ ${translate(turn, "saved.decisions")}`,
    translate(turn, `review.decided.${disposition}`, { number }),
  ];
  turn.notes.push(
    turn.notes.at(-1)?.startsWith(heading) ? `${turn.notes.pop()} · ${decided}` : `${heading} ${decided}`,
  );
  return TAKEN;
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
  expects: "decisions",
  onScreen: (turn) => ({
    options: roundOf(turn).map(({ finding }) => finding.text),
    findings: roundOf(turn).flatMap(({ finding, decision }, index) =>
      decision ? [] : [asOpen(turn, finding, index + 1)],
    ),
  }),
  on: { decide },
};
