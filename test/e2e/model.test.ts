import { expect, test } from "vitest";
import { createModel } from "../../src/model/provider.js";
import { startMock } from "../sources/loopback.js";
import { englishRepo } from "../support/fixtures/english.js";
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

test("a model's wording is shown with its source, and enters the draft only when accepted", async () => {
  const { settings } = await modelSaying({ text: "Members go home without the book they came for." });
  const { stage, thread, last } = await interviewed({ settings }, "background.problem");
  expect(last.body).toMatch(/drafted by `compatible\/mock`\)\n- Members go home/);
  expect(last.body).not.toContain("Draft so far");
  expect(stage.api.calls.some(({ route, body }) => route.endsWith("/reactions") && String(body).includes("eyes"))).toBe(
    true,
  );
  expect((await thread.reply("ok")).body).toContain("`B1` Members go home");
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
