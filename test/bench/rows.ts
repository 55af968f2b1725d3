import { startConversation } from "../support/conversation.js";
import { englishRepo, newPitch } from "../support/fixtures/english.js";
import { atMost, duration, exactly, type Figure, percentile } from "./figures.js";

const [FEW, MANY] = [30, 300];
const RUNS = 5;
const MOST_RATIO = 15;

const BARE_STORY = newPitch.answers["story.happy"].replace(/\nMUST.*/g, "");
const ANSWERS = { ...newPitch.answers, "story.happy": BARE_STORY, "story.rules": "MUST The app keeps the queue." };

const REPLIES = [
  { question: "edges", name: "edge cases", row: (n: number) => `Shelf ${n} is shut: the app says so` },
  { question: "story.rules", name: "rules", row: (n: number) => `The app lists shelf ${n}.` },
];

/** The CPU time of one reply of `count` rows, and how many lines it wrote. */
async function replyWith({ question, row }: (typeof REPLIES)[number], count: number) {
  const conversation = await startConversation(englishRepo, newPitch.issue);
  await conversation.play(ANSWERS, (id) => id === question);
  if (conversation.ask() !== question) throw new Error(`The interview never asked ${question}.`);
  const reply = Array.from({ length: count }, (_, index) => row(index + 1)).join("\n");
  const linesBefore = conversation.lines().length;
  // Taking the turn keeps the next one from being answered out of the tests' cache.
  conversation.turn();
  const startedAt = process.cpuUsage();
  await conversation.say(reply);
  const { user, system } = process.cpuUsage(startedAt);
  return { milliseconds: (user + system) / 1000, written: conversation.lines().length - linesBefore };
}

async function medianReply(reply: (typeof REPLIES)[number], count: number) {
  const runs = [];
  for (let run = 0; run < RUNS; run++) runs.push(await replyWith(reply, count));
  const times = runs.map(({ milliseconds }) => milliseconds);
  return { milliseconds: percentile(times, 0.5), written: Math.min(...runs.map(({ written }) => written)) };
}

export async function measureRows(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const reply of REPLIES) {
    // The long reply goes first, so that warming up does not slow the short one and flatter the ratio.
    const many = await medianReply(reply, MANY);
    const few = await medianReply(reply, FEW);
    figures.push(
      duration(`CPU time for ${FEW} ${reply.name}`, few.milliseconds),
      duration(`CPU time for ${MANY} ${reply.name}`, many.milliseconds),
      atMost(`Ratio for ${reply.name}`, many.milliseconds / few.milliseconds, MOST_RATIO, 1),
      exactly(`Lines written for ${MANY} ${reply.name}`, many.written, MANY),
    );
  }
  return figures;
}
