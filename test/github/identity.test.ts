import { expect, test, vi } from "vitest";
import { Identity } from "../../src/github/identity.js";

const by = (login: string, appId?: number) => ({
  author: { login, isBot: login.endsWith("[bot]") },
  body: "<!-- prd-bot v=1 -->",
  appId,
});

test("an app's id decides, and a person who acts through the app is not the bot", async () => {
  const identity = new Identity(async () => "old[bot]", 7);
  const read = [by("new[bot]", 7), by("old[bot]", 8), by("ann", 7)];
  await identity.noteRead(read);
  expect(read.map((comment) => identity.isOwn(comment))).toEqual([true, false, false]);
  expect([await identity.login(), identity.isOwn(by("new[bot]"))]).toEqual(["new[bot]", true]);
});

test("another bot that quotes ours costs one question", async () => {
  const ask = vi.fn(async () => "prd-bot[bot]");
  const identity = new Identity(ask, 7);
  for (let turn = 0; turn < 3; turn++) await identity.noteRead([by("mirror[bot]")]);
  expect([ask.mock.calls.length, identity.isOwn(by("mirror[bot]"))]).toEqual([2, false]);
});

test("a workflow's token is known by its login, whatever app GitHub names", async () => {
  const identity = new Identity(async () => "github-actions[bot]");
  const read = [by("github-actions[bot]", 15368), by("other[bot]", 15368)];
  await identity.noteRead(read);
  expect(read.map((comment) => identity.isOwn(comment))).toEqual([true, false]);
});
