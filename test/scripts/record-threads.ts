// Records interviews under way in the current state format. Run it when the version in thread/marker.ts goes up.
import { existsSync, writeFileSync } from "node:fs";
import { RECORDING_KEY, RECORDINGS } from "../e2e/recordings.js";
import { startStage } from "../support/stage.js";

for (const { name, files, issue, answers, stopAt, lastReply } of RECORDINGS) {
  const stage = await startStage({ files, settings: { stateKeys: [RECORDING_KEY] } });
  const thread = await stage.openIssue(issue);
  const { last } = await thread.play(answers, { stopAt });
  if (lastReply) await thread.reply(lastReply);
  const [, version] = /<!-- prd-bot v=(\d+) /.exec(last.body) ?? [];
  const bodies = (await thread.comments()).map(({ body }) => body);
  const path = `test/e2e/recorded/v${version}-${name}.json`;
  // A released recording is never replaced.
  if (!existsSync(path)) writeFileSync(path, `${JSON.stringify(bodies, null, 2)}\n`);
  await stage.stop();
}
