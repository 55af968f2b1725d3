import { joined, reading } from "../reading/acts.js";
import type { Command } from "../reading/commands/commands.js";
import type { EditForm } from "../reading/commands/edit-forms.js";
import { readGroups } from "../reading/commands/groups.js";
import { readConfirmation } from "../reading/confirmation.js";
import { readEditForm } from "../reading/reader.js";
import { stockOf } from "../reading/sentences/stock.js";
import { answer, carryOut } from "./answer.js";
import { writeHeldItems } from "./apply/apply.js";
import { applyChangeRequests, type ChangeRequest, type InReview } from "./change-requests.js";
import { whoDisagrees } from "./disagreement.js";
import { LIMITS } from "./limits.js";
import { listeningFor } from "./listening.js";
import { besideOffer } from "./offer.js";
import { questionById } from "./plan.js";
import { answerWithPostscript } from "./postscript.js";
import { requestSplit } from "./questions/split/offer.js";
import { showChanges } from "./show/receipt.js";
import { warnIfWordless } from "./show/unused.js";
import { freshState } from "./state.js";
import { dropRevision, resume, stop } from "./transitions.js";
import { problem, refuse, report, type Speaker, type Turn, tell, warn } from "./turn.js";
import { goBack } from "./undo.js";

/** One person's comment, without its quotes and signature. */
export interface Reply {
  readonly speaker: Speaker;
  readonly commands: readonly Command[];
  /** What it says to the question, with or without `/prd answer`. */
  readonly text: string;
  readonly quoted?: string;
  readonly length: number;
  readonly hasForwardedMail?: boolean;
  readonly review?: InReview;
}

type Control = Exclude<Command, EditForm | { name: "answer" | "split" | "unknown" }>["name"];

function carryOn(turn: Turn): void {
  const { state } = turn;
  if (state.phase !== "stopped") return;
  resume(state);
  tell(turn, "note.resumed");
}

const CONTROLS: Record<Control, (turn: Turn) => unknown> = {
  help: (turn) => turn.unfolded.add("commands"),
  status: (turn) => turn.unfolded.add("draft"),
  start: carryOn,
  resume: carryOn,
  cancel(turn) {
    if (!turn.state.pull) return stop(turn, "cancelled");
    tell(turn, turn.state.phase === "done" ? "note.close_the_pull" : "note.revision_dropped");
    dropRevision(turn.state);
  },
  restart(turn) {
    if (turn.state.pull) return warn(turn, problem(turn, "problem.pull_is_open"));
    turn.state = { ...freshState(), closedPulls: turn.state.closedPulls };
    tell(turn, "note.restarted");
  },
  back: goBack,
  // Carried out by the thread, which knows what was deleted.
  forget: () => undefined,
};

function isEdit(command: Command): command is EditForm {
  return !(command.name in CONTROLS) && !["answer", "split", "unknown"].includes(command.name);
}

/** Before there is a draft, the command is the route of the same name. */
async function runSplit(turn: Turn, text: string): Promise<boolean> {
  const { state } = turn;
  if (state.phase === "stopped") return report(turn, refuse(turn, "problem.stopped"));
  if (state.asking?.id === "route" && text) {
    await answer(turn, `split ${text}`, { asking: state.asking });
    return true;
  }
  const isAsked = state.asking?.id === "split.boundaries";
  if (!isAsked && !report(turn, requestSplit(turn))) return false;
  const groups = readGroups(text);
  return !groups || carryOut(turn, reading([{ do: "group", groups }]), questionById(turn, "split.boundaries"));
}

async function runEdits(turn: Turn, edits: readonly EditForm[]): Promise<boolean> {
  if (turn.state.phase === "stopped") {
    warn(turn, problem(turn, "problem.stopped"));
    return false;
  }
  turn.origin = { how: "written", question: "" };
  turn.state.pending = undefined;
  const listening = listeningFor(turn);
  return carryOut(turn, joined(edits.map((form) => readEditForm(form, listening))));
}

/** True when every command did what it was meant to. */
async function runCommands(turn: Turn, commands: readonly Command[]): Promise<boolean> {
  const edits = commands.filter(isEdit);
  let wentWell = true;
  for (const command of commands) {
    if (command.name === "unknown") {
      const { typed, nearest } = command;
      warn(
        turn,
        nearest ? problem(turn, "problem.typo", { typed, nearest }) : problem(turn, "problem.command", { typed }),
      );
      if (!nearest) turn.unfolded.add("commands");
      wentWell = false;
    } else if (isEdit(command)) {
      if (command === edits[0]) wentWell = (await runEdits(turn, edits)) && wentWell;
    } else if (command.name === "split") {
      wentWell = (await runSplit(turn, command.text)) && wentWell;
    } else if (command.name !== "answer") await CONTROLS[command.name](turn);
  }
  return wentWell;
}

/** Quick replies to one question are one answer. Beside real words, a bare "ok" or "no" adds nothing. */
function joinTexts(replies: readonly Reply[]): string {
  const texts = [...new Set(replies.map((reply) => reply.text))];
  const wordy = texts.filter((text) => (stockOf(text) ?? "done") === "done");
  return wordy.length > 0 ? wordy.join("\n\n") : (replies.at(-1)?.text ?? "");
}

async function applyInOrder(turn: Turn, replies: readonly Reply[]): Promise<void> {
  const { state } = turn;
  const { asking, pending, currentDraft, phase } = state;
  const answers = replies.filter((reply) => reply.text);
  let wentWell = true;
  for (const reply of replies) {
    turn.speaker = reply.speaker;
    const offer = answers.length === 0 && reply.commands.some(isEdit) ? turn.state.pending : undefined;
    await besideOffer(turn, offer, offer?.question === undefined, async () => {
      wentWell = (await runCommands(turn, reply.commands)) && wentWell;
    });
    if (reply !== answers.at(-1)) continue;
    const text = joinTexts(answers);
    // After `back`, `restart` or `cancel`, the question that these words were meant for is gone.
    const isListening = state.phase === "open" || (state.phase === "done" && phase === "done");
    if (turn.state !== state || !isListening || !(asking || state.pull) || (!wentWell && stockOf(text))) continue;
    state.currentDraft = currentDraft;
    const people = whoDisagrees(turn, answers, { asking, pending });
    if (people.length > 0) warn(turn, problem(turn, "problem.disagreement", { people: people.join(", ") }));
    else await answerWithPostscript(turn, text, { asking, pending }, reply.quoted);
  }
}

/** What a reply in a review asks of the file, and what is left of it for the question and the controls. */
function takeRequest({ state }: Turn, reply: Reply): { request?: ChangeRequest; rest: Reply } {
  const { speaker, commands, text, review } = reply;
  if (!review) return { rest: reply };
  const { asking, pending } = state;
  const isAnswer =
    review.mayAnswer &&
    !review.suggested &&
    (asking || (pending && readConfirmation(text, pending.options.length).rest !== text) || stockOf(text));
  const request = { speaker, review, forms: commands.filter(isEdit), text: isAnswer ? "" : text };
  return {
    request: request.text || request.forms.length > 0 || review.suggested ? request : undefined,
    rest: { ...reply, commands: commands.filter((command) => !isEdit(command)), text: isAnswer ? text : "" },
  };
}

/** Applies everything that people said since the last question. Past a limit, it applies nothing. */
export async function applyReplies(turn: Turn, replies: readonly Reply[]): Promise<void> {
  const fitting = replies.filter((reply) => reply.length <= LIMITS.replyCharacters);
  if (fitting.length < replies.length) warn(turn, problem(turn, "limit.reply", { limit: LIMITS.replyCharacters }));
  if (fitting.some((reply) => reply.hasForwardedMail)) warn(turn, problem(turn, "mail.forwarded"));
  const texts = fitting.map(({ text }) => text);
  turn.typed = texts.join("\n");
  if (
    fitting.every(({ commands, review }) => commands.length === 0 && !review?.suggested) &&
    warnIfWordless(turn, texts)
  )
    return;
  const [before, noteCount] = [structuredClone(turn.state), turn.notes.length];
  writeHeldItems(turn);
  const taken = fitting.map((reply) => takeRequest(turn, reply));
  await applyInOrder(
    turn,
    taken.map(({ rest }) => rest),
  );
  await applyChangeRequests(
    turn,
    taken.flatMap(({ request }) => request ?? []),
  );
  const hasOutgrown = turn.state.drafts.some(
    ({ text }, index) =>
      Buffer.byteLength(text) > LIMITS.draftBytes && text.length > (before.drafts[index]?.text.length ?? 0),
  );
  if (!hasOutgrown) {
    const receipt = showChanges(turn, before, turn.state, "receipt");
    if (receipt) turn.notes.splice(noteCount, 0, receipt);
    return;
  }
  turn.state = before;
  turn.notes.length = noteCount;
  warn(turn, problem(turn, "limit.draft", { limit: LIMITS.draftBytes }));
}
