import type { Pitch } from "../../pitch/document.js";
import { lineAt } from "../../pitch/lines.js";
import { editsIn, isEdit, type Listening, type Reading, reading, unsure } from "../../reading/acts.js";
import { isExact } from "../../reading/exact.js";
import { readReply } from "../../reading/reader.js";
import { readForm } from "../../reading/recommended.js";
import { stockOf } from "../../reading/sentences/stock.js";
import { clip } from "../../text/escape.js";
import { bare } from "../../text/quotes.js";
import { editableDraft, fingerprint, predecessorOf } from "../draft/draft.js";
import type { Question } from "../question.js";
import { takeSources } from "../questions/opening/context.js";
import { requestSplit } from "../questions/split/offer.js";
import { showQuestion } from "../show/question.js";
import type { Recommendation } from "../state.js";
import { report, saved, type Turn, tell } from "../turn.js";
import { type Ground, type ReadingRequest, textsOf, type Understanding } from "./assistant.js";
import { askedOf, leadingLines } from "./assumptions.js";
import { noteNamed } from "./follow.js";
import { isAssumed, markAgreed, markDecided, markOf, marksFor, modelStateOf, unsaidNumbers } from "./marks.js";
import { forgetUntouchedDraft } from "./opening.js";
import { sourcesOf, tryEdits } from "./trial.js";

// With a model, it reads whatever the exact forms do not settle.

const MAX_KEPT_REPLIES = 3;
const MAX_KEPT_LENGTH = 1500;

/** A question on screen, with what was recommended under it. */
export interface Asked {
  readonly question?: Question;
  readonly recommendation?: Recommendation;
}

function needsModel(text: string, listening: Listening, question: Question | undefined): boolean {
  // Material is fetched and summarised by its own question.
  if (listening.expects === "sources") return false;
  // A yes or a no answers a model's question, whatever line was recommended under it.
  const isYesOrNo = question?.key === "model_question" && ["yes", "decline"].includes(stockOf(text) ?? "");
  return isYesOrNo || !isExact(text, listening);
}

function requestOf(
  turn: Turn,
  reply: string,
  listening: Listening,
  { question, recommendation = {} }: Asked,
): ReadingRequest {
  const pitch = editableDraft(turn) && predecessorOf(turn);
  const path = turn.state.route?.target?.path;
  const leading = leadingLines(turn);
  return {
    ...sourcesOf(turn),
    reply,
    listening,
    question: question && {
      id: question.id,
      text: Object.values(showQuestion(turn, question, recommendation)).join("\n\n"),
    },
    earlier: turn.world.earlierTalk?.() ?? [],
    repo: turn.repo,
    predecessor: pitch && path ? { path, pitch } : undefined,
    assumed:
      listening.draft?.lines
        .filter((line) => isAssumed(markOf(turn, line)) && !markOf(turn, line)?.confirmedBy)
        .map(({ label }) => label) ?? [],
    leading:
      leading.length > 0 ? { labels: leading.map(({ label }) => label), text: askedOf(turn, leading) } : undefined,
  };
}

function recordHeadings(turn: Turn, { lines }: Pitch, grounds: readonly Ground[], reply: string): void {
  const worded = grounds.map(({ text }) => bare(text)).filter((text) => !bare(reply).includes(text));
  const headings = lines.filter(({ kind, text }) => ["title", "story"].includes(kind) && worded.includes(bare(text)));
  modelStateOf(turn).headings.push(...headings.map(fingerprint));
}

/** Marks what the model's own edits will write. True when all of it is assumed. */
function markEdits(turn: Turn, { reading: read, grounds }: Understanding, request: ReadingRequest): boolean {
  const own = editsIn(read.acts).filter((edit) => !("isAccepted" in edit && edit.isAccepted));
  if (grounds.length === 0 || own.length === 0 || !editableDraft(turn)) return false;
  const { before, after } = tryEdits(turn, own);
  const people = request.earlier.flatMap(({ by, text }) => (by === "person" ? [text] : []));
  const { recommended, options, findings = [] } = request.listening;
  const shown = [...recommended, ...options, ...findings.flatMap(({ rewrite }) => rewrite ?? [])];
  const marks = marksFor(turn, {
    before,
    after,
    grounds,
    said: [...textsOf(request), ...people, request.reply],
    shown,
    leading: request.leading?.labels,
  });
  Object.assign(modelStateOf(turn).marks, marks);
  recordHeadings(turn, after, grounds, request.reply);
  const fresh = grounds.every(({ replaces }) => !replaces) ? Object.values(marks) : [];
  const isGuess = fresh.length > 0 && fresh.every((mark) => isAssumed(mark) && !mark.confirmedBy);
  // The confirmation of a single line asks about it on its own.
  if (isGuess && fresh.length === 1) for (const mark of fresh) mark.isToAsk = undefined;
  return isGuess;
}

/** An assumed line that the author has said too is theirs, and is not asked about. True when there was one. */
function markRestated(turn: Turn, { restated }: Understanding, { draft }: Listening, reply: string): boolean {
  const labels = restated.flatMap(({ label, quote }) => {
    const line = draft && lineAt(draft, label);
    const leading = leadingLines(turn);
    if (leading.some((each) => each.label === line?.label)) {
      for (const each of leading) modelStateOf(turn).marks[fingerprint(each)] = markAgreed(turn, quote, each);
      return leading.map((each) => each.label);
    }
    const mark = line && markOf(turn, line);
    if (!line || !mark || !isAssumed(mark) || mark.confirmedBy) return [];
    const decided = markDecided(quote, { ...mark, numbers: unsaidNumbers(line, mark, reply) });
    modelStateOf(turn).marks[fingerprint(line)] = decided;
    return decided.quote ? [line.label] : [];
  });
  if (labels.length > 0) report(turn, saved(turn, "drafted.confirmed", { labels: labels.join(", ") }));
  return labels.length > 0;
}

/** Only a person's own ok, read by the rules, publishes. */
function withoutUnreadApproval(turn: Turn, read: Reading, text: string, listening: Listening): Reading {
  const approves = ({ acts }: Reading): boolean => acts.some((act) => act.do === "accept");
  if (listening.expects !== "approval" || !approves(read) || approves(readReply(text, listening))) return read;
  if (editsIn(read.acts).length === 0) tell(turn, "drafted.say_ok");
  return reading(
    read.acts.filter((act) => act.do !== "accept"),
    read.unplaced,
  );
}

/** A correction of the first draft, or an answer to its question, accepts the rest of it and its recommended route. */
function withRouteTaken(read: Reading, listening: Listening, hasAnswered: boolean): Reading {
  if (listening.expects !== "route") return read;
  const { acts, unplaced } = read;
  const isCorrection = (hasAnswered || acts.length > 0) && acts.every(isEdit) && unplaced.length === 0;
  const route = isCorrection && readForm(listening.recommended, listening);
  // "Don't know" takes the recommended route too, so a route that was chosen beside it goes first.
  const ordered = acts.toSorted((a, b) => Number(a.do === "defer") - Number(b.do === "defer"));
  return reading(route ? [...acts, route] : ordered, unplaced);
}

/** This reply or a later one may choose a route that needs another draft, which must not lose what it says. */
function keepForNextDraft(turn: Turn, reply: string): void {
  const lines = leadingLines(turn);
  const to = [askedOf(turn, lines), ...lines.map(({ text }) => text)].join(" ").trim();
  const model = modelStateOf(turn);
  model.replies = [...model.replies, { to, reply: clip(reply, MAX_KEPT_LENGTH) }].slice(-MAX_KEPT_REPLIES);
}

/** True when there is something to summarise or to draft from. */
async function readMaterial(turn: Turn, material: string, read: Reading): Promise<boolean> {
  const count = turn.state.unconfirmedContext.length;
  report(turn, await takeSources(turn, material));
  const isRead = turn.spec !== undefined || turn.state.unconfirmedContext.length > count;
  if (isRead && editsIn(read.acts).length === 0) forgetUntouchedDraft(turn);
  return isRead;
}

/** What the model makes of a reply. Undefined where the rules are to read it, and `handled` when no act is left. */
export async function readByModel(
  turn: Turn,
  text: string,
  listening: Listening,
  asked: Asked,
): Promise<Reading | "handled" | undefined> {
  const { assistant } = turn.world;
  if (!assistant || !needsModel(text, listening, asked.question)) return undefined;
  const request = requestOf(turn, text, listening, asked);
  const understood = await assistant.read(request, ({ reading: read }) =>
    listening.draft && editsIn(read.acts).length > 0 ? tryEdits(turn, editsIn(read.acts)).faults : [],
  );
  if (!understood) return undefined;

  if (listening.expects === "route" && listening.draft) keepForNextDraft(turn, text);
  noteNamed(listening, understood.named ?? []);
  const noteCount = turn.notes.length;
  const isRestated = markRestated(turn, understood, listening, text);
  const isGuess = markEdits(turn, understood, request);
  // An answer that is all the model's own guess is shown before it is written.
  const read = isGuess ? unsure(understood.reading) : understood.reading;
  for (const explanation of understood.explanations) tell(turn, "note.plain", { text: explanation });
  for (const point of understood.openPoints) {
    modelStateOf(turn).leftOpen.push(point);
    tell(turn, "drafted.point_left_open", { text: point });
  }
  if (understood.wantsSplit) report(turn, requestSplit(turn));
  const isRedrafted = understood.material !== undefined && (await readMaterial(turn, understood.material, read));
  const left = withRouteTaken(withoutUnreadApproval(turn, read, text, listening), listening, isRedrafted || isRestated);
  const isAnswered = understood.wantsSplit || turn.notes.length > noteCount || isRedrafted;
  return isAnswered && left.acts.length + left.unplaced.length === 0 ? "handled" : left;
}
