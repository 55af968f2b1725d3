import { coverage, termsOf } from "../../language/words.js";
import { lineChanges } from "../../pitch/changes.js";
import type { Line, Pitch } from "../../pitch/document.js";
import type { Listening } from "../../reading/acts.js";
import { isExact } from "../../reading/exact.js";
import { markedRule } from "../../reading/sentences/rules.js";
import { bare } from "../../text/quotes.js";
import { editableDraft, fingerprint, pitchOf } from "../draft/draft.js";
import type { Finding } from "../findings.js";
import type { Recommendation } from "../state.js";
import { saved, type Turn } from "../turn.js";
import { textsOf } from "./assistant.js";
import {
  assumption,
  isBinding,
  knownNumbers,
  markAfterEdit,
  markOf,
  modelStateOf,
  numbersIn,
  unsourced,
  writtenLines,
} from "./marks.js";
import { showAssumedLabels } from "./show.js";
import { sourcesOf } from "./trial.js";

// Keeps the marks true as replies change the draft.

const MIN_KEPT = 0.5;
const MAX_REMOVED_STORIES = 3;

const namedFindings = new WeakMap<Listening, readonly number[]>();

/** A question that names a figure which the author has changed is dropped. Its answer is asked about as an assumption. */
function dropOutdatedQuestions(turn: Turn, before: Line, after: Line): void {
  for (const mark of Object.values(modelStateOf(turn).marks)) {
    const asked = { kind: "rule" as const, text: `${mark.question?.text ?? ""} ${mark.question?.why ?? ""}` };
    const old = unsourced(asked, numbersIn(before.text));
    if (unsourced(asked, numbersIn(after.text)).some((number) => !old.includes(number))) mark.question = undefined;
  }
}

/** A line that the rules have edited keeps its mark. */
function carryMarks(turn: Turn, before: Pitch): void {
  for (const pair of lineChanges(before.lines, pitchOf(turn).lines).changed) {
    dropOutdatedQuestions(turn, pair.before, pair.after);
    const mark = markAfterEdit(turn, pair.before, pair.after);
    // The model's words are gone from a line that the author has written anew.
    const isKept = coverage(termsOf(pair.before.text), termsOf(pair.after.text)) >= MIN_KEPT;
    if (mark && isKept) modelStateOf(turn).marks[fingerprint(pair.after)] ??= mark;
  }
}

/** Drops the marks of lines that are gone, unless a proposal is waiting to be confirmed. */
function dropStaleMarks(turn: Turn): void {
  const { drafts, pending } = turn.state;
  const model = modelStateOf(turn);
  const prints = new Set(drafts.flatMap((draft) => pitchOf(turn, draft).lines.map(fingerprint)));
  if (pending) return;
  model.marks = Object.fromEntries(Object.entries(model.marks).filter(([print]) => prints.has(print)));
  model.headings = model.headings.filter((print) => prints.has(print));
}

function recordRemovedStories(turn: Turn, before: Pitch): void {
  const { removed } = lineChanges(before.lines, pitchOf(turn).lines);
  const stories = before.stories
    .filter(({ steps }) => steps.length > 0 && steps.every((step) => removed.includes(step)))
    .map(({ title, steps }) => [title, ...steps.map(({ text }) => text)].join(" / "));
  const model = modelStateOf(turn);
  model.removedStories = [...model.removedStories, ...stories].slice(-MAX_REMOVED_STORIES);
}

/** A line that only moved is in no receipt. */
function reportNewOrder(turn: Turn, before: Pitch): void {
  const titlesOf = ({ stories }: Pitch): string[] => stories.map(({ title }) => title);
  const [old, now] = [titlesOf(before), titlesOf(pitchOf(turn))];
  const isMoved =
    old.filter((title) => now.includes(title)).join("\n") !== now.filter((title) => old.includes(title)).join("\n");
  if (isMoved && old.length === now.length) saved(turn, "drafted.reordered", { titles: now.join(" → ") });
}

function modelsRewrites(turn: Turn): string[] {
  return editableDraft(turn)?.review.flatMap(({ finding }) => (finding.isByModel && finding.rewrite) || []) ?? [];
}

function isIn(wordings: readonly string[], line: Line): boolean {
  return bare(wordings.join(" ")).includes(bare(line.text));
}

export function followMarks(turn: Turn, before: Pitch): void {
  recordRemovedStories(turn, before);
  reportNewOrder(turn, before);
  carryMarks(turn, before);
  dropStaleMarks(turn);
  // `markAccepted` has yet to mark the wording of a finding.
  const unconfirmed = writtenLines(before, pitchOf(turn)).filter(
    (line) => !markOf(turn, line)?.confirmedBy && !isIn(modelsRewrites(turn), line),
  );
  const assumed = showAssumedLabels(turn, unconfirmed);
  if (assumed) turn.notes.push(assumed);
}

/** Keeps the findings that a reply accepts in words of their own, as in "the email one yes", for `markAccepted`. */
export function noteNamed(listening: Listening, numbers: readonly number[]): void {
  namedFindings.set(listening, numbers);
}

/** Whether a finding's wording brings a MUST or a number of the model's own, which an "ok" to several does not accept. */
export function needsOwnYes(turn: Turn, { isByModel, rewrite, mend }: Finding, line: Line | undefined): boolean {
  if (!isByModel || !rewrite) return false;
  const pitch = pitchOf(turn);
  const isKept = (token: string): boolean =>
    mend === "line" && line?.token === token && markOf(turn, line) !== undefined;
  const rules = rewrite.split("\n").flatMap((text) => markedRule(text, pitch.profile.keywords) ?? []);
  const known = knownNumbers(turn, pitch, textsOf(sourcesOf(turn)));
  return (
    rules.some((rule) => isBinding(rule, pitch) && !isKept(rule.token)) ||
    unsourced({ kind: mend === "edge" ? "edge" : "rule", text: rewrite }, known).length > 0
  );
}

/** The wordings that were taken one by one: the only one on screen, or those that the reply names, as in "1 accept". */
function takenSingly(reply: string, listening: Listening, offered: readonly string[]): readonly string[] {
  const { findings, recommended, options } = listening;
  if ((findings ?? recommended).length <= 1) return offered;
  const decisions = reply.split(/[,;\n]/).filter((piece) => isExact(piece.trim(), listening));
  const numbers = (decisions.join(" ").match(/\d+/g) ?? []).map(Number);
  return [...numbers, ...(namedFindings.get(listening) ?? [])].flatMap(
    (number) => (findings ? findings.find((each) => each.number === number)?.rewrite : options[number - 1]) ?? [],
  );
}

/** Confirms what a reply has taken of a model's recommendation or findings. A new MUST or number that was taken in bulk is asked about. */
export function markAccepted(
  turn: Turn,
  reply: string,
  listening: Listening,
  { sources = [] }: Recommendation = {},
): void {
  const { draft: before, recommended, options, findings } = listening;
  const isByModel = sources.some(({ kind }) => kind === "model");
  const offered = findings ? modelsRewrites(turn) : isByModel ? [...recommended, ...options] : [];
  if (!before || !editableDraft(turn) || offered.length === 0) return;
  const after = pitchOf(turn);
  const singly = takenSingly(reply, listening, offered);
  const known = knownNumbers(turn, before, [...textsOf(sourcesOf(turn)), reply]);
  const { changed } = lineChanges(before.lines, after.lines);

  for (const line of writtenLines(before, after).filter((each) => isIn(offered, each))) {
    // A reworded line has carried its mark over, which does not cover a new keyword or number.
    const mark = markOf(turn, line);
    const numbers = unsourced(line, known);
    const isRekeyed = changed.some((pair) => pair.after === line && pair.before.token !== line.token);
    const isGuess = numbers.length > 0 || (isBinding(line, after) && (!mark || mark.isToAsk || isRekeyed));
    if (mark?.quote && !isGuess) continue;
    modelStateOf(turn).marks[fingerprint(line)] =
      isGuess && !isIn(singly, line) ? assumption(line, after, numbers) : { confirmedBy: turn.speaker.login };
  }
}
