import type { Command } from "../reading/commands/commands.js";
import type { Edit } from "../reading/commands/edits.js";
import { readStance } from "../reading/sentences/stance.js";
import { answer } from "./answer.js";
import { applyEdits } from "./apply/edits.js";
import { LIMITS } from "./limits.js";
import { questionById } from "./plan.js";
import { freshState } from "./state.js";
import { askAfresh, dropRevision, resume, stop } from "./transitions.js";
import { problem, type Speaker, type Turn, tell, warn } from "./turn.js";

/** One person's comment, without its quotes and signature. */
export interface Reply {
  readonly speaker: Speaker;
  readonly commands: readonly Command[];
  /** What it says to the question, with or without `/prd answer`. */
  readonly text: string;
  readonly length: number;
}

type Control = Exclude<Command, Edit | { name: "answer" | "unknown" }>["name"];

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
  async back(turn) {
    if (turn.state.phase === "done") return warn(turn, problem(turn, "problem.pull_is_open"));
    const earlier = await turn.world.stepBack();
    if (!earlier) return warn(turn, problem(turn, "problem.nothing_to_undo"));
    turn.state = earlier;
    turn.repo = earlier.route?.domain ? await turn.world.loadDomain(earlier.route.domain) : turn.repo;
    tell(turn, "note.went_back");
  },
};

function isEdit(command: Command): command is Edit {
  return !(command.name in CONTROLS) && command.name !== "answer" && command.name !== "unknown";
}

function runEdits(turn: Turn, edits: readonly Edit[]): boolean {
  if (turn.state.phase === "stopped") {
    warn(turn, problem(turn, "problem.stopped"));
    return false;
  }
  const before = JSON.stringify(turn.state);
  turn.origin = { how: "written", question: "" };
  const areAllMade = applyEdits(turn, edits);
  if (JSON.stringify(turn.state) !== before) askAfresh(turn.state);
  return areAllMade;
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
      if (command === edits[0]) wentWell = runEdits(turn, edits) && wentWell;
    } else if (command.name !== "answer") await CONTROLS[command.name](turn);
  }
  return wentWell;
}

/** Quick replies to one question are one answer. Beside real words, a bare "ok" or "no" adds nothing. */
function joinTexts(replies: readonly Reply[]): string {
  const texts = [...new Set(replies.map((reply) => reply.text))];
  const wordy = texts.filter((text) => ["text", "amend", "done"].includes(readStance(text).kind));
  return wordy.length > 0 ? wordy.join("\n\n") : (replies.at(-1)?.text ?? "");
}

async function applyInOrder(turn: Turn, replies: readonly Reply[]): Promise<void> {
  const { state } = turn;
  const { asking, currentDraft } = state;
  const answers = replies.filter((reply) => reply.text);
  let wentWell = true;
  for (const reply of replies) {
    turn.speaker = reply.speaker;
    wentWell = (await runCommands(turn, reply.commands)) && wentWell;
    if (reply !== answers.at(-1)) continue;
    const question = asking && questionById(turn, asking.id);
    const text = joinTexts(answers);
    // After `back`, `restart` or `cancel`, the question that these words were meant for is gone.
    if (!asking || !question || turn.state !== state || state.phase !== "open") continue;
    if (!wentWell && readStance(text).kind !== "text") continue;
    state.currentDraft = currentDraft;
    await answer(turn, question, asking.recommendation, text);
  }
}

/** Applies everything that people said since the last question. Past a limit, it applies nothing. */
export async function applyReplies(turn: Turn, replies: readonly Reply[]): Promise<void> {
  const fitting = replies.filter((reply) => reply.length <= LIMITS.replyCharacters);
  if (fitting.length < replies.length) warn(turn, problem(turn, "limit.reply", { limit: LIMITS.replyCharacters }));
  const [before, noteCount] = [structuredClone(turn.state), turn.notes.length];
  await applyInOrder(turn, fitting);
  const hasOutgrown = turn.state.drafts.some(
    ({ text }, index) =>
      Buffer.byteLength(text) > LIMITS.draftBytes && text.length > (before.drafts[index]?.text.length ?? 0),
  );
  if (!hasOutgrown) return;
  turn.state = before;
  turn.notes.length = noteCount;
  warn(turn, problem(turn, "limit.draft", { limit: LIMITS.draftBytes }));
}
