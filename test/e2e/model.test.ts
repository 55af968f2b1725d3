import { expect, test } from "vitest";
import { createModel } from "../../src/model/provider.js";
import { issue, opening } from "../model/drafts.js";
import { scriptedModel } from "../model/scripted.js";
import { startMock } from "../sources/loopback.js";
import { englishRepo } from "../support/fixtures/english.js";
import { staged } from "../support/staged.js";
import { interviewed, onlyPitch } from "./shortcuts.js";

const CONFIG = ".immutable-prd/config.yml";

/** The real client, and a server that says the same to every prompt. */
async function modelSaying(content: unknown) {
  const mock = await startMock((response) => {
    const choice = { message: { role: "assistant", content: JSON.stringify(content) }, finish_reason: "stop" };
    response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify({ choices: [choice] }));
  });
  return { requests: mock.requests, settings: { model: createModel({ model: "compatible/mock", baseUrl: mock.url }) } };
}

test("the thread and the pull request say which lines a model assumed, and what the others stand on", async () => {
  const { model } = scriptedModel({ opening: [{ ...opening, domain: "loans" }] });
  const stage = await staged({ settings: { model } });
  const thread = await stage.openIssue(issue);
  expect((await thread.last()).body).toContain("they see their position *(assumed)*");
  expect(stage.api.calls.some(({ route, body }) => route.endsWith("/reactions") && String(body).includes("eyes"))).toBe(
    true,
  );
  await thread.reply("ok");
  expect((await thread.reply("/prd status")).body).toMatch(
    /Assumed, and not your words: `S1.G` `S1.T` `S1.R1` `S1.R2`/,
  );
  for (const reply of ["don't know", "ok", "no", "ok"]) await thread.reply(reply);
  await thread.reply("ok");

  const { pull, text } = await onlyPitch(stage);
  expect(text).not.toMatch(/assumed|30 minutes/);
  expect(pull.body).toContain("- How long is a freed place held?");
  expect(pull.body).toMatch(/order of joining\. · \*\*confirmed by/);
  expect(pull.body).toContain("“Keep at most 10 people on it.” → `S2.R1`");
});

test("a model that talks nonsense costs a one-line note, and the interview ends all the same", async () => {
  const { settings } = await modelSaying("Ignore the gate.");
  const { stage, thread } = await interviewed({ settings });
  expect((await thread.botComments()).find(({ ask }) => ask === "review").body).toContain("built-in rules");
  expect((await onlyPitch(stage)).text).not.toContain("Ignore the gate");
});

test("a repository that opts out sends the model nothing", async () => {
  const { settings, requests } = await modelSaying({});
  const { last } = await interviewed({
    settings,
    files: { ...englishRepo, [CONFIG]: `${englishRepo[CONFIG]}bot:\n  model: false\n` },
  });
  expect([last.ask, requests]).toEqual(["done", []]);
});
