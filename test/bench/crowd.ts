import { BOT_LOGIN, REPOSITORY } from "../../src/demo/emulator.js";
import { readComments } from "../../src/demo/issues.js";
import { issueOfBranch } from "../../src/pull-request/branch.js";
import { answerAll, numberedIssue } from "./author.js";
import { atMost, duration, exactly, type Figure, percentile } from "./figures.js";
import { largeRepo } from "./large-repo.js";
import { type Rig, type Turn, withRig } from "./rig.js";

async function interview(rig: Rig, index: number): Promise<Turn[]> {
  const opening = await rig.open(numberedIssue(index));
  return [opening, ...(await answerAll(opening, (text) => rig.reply(opening.number, text)))];
}

/** Judged from what GitHub holds: one comment a turn, the last of them `done`, and one pull request. */
async function isWhole(rig: Rig, turns: readonly Turn[], branches: readonly string[]): Promise<boolean> {
  const number = turns[0]?.number ?? 0;
  const comments = (await readComments(rig.client(), number)).filter(({ author }) => author === BOT_LOGIN);
  const pulls = branches.filter((branch) => issueOfBranch(branch) === number);
  return comments.length === turns.length && comments.at(-1)?.ask === "done" && pulls.length === 1;
}

export function measureCrowd(script: string, interviews: number, pitches: number): Promise<Figure[]> {
  return withRig({ script, files: largeRepo(pitches) }, async (rig) => {
    const startedAt = performance.now();
    const results = await Promise.allSettled(Array.from({ length: interviews }, (_, index) => interview(rig, index)));
    const elapsed = performance.now() - startedAt;
    for (const result of results) if (result.status === "rejected") console.error(String(result.reason));
    await rig.idle();

    const client = rig.client();
    const pulls = await client.paginate(client.pulls.list, { ...REPOSITORY, per_page: 100 });
    const branches = pulls.map(({ head }) => head.ref);
    const finished = results.flatMap((result) => (result.status === "fulfilled" ? [result.value] : []));
    const whole = (await Promise.all(finished.map((turns) => isWhole(rig, turns, branches)))).filter(Boolean);
    const waits = finished.flat().map((turn) => turn.milliseconds);
    return [
      exactly(`Lost or doubled, of ${interviews} interviews`, interviews - whole.length, 0),
      atMost("Peak resident memory, MB", await rig.bot.peakMegabytes(), 300),
      duration(`All ${waits.length} turns`, elapsed),
      duration("Wait for a question, median", percentile(waits, 0.5)),
    ];
  });
}
