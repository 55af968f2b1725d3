import { sentencesOf } from "../../../language/sentences.js";
import { storyOf } from "../../../pitch/lines.js";
import type { Act } from "../../../reading/acts.js";
import { clip, echo } from "../../../text/escape.js";
import { applyEdits } from "../../apply/apply.js";
import { draftOf, pitchOf } from "../../draft/draft.js";
import { type Finding, isContradiction, type ReviewItem } from "../../findings.js";
import type { Question } from "../../question.js";
import { asOpen, isOutdated } from "../../review/lines.js";
import { roundOf, runRound, settleOutdated } from "../../review/rounds.js";
import { showFinding } from "../../review/show.js";
import { blocks } from "../../show/outline.js";
import { EXAMPLE_ONLY } from "../../show/recommendation.js";
import { type Outcome, refuse, report, STILL_OPEN, TAKEN, type Turn, translate } from "../../turn.js";
import { requestSplit } from "../split/offer.js";

type Decision = Extract<Act, { do: "decide" }>;

const verdictsByTurn = new WeakMap<Turn, Map<string, number[]>>();

/** What is still to be decided under each number. */
function undecided(turn: Turn): { number: number; finding: Finding; alike: Finding[] }[] {
  return roundOf(turn).flatMap((items, index) => {
    const [finding, ...alike] = items.flatMap((item) => (item.decision ? [] : [item.finding]));
    return finding ? [{ number: index + 1, finding, alike }] : [];
  });
}

function moveToNoGos(turn: Turn, finding: Finding, reason: string): void {
  const story = storyOf(pitchOf(turn), finding.label);
  const [point = ""] = sentencesOf(finding.text);
  const edgeCase = finding.mend === "edge" ? finding.rewrite?.split(":")[0] : undefined;
  const subject =
    edgeCase ?? turn.world.strings.text("review.open_point", { point, about: story?.title || pitchOf(turn).title });
  applyEdits(turn, [{ do: "add", item: { is: "no-go", subject, reason } }]);
}

/** The author has settled it in words of their own, which may say the opposite of the suggested ones. */
function isOwnAnswer(turn: Turn, finding: Finding, { number, disposition, reason, isMended }: Decision): boolean {
  const isOwn = Boolean(isMended && reason) && reason !== asOpen(turn, finding, number).reason;
  return disposition === "accept" && isOwn && finding.rewrite !== undefined;
}

function record(turn: Turn, item: ReviewItem, decision: Decision): void {
  const { disposition, reason = "", isMended } = decision;
  const why = clip(reason || turn.world.strings.text("review.no_reason"), 500);
  const isExplained = disposition === "reject" || isOwnAnswer(turn, item.finding, decision);
  item.decision = { disposition, by: turn.speaker.login, reason: isExplained ? why : undefined };
  const isSplit = item.finding.mend === "split";
  item.needsWording = disposition === "accept" && !isMended && !isSplit;
  if (disposition === "accept" && !isMended && isSplit) report(turn, requestSplit(turn));
  if (disposition === "no-go" && !isMended) moveToNoGos(turn, item.finding, reason);
  draftOf(turn).reviewed.push(...(item.disputed ?? []));
}

/** The decisions of one reply share a line, and the numbers that were decided alike share a phrase. */
function acknowledge(turn: Turn, verdict: string, number: number): void {
  const verdicts = verdictsByTurn.get(turn) ?? new Map<string, number[]>();
  verdictsByTurn.set(turn, verdicts.set(verdict, [...(verdicts.get(verdict) ?? []), number]));
  const heading = `✓ ${translate(turn, "saved.decisions")}`;
  const phrases = [...verdicts].map(([each, numbers]) =>
    translate(turn, each, { number: numbers.toSorted((a, b) => a - b).join(", ") }),
  );
  const at = turn.notes.findIndex((note) => note.startsWith(heading));
  turn.notes[at < 0 ? turn.notes.length : at] = `${heading} ${phrases.join(" · ")}`;
}

function decide(turn: Turn, decision: Decision): Outcome {
  const { number, disposition, isMended } = decision;
  const [first, ...alike] = roundOf(turn)[number - 1]?.filter((item) => !item.decision) ?? [];
  if (!first) return STILL_OPEN;
  // The same reply has reworded or removed the line, which `settleOutdated` records.
  const isDisputed = isContradiction(first.finding);
  if ((!isMended || isDisputed) && [first, ...alike].every((item) => isOutdated(turn, item))) return TAKEN;
  if (isDisputed && disposition !== "reject") return refuse(turn, "review.undecided", { number });
  if (isMended) record(turn, first, decision);
  // New wording is for the line that was quoted first.
  const others = isMended ? alike : [first, ...alike];
  for (const item of others.filter((each) => !isOutdated(turn, each)))
    record(turn, item, isMended && disposition === "accept" ? { ...decision, disposition: "open" } : decision);
  const verdict = `review.decided.${isDisputed ? "both" : disposition}`;
  acknowledge(turn, isOwnAnswer(turn, first.finding, decision) ? "review.decided.answered" : verdict, number);
  return TAKEN;
}

export const review: Question = {
  id: "review",
  topic: "review",
  async prepare(turn) {
    settleOutdated(turn);
    if (draftOf(turn).review.every(({ decision, needsWording }) => decision && !needsWording)) await runRound(turn);
  },
  isOpen: (turn) => undecided(turn).length > 0,
  isAhead: (turn) => draftOf(turn).reviewRound === 0 || undecided(turn).length > 0,
  details(turn) {
    const { profile } = turn.repo;
    const borrowed = profile.personas.flatMap(({ id, name }) => {
      const source = profile.borrowed.get(`personas.${id}`);
      return source ? [`<sub>${echo(`${name} ${turn.world.strings.say(source)}`)}</sub>`] : [];
    });
    return blocks(...undecided(turn).map((each, _, all) => showFinding(turn, each, all.length === 1)), ...borrowed);
  },
  recommend(turn) {
    const disputes = undecided(turn).filter(({ finding }) => isContradiction(finding));
    if (disputes.length === 0) return { lines: ["ok"], shown: translate(turn, "q.review.take") };
    const numbers = disputes.map(({ number }) => number).join(", ");
    if (disputes.length === undecided(turn).length) return EXAMPLE_ONLY;
    return { lines: ["ok"], shown: translate(turn, "q.review.take_the_rest", { numbers }) };
  },
  expects: "decisions",
  onScreen: (turn) => ({
    options: roundOf(turn).map(([item]) => item?.finding.text ?? ""),
    findings: undecided(turn).map(({ number, finding }) => asOpen(turn, finding, number)),
  }),
  on: { decide, accept: (turn) => refuse(turn, "review.undecided", { number: undecided(turn)[0]?.number ?? 1 }) },
};
