import { isEnding, isStuck, scriptedReply } from "../../src/demo/script.js";
import type { Stage } from "../support/stage.js";
import { REJECT_ALL, type Thread } from "../support/thread.js";
import type { Faults } from "./faults.js";
import type { Flow } from "./flows.js";

/** All that must be the same with and without faults. */
export interface Outcome {
  /** Each comment in order: a bot's by its question id, a person's as `reply`. */
  readonly thread: string[];
  readonly pulls: { title: string; isDraft: boolean; commits: number; files: Record<string, string> }[];
  readonly hasDefaultBranchMoved: boolean;
}

export async function holdInterview(stage: Stage, flow: Flow, faults?: Faults): Promise<Outcome> {
  const base = await stage.headOf();
  const thread = await stage.openIssue(flow.issue);
  const asked: string[] = [];
  for (let ask = await nextQuestion(stage, thread); !isEnding(ask); ask = await nextQuestion(stage, thread)) {
    if (isStuck(ask, asked)) throw new Error(`Stuck at:\n${(await thread.last()).body}`);
    const reply = scriptedReply({ review: REJECT_ALL, ...flow.answers }, ask, asked);
    asked.push(ask);
    await faults?.betweenTurns();
    await Promise.all([thread.say(reply), faults?.deliverLate("some")]);
    await stage.idle();
  }
  // Whatever was going to be doubled gets its last chances.
  await faults?.deliverLate("all");
  await stage.idle();
  await stage.restart();

  return {
    thread: (await thread.comments()).map((comment) => comment.ask ?? "reply"),
    pulls: (await stage.pulls()).map(({ title, isDraft, commits, added, edited }) => ({
      title,
      isDraft,
      commits: commits.length,
      files: { ...undated(added), ...edited },
    })),
    hasDefaultBranchMoved: (await stage.headOf()) !== base,
  };
}

/** When a webhook was lost, one sweep must be enough. */
async function nextQuestion(stage: Stage, thread: Thread): Promise<string> {
  const newest = async () => (await thread.comments()).at(-1)?.ask;
  const ask = (await newest()) ?? (await stage.sweep().then(newest));
  if (!ask) throw new Error(`No answer to comment ${(await thread.comments()).length}, even after a sweep`);
  return ask;
}

/** A run may cross midnight. */
function undated(files: Record<string, string>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path.replace(/\d{4}-\d\d-\d\d/, "DATE"), text]),
  );
}
