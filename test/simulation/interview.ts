import { isEnding, isStuck, scriptedReply } from "../../src/demo/script.js";
import type { Stage } from "../support/stage.js";
import { REJECT_ALL, type Thread } from "../support/thread.js";
import type { Faults } from "./faults.js";
import type { Flow } from "./flows.js";

/** All that must be the same with and without faults. */
export interface Outcome {
  /** Each comment of the issue in order: a bot's by its question id, a person's as `reply`. */
  readonly thread: string[];
  /** The question ids of the bot's comments on the pull request, then of those on its diff. */
  readonly onPull: string[];
  /** How many things people did that call for an answer. */
  readonly moves: number;
  readonly clearedComments: number;
  readonly pulls: { title: string; isDraft: boolean; commits: number; files: Record<string, string> }[];
  readonly hasDefaultBranchMoved: boolean;
}

/** The question ids of the bot's comments in one place. */
type Asks = () => Promise<string[]>;

function asksOf(read: () => Promise<{ ask?: string }[]>): Asks {
  return async () => (await read()).flatMap(({ ask }) => ask ?? []);
}

/** People who do one thing at a time, and wait for its answer. */
class People {
  moves = 0;
  private readonly asked: string[] = [];

  constructor(
    private readonly stage: Stage,
    private readonly flow: Flow,
    private readonly faults?: Faults,
  ) {}

  /** When a webhook was lost, one sweep must be enough. What leaves no trace in a listing takes the sweep at start-up. */
  async move(act: () => Promise<unknown>, asks: Asks, isListed = true): Promise<string> {
    const { stage, faults } = this;
    const count = (await asks()).length;
    this.moves++;
    await faults?.betweenTurns();
    await Promise.all([act(), faults?.deliverLate("some")]);
    await stage.idle();
    return this.answerAfter(count, asks, isListed);
  }

  async answerAfter(count: number, asks: Asks, isListed = true): Promise<string> {
    let ask = (await asks())[count];
    if (!ask) {
      await (isListed ? this.stage.sweep() : this.stage.restart());
      ask = (await asks())[count];
    }
    if (!ask) throw new Error(`No answer to move ${this.moves}, even after a sweep`);
    return ask;
  }

  /** Follows the script from this question on. */
  async answer(first: string, say: (text: string) => Promise<unknown>, asks: Asks, stopAt?: string): Promise<void> {
    for (let ask = first; !isEnding(ask) && ask !== stopAt; ) {
      if (isStuck(ask, this.asked)) throw new Error(`Stuck at ${ask}`);
      const reply = scriptedReply({ review: REJECT_ALL, ...this.flow.answers }, ask, this.asked);
      this.asked.push(ask);
      ask = await this.move(() => say(reply), asks);
    }
  }
}

/** Returns the question that is then on screen. */
async function changeMind(people: People, flow: Flow, thread: Thread, asks: Asks): Promise<string> {
  const [problem = "", audience] = ["problem", "audience"].map((part) => `${flow.answers[`background.${part}`]}`);
  const idOf = async (text?: string) => (await thread.comments()).find(({ body }) => body === text)?.id ?? 0;
  const [problemId, audienceId] = [await idOf(problem), await idOf(audience)];
  await people.move(() => thread.edit(problemId, problem.replace("120", "1200")), asks, false);
  await people.move(() => thread.say("ok"), asks);
  await people.move(() => thread.delete(audienceId), asks);
  await people.move(() => thread.editIssue({ title: `${flow.issue.title} 2` }), asks);
  await people.move(() => thread.say("ok"), asks);
  return people.move(() => thread.say("/prd forget"), asks);
}

async function review(stage: Stage, people: People, { single, review }: NonNullable<Flow["reviewing"]>) {
  const pull = await stage.pull();
  const [onDiff, inConversation] = [asksOf(pull.botReplies), asksOf(pull.conversation.botComments)];
  let threadId = 0;
  const inThread = await people.move(async () => {
    threadId = await pull.commentOn(single);
  }, onDiff);
  await people.answer(inThread, (text) => pull.replyTo(threadId, text), onDiff);
  // The emulator dates a pull request by a review's comments, and not by its submission.
  const ask = await people.move(await pull.beginReview("", review), inConversation, false);
  await people.answer(ask, (text) => pull.conversation.say(`/prd answer ${text}`), inConversation);
}

export async function holdInterview(stage: Stage, flow: Flow, faults?: Faults): Promise<Outcome> {
  const base = await stage.headOf();
  const thread = await stage.openIssue(flow.issue);
  const people = new People(stage, flow, faults);
  const asks = asksOf(thread.botComments);
  let ask = await people.answerAfter(0, asks);
  if (flow.hasSecondThoughts) {
    await people.answer(ask, thread.say, asks, "background.approach");
    ask = await changeMind(people, flow, thread, asks);
  }
  await people.answer(ask, thread.say, asks);
  if (flow.reviewing) await review(stage, people, flow.reviewing);
  // Whatever was going to be doubled gets its last chances.
  await faults?.deliverLate("all");
  await stage.idle();
  await stage.restart();

  const [comments, pulls] = [await thread.comments(), await stage.pulls()];
  const onPull = await Promise.all(
    pulls.flatMap((pull) => [pull.conversation.botComments, pull.botReplies].map((read) => asksOf(read)())),
  );
  return {
    thread: comments.map((comment) => comment.ask ?? "reply"),
    onPull: onPull.flat(),
    moves: people.moves,
    clearedComments: comments.filter(({ body }) => body.endsWith("state=cleared -->")).length,
    pulls: pulls.map(({ title, isDraft, commits, added, edited }) => ({
      title,
      isDraft,
      commits: commits.length,
      files: { ...undated(added), ...edited },
    })),
    hasDefaultBranchMoved: (await stage.headOf()) !== base,
  };
}

/** A run may cross midnight. */
function undated(files: Record<string, string>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path.replace(/\d{4}-\d\d-\d\d/, "DATE"), text]),
  );
}
