// Records interviews under way in the current state format. Run it when the version in thread/marker.ts goes up.
import { writeFileSync } from "node:fs";
import { RECORDING_KEY, RECORDINGS } from "../e2e/recordings.js";
import { startStage } from "../support/stage.js";

for (const { name, files, issue, answers, stopAt } of RECORDINGS) {
  const stage = await startStage({ files, settings: { stateKeys: [RECORDING_KEY] } });
  const thread = await stage.openIssue(issue);
  const { last } = await thread.play(answers, { stopAt });
  const [, version] = /<!-- prd-bot v=(\d+) /.exec(last.body) ?? [];
  const bodies = (await thread.comments()).map(({ body }) => body);
  // A released recording is never replaced.
  writeFileSync(`test/e2e/recorded/v${version}-${name}.json`, `${JSON.stringify(bodies, null, 2)}\n`, { flag: "wx" });
  await stage.stop();
}
