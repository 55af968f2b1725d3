import { isEnding, isStuck, scriptedReply } from "../../src/demo/script.js";
import { newPitch } from "../support/fixtures/english.js";
import { REJECT_ALL } from "../support/thread.js";
import type { Turn } from "./rig.js";

/** Titles differ, so that file names do. */
export function numberedIssue(index: number) {
  return { ...newPitch.issue, title: `${newPitch.issue.title} at branch ${index + 1}` };
}

/** Answers a new pitch's questions through `reply`, until the end or `stopAt`. Returns the turn that each reply got. */
export async function answerAll<Timed extends Turn>(
  opening: Turn,
  reply: (text: string) => Promise<Timed>,
  stopAt?: string,
): Promise<Timed[]> {
  const asked: string[] = [];
  const turns: Timed[] = [];
  for (let { ask } = opening; !isEnding(ask) && ask !== stopAt; ) {
    if (isStuck(ask, asked)) throw new Error(`Issue ${opening.number} is stuck at ${ask}`);
    const turn = await reply(scriptedReply({ review: REJECT_ALL, ...newPitch.answers }, ask, asked));
    asked.push(ask);
    turns.push(turn);
    ask = turn.ask;
  }
  return turns;
}
