import { coverage, termsOf } from "../../language/words.js";
import { lineChanges } from "../../pitch/changes.js";
import type { Pitch } from "../../pitch/document.js";
import type { Listening } from "../../reading/acts.js";
import { bare } from "../../text/quotes.js";
import { editableDraft, fingerprint, pitchOf } from "../draft/draft.js";
import type { Recommendation } from "../state.js";
import type { Turn } from "../turn.js";
import { textsOf } from "./assistant.js";
import { assumption, knownNumbers, markAfterEdit, markOf, modelStateOf, unsourced, writtenLines } from "./marks.js";
import { showAssumedLabels } from "./show.js";
import { sourcesOf } from "./trial.js";

// Keeps the marks true as replies change the draft.

const MIN_KEPT = 0.5;

/** Lines that the rules have changed keep what was known of them. */
function carryMarks(turn: Turn, before: Pitch): void {
  for (const pair of lineChanges(before.lines, pitchOf(turn).lines).changed) {
    const mark = markAfterEdit(turn, pair.before, pair.after);
    // The model's words are gone from a line that the author has written anew.
    const isKept = coverage(termsOf(pair.before.text), termsOf(pair.after.text)) >= MIN_KEPT;
    if (mark && isKept) modelStateOf(turn).marks[fingerprint(pair.after)] ??= mark;
  }
}

/** A quote must not outlive its line. The marks of a proposal wait with it. */
function dropStaleMarks(turn: Turn): void {
  const { drafts, pending } = turn.state;
  const model = modelStateOf(turn);
  const prints = new Set(drafts.flatMap((draft) => pitchOf(turn, draft).lines.map(fingerprint)));
  if (!pending) model.marks = Object.fromEntries(Object.entries(model.marks).filter(([print]) => prints.has(print)));
}

export function followMarks(turn: Turn, before: Pitch): void {
  carryMarks(turn, before);
  dropStaleMarks(turn);
  const unconfirmed = writtenLines(before, pitchOf(turn)).filter((line) => !markOf(turn, line)?.confirmedBy);
  const assumed = showAssumedLabels(turn, unconfirmed);
  if (assumed) turn.notes.push(assumed);
}

/** Marks what a reply has taken of a model's recommendation or findings. A MUST or a number that was taken in bulk is asked about. */
export function markAccepted(
  turn: Turn,
  reply: string,
  listening: Listening,
  { sources = [] }: Recommendation = {},
): void {
  const { draft: before, recommended, options, findings } = listening;
  const rewrites =
    editableDraft(turn)?.review.flatMap(({ finding }) => (finding.isByModel && finding.rewrite) || []) ?? [];
  const offered = findings
    ? rewrites
    : sources.some(({ kind }) => kind === "model")
      ? [...recommended, ...options]
      : [];
  if (!before || !editableDraft(turn) || offered.length === 0) return;
  // Whoever gives an item's number has looked at that item.
  const isBulk = (findings ?? recommended).length > 1 && !/\d/.test(reply);
  const [after, text] = [pitchOf(turn), bare(offered.join(" "))];
  const known = knownNumbers(turn, before, [...textsOf(sourcesOf(turn)), reply]);
  const taken = writtenLines(before, after).filter((line) => !markOf(turn, line) && text.includes(bare(line.text)));
  for (const line of taken) {
    const mark = isBulk ? assumption(line, after, unsourced(line, known)) : { confirmedBy: turn.speaker.login };
    modelStateOf(turn).marks[fingerprint(line)] = mark;
  }
}
