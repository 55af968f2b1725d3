import type { Line } from "../../../pitch/document.js";
import type { Edit } from "../../../reading/acts.js";
import { applyEdits } from "../../apply/apply.js";
import { fingerprint, pitchOf } from "../../draft/draft.js";
import { assumptionsOf, leadingLines, numbersOf, questionOf } from "../../model/assumptions.js";
import { isOnScreen, markOf, modelStateOf } from "../../model/marks.js";
import type { Question } from "../../question.js";
import { bullets, showLine } from "../../show/outline.js";
import { type Outcome, saved, TAKEN, type Turn, tell } from "../../turn.js";

// A model's own questions, and each MUST or number that it assumed. The recommended answer is in the draft already.

function nextLines(turn: Turn): Line[] {
  return assumptionsOf(turn)[0] ?? [];
}

/** Those of the lines on screen that the reply has left as they were. */
function askedLines(turn: Turn): Line[] {
  return pitchOf(turn).lines.filter((line) => isOnScreen(turn, line));
}

/** A question is asked once. Any other MUST or number of its answer is then asked about as an assumption. */
function close(turn: Turn): void {
  const model = modelStateOf(turn);
  const ranks = model.asked.map((print) => model.marks[print]?.question?.rank);
  for (const mark of Object.values(model.marks)) if (ranks.includes(mark.question?.rank)) mark.question = undefined;
}

function confirm(turn: Turn): Outcome {
  const lines = askedLines(turn);
  close(turn);
  for (const line of lines) {
    modelStateOf(turn).marks[fingerprint(line)] = { quote: markOf(turn, line)?.quote, confirmedBy: turn.speaker.login };
  }
  return lines.length > 0
    ? saved(turn, "drafted.confirmed", { labels: lines.map(({ label }) => label).join(", ") })
    : TAKEN;
}

/** Removes an assumed line. A step cannot be removed, so its number becomes the unresolved tag and is asked for. */
function withdraw(turn: Turn): Outcome {
  const replacement = turn.repo.profile.gate.unresolvedTag;
  const edits = askedLines(turn).flatMap((line): Edit[] => {
    const { label, kind } = line;
    const mark = markOf(turn, line) ?? {};
    mark.isToAsk = undefined;
    if (mark.quote) return [];
    if (kind !== "step") return [{ do: "remove", label }];
    return (mark.numbers ?? []).map((old) => ({ do: "replace", old, replacement, label }));
  });
  close(turn);
  applyEdits(turn, edits);
  return TAKEN;
}

export function leaveOpen(turn: Turn): Outcome {
  const lines = askedLines(turn);
  const [first] = lines;
  const asked =
    questionOf(turn, lines)?.text ?? turn.world.strings.text("drafted.undecided", { text: first?.text ?? "" });
  modelStateOf(turn).leftOpen.push(asked);
  tell(turn, "drafted.point_left_open", { text: asked });
  return withdraw(turn);
}

const assumption: Question = {
  id: "clarify",
  key: "assumption",
  topic: "stories",
  expects: "edits",
  isOpen: (turn) => nextLines(turn).length > 0,
  count: (turn) => assumptionsOf(turn).length - Math.min(1, leadingLines(turn).length),
  recommend(turn) {
    modelStateOf(turn).asked = nextLines(turn).map(fingerprint);
    const sources = [{ kind: "model" as const, name: turn.world.assistant?.name }];
    return { lines: ["ok"], shown: bullets(nextLines(turn).map(showLine)), sources };
  },
  onScreen: (turn) => ({ recent: askedLines(turn).map(({ label }) => label) }),
  isAnsweredBy(turn) {
    const lines = askedLines(turn);
    if (lines.length === modelStateOf(turn).asked.length) return false;
    close(turn);
    // The answer confirms the other lines on screen, except assumed numbers, which it may have outdated.
    for (const mark of lines.flatMap((line) => markOf(turn, line) ?? [])) mark.isToAsk = mark.numbers && true;
    return true;
  },
  on: { accept: confirm, keep: confirm, done: confirm, decline: withdraw, defer: leaveOpen },
};

const modelQuestion: Question = {
  ...assumption,
  key: "model_question",
  isOpen: (turn) => questionOf(turn, nextLines(turn)) !== undefined,
  params(turn) {
    const { text = "", why = "" } = questionOf(turn, nextLines(turn)) ?? {};
    return { text, why };
  },
};

const assumedNumber: Question = {
  ...assumption,
  key: "assumed_number",
  isOpen: (turn) => numbersOf(turn, nextLines(turn)).length > 0,
  params: (turn) => ({ numbers: numbersOf(turn, nextLines(turn)).join(", ") }),
};

export const clarifyQuestions = [modelQuestion, assumedNumber, assumption];
