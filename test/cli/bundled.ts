import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { parse } from "yaml";
import { REPOSITORY } from "../../src/demo/emulator.js";
import { jsonAnswer, startFront } from "../../src/demo/front.js";
import { startGitHub } from "../../src/demo/github.js";
import { postComment, readComments } from "../../src/demo/issues.js";
import { listen } from "../../src/demo/loopback.js";
import { isEnding, isStuck, scriptedReply } from "../../src/demo/script.js";
import type { Webhook } from "../../src/demo/webhooks.js";
import { englishRepo, newPitch } from "../support/fixtures/english.js";
import { REJECT_ALL } from "../support/thread.js";
import { installationToken } from "./installation-token.js";

const REPORT_CPU = fileURLToPath(new URL("report-cpu.cjs", import.meta.url));
const VIEWER = jsonAnswer(200, { data: { viewer: { login: "prd-bot[bot]" } } });

export interface Run {
  readonly ask: string;
  readonly output: string;
  readonly modelCalls: number;
  readonly cpuToFirstCall: number;
  readonly cpuInAll: number;
}

/** An interview on loopback, with one process a reply, started as a runner starts the release in `folder`. */
export async function* interviewBundle(folder: string, withModel: boolean): AsyncGenerator<Run> {
  const webhooks: Webhook[] = [];
  const onWebhook = async (webhook: Webhook) => void webhooks.push(webhook);
  const github = await startGitHub({ files: englishRepo, people: ["admin"], onWebhook });
  const front = await startFront(github, async (call, next) => (call.body.includes("viewer {") ? VIEWER : next(call)));
  let modelCalls = 0;
  const model = await listen(async (_request, response) => {
    modelCalls++;
    const choice = { message: { role: "assistant", content: '{"text":"Members leave."}' }, finish_reason: "stop" };
    response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify({ choices: [choice] }));
  });
  const main = join(folder, parse(readFileSync(join(folder, "action.yml"), "utf8")).runs.main);
  const env = {
    INPUT_TOKEN: await installationToken(github),
    "INPUT_STATE-SECRET": "a key of our own",
    INPUT_MODEL: withModel ? "compatible/mock" : "",
    "INPUT_MODEL-BASE-URL": model.url,
    GITHUB_API_URL: front.url,
    GITHUB_EVENT_PATH: join(folder, "event.json"),
    GITHUB_WRITES_PER_MINUTE: "0",
  };
  try {
    await github.as().issues.create({ ...REPOSITORY, ...newPitch.issue, labels: ["prd"] });
    for (const earlier: string[] = []; ; modelCalls = 0) {
      await github.quiet(async () => {});
      const { event, body } = webhooks.at(-1) as Webhook;
      writeFileSync(env.GITHUB_EVENT_PATH, JSON.stringify({ ...JSON.parse(body), installation: undefined }));
      const { stdout, stderr } = await promisify(execFile)(process.execPath, ["--require", REPORT_CPU, main], {
        cwd: folder,
        env: { ...env, GITHUB_EVENT_NAME: event },
      });
      const ask = (await readComments(github.as(), 1)).at(-1)?.ask;
      if (!ask || isStuck(ask, earlier)) throw new Error(`The interview stopped after ${earlier}.\n${stdout}`);
      const [, firstCall, all] = /^cpu (\S+) (\S+)$/m.exec(stderr) ?? [];
      yield { ask, output: stdout, modelCalls, cpuToFirstCall: Number(firstCall), cpuInAll: Number(all) };
      if (isEnding(ask)) return;
      await postComment(github.as(), 1, scriptedReply({ review: REJECT_ALL, ...newPitch.answers }, ask, earlier));
      earlier.push(ask);
    }
  } finally {
    await Promise.all([model.close(), front.close()]);
    await github.close();
  }
}
