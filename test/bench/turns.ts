import { fileURLToPath } from "node:url";
import { openLabelledIssue } from "../../src/demo/issues.js";
import { answerAll, numberedIssue } from "./author.js";
import { atMost, duration, exactly, type Figure, percentile } from "./figures.js";
import { largeRepo } from "./large-repo.js";
import { type Rig, withRig } from "./rig.js";

const BARE_BOT = fileURLToPath(new URL("bare-bot.mjs", import.meta.url));

/** Each reply goes to the bare bot too, straight afterwards, so that both meet the same machine. */
async function pairedInterview(bot: Rig, bare: Rig, index: number) {
  const opening = await bot.open(numberedIssue(index));
  const bareIssue = await openLabelledIssue(bare.client(), numberedIssue(index));
  return answerAll(opening, async (text) => ({
    ...(await bot.counted(() => bot.reply(opening.number, text))),
    bare: await bare.counted(() => bare.reply(bareIssue, text)),
  }));
}

async function compare(bot: Rig, bare: Rig, interviews: number): Promise<Figure[]> {
  await pairedInterview(bot, bare, 0);
  const turns = [];
  for (let index = 1; index <= interviews; index++) turns.push(...(await pairedInterview(bot, bare, index)));
  const ordinary = turns.filter(({ ask }) => ask !== "done");
  const publishing = turns.filter(({ ask }) => ask === "done");
  const own = ordinary.map((turn) => turn.milliseconds);
  const yardstick = ordinary.map((turn) => turn.bare.milliseconds);
  const withOtherWrites = ordinary.filter(({ calls }) => calls.filter((call) => call.isWrite).length !== 1);
  return [
    exactly("Interviews that ended in a pull request", publishing.length, interviews),
    duration(`Reply to next question, median of ${own.length}`, percentile(own, 0.5)),
    duration("Bare Probot bot, median", percentile(yardstick, 0.5)),
    atMost("Ratio of the medians", percentile(own, 0.5) / percentile(yardstick, 0.5), 1.25, 2),
    duration("Reply to next question, 95th percentile", percentile(own, 0.95)),
    duration("Bare Probot bot, 95th percentile", percentile(yardstick, 0.95)),
    atMost("Most API calls in an ordinary turn", Math.max(...ordinary.map(({ calls }) => calls.length)), 3),
    exactly("Ordinary turns without exactly one write", withOtherWrites.length, 0),
    duration(
      "Last reply to pull request, median",
      percentile(
        publishing.map((turn) => turn.milliseconds),
        0.5,
      ),
    ),
  ];
}

export function measureTurns(script: string, interviews: number, pitches: number): Promise<Figure[]> {
  return withRig({ script, files: largeRepo(pitches) }, (bot) =>
    withRig({ script: BARE_BOT, files: {} }, (bare) => compare(bot, bare, interviews)),
  );
}
