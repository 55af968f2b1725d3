import { expect, onTestFinished, test } from "vitest";
import { type Intercept, jsonAnswer } from "../../src/demo/front.js";
import { outside } from "../cli/outside.js";
import { startBot } from "../support/bot.js";
import { newPitch } from "../support/fixtures/english.js";
import { staged } from "../support/staged.js";
import { stagedByHand } from "./signed.js";

const isTokenRequest = ({ route }: { route: string }) => route.endsWith("/access_tokens");

async function botBehind(intercept: Intercept) {
  const world = await outside();
  const bot = await startBot(world.github, intercept, {});
  onTestFinished(() => bot.kill().then(() => bot.gone));
  return { ...world, bot };
}

test.each([
  [401, "Bad credentials"],
  [403, "Resource not accessible by integration"],
])("a token that gets %i is replaced once, and the reply is answered", async (status, message) => {
  const stage = await staged();
  const thread = await stage.openIssue(newPitch.issue);
  const old = stage.api.calls.at(-1)?.headers.authorization;
  stage.api.fault = ({ headers }) => (headers.authorization === old ? { status, message } : undefined);
  stage.api.calls = [];
  expect((await thread.reply("new loans")).ask).toBe("context");
  expect(stage.api.calls.filter(isTokenRequest)).toHaveLength(1);
});

test("newly accepted permissions bring a new token before anything is refused", async () => {
  const { stage, send } = await stagedByHand();
  await stage.commit({ "a.txt": "" });
  await send("installation", { action: "new_permissions_accepted" });
  expect(stage.api.calls.slice(0, 2).map(isTokenRequest)).toEqual([true, false]);
});

test.each([
  ["its app id", true],
  ["asking GitHub again", false],
])("a renamed app knows its comments by %s, and loses no answer", async (_way, hasAppId) => {
  let isRenamed = false;
  const { bot, open, say, asked } = await botBehind(async (call, next) => {
    const answer = await next(call);
    if (!isRenamed) return answer;
    const renamed = `${answer.body}`.replaceAll("prd-bot[bot]", "spec-bot[bot]");
    const body = hasAppId
      ? renamed.replaceAll('"performed_via_github_app":null', '"performed_via_github_app":{"id":1}')
      : renamed.replace('"slug":"prd-bot"', '"slug":"spec-bot"');
    return jsonAnswer(answer.status, JSON.parse(body));
  });
  await bot.deliver(await open(newPitch.issue)).then(bot.idle);
  isRenamed = true;
  await bot.deliver(await say("@spec-bot new loans")).then(bot.idle);
  await bot.sweep().then(bot.idle);
  expect(await asked()).toEqual(["route", "context"]);
});

test("/ready is false while GitHub turns the app's key down, and /ping stays true", async () => {
  let isAccepted = false;
  const { bot } = await botBehind(async (call, next) =>
    isAccepted ? next(call) : jsonAnswer(401, { message: "Bad credentials" }),
  );
  const get = (path: string) => fetch(`http://127.0.0.1:${bot.port}${path}`);
  const refused = await get("/ready");
  expect([refused.status, (await get("/ping")).status]).toEqual([503, 200]);
  expect(await refused.json()).toEqual({
    ready: false,
    checks: { queue: "ok", github: expect.stringContaining("PRIVATE_KEY") },
  });
  isAccepted = true;
  expect((await get("/ready")).status).toBe(200);
});
