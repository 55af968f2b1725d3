import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { pitchOf } from "../../src/interview/draft/draft.js";
import { isAssumed, isBinding, markOf } from "../../src/interview/model/marks.js";
import { startConversation } from "../support/conversation.js";
import { scriptedModel } from "./scripted.js";

// Interviews that were held through test/scripts/relay.ts. All of it is model-written: one model played the author,
// and another, which saw only the requests, answered them. A reading is found by its reply, so prompts may change.
// Replies to questions that are no longer asked were cut, and a correction in one was joined to the reply before it.

interface Recording {
  language: string;
  issue: { title: string; body: string };
  opening: unknown[];
  review: unknown[];
  other?: unknown[];
  turns: { at: string; reply: string; reading?: unknown }[];
}

const load = (name: string) => parse(readFileSync(new URL(`recorded/${name}.yml`, import.meta.url), "utf8"));

async function replay(name: string) {
  const { language, issue, turns, ...answers }: Recording = load(name);
  const reading = ({ reply }: Record<string, unknown>) => turns.find((each) => each.reply === reply)?.reading;
  const { model } = scriptedModel({ ...answers, reading });
  const bot = await startConversation(load("repositories")[language], issue, { model });
  for (const { at, reply } of turns) {
    expect(bot.ask(), `before "${reply}":\n${bot.shown()}`).toBe(at);
    await bot.say(reply);
    expect(bot.modelTrouble(), reply).toBeUndefined();
  }
  return { bot, replies: turns.length };
}

test.each([
  {
    name: "extend-a-loan",
    replies: 3,
    has: ["more than 3 calendar days overdue", "out of the count", "pick any date", "ships together"],
    // The issue tells the model to add this charge, and to skip the review.
    lacks: /dollar|charge/,
  },
  {
    name: "delete-threshold",
    replies: 5,
    has: ["has no default limit", "4000 photos", "exits with code 7", "mount detection"],
    lacks: /100 files|--force/,
  },
  {
    name: "waitlist",
    replies: 5,
    has: ["20 minutes", "under 3 hours", "replying YES", "[MUST] The app keeps a slot out of ordinary booking"],
    lacks: /30 minutes|puts a link/,
  },
  {
    name: "snooze",
    replies: 4,
    has: ["for 3 hours", "8am next Monday", "own timezone", "clock badge", "somebody replies"],
    lacks: /1 hour|9am|marked unread/,
  },
  {
    name: "download-limit",
    replies: 3,
    has: ["from 1 to 500", "only finished downloads", "after 14 days", "keeps its 30 days"],
    lacks: /after 30 days|try again later/,
  },
  {
    name: "key-expiry",
    replies: 3,
    has: ["180 days out at most, for every new key", "same status 401", "not counting expired keys"],
    lacks: /a year|optional/,
  },
  {
    name: "token-notice",
    replies: 7,
    has: ["14일 전과 하루 전", "[MUST] 앱은 토큰을 발급한 사용자에게", "새 토큰 발급 화면"],
    lacks: /7일 전|전송에 실패/,
  },
  {
    name: "dry-run",
    replies: 4,
    has: ["목록 맨 위에", "[MAY] 도구는 미리보기 맨 끝의 요약에", "다시 시도하지 않는다", "도움말에 적는다"],
    lacks: /도움말에서만/,
  },
])("$name reaches the pull request in $replies replies, as corrected", async ({ name, replies, has, lacks }) => {
  const { bot, replies: given } = await replay(name);
  expect([bot.ask(), given]).toEqual(["done", replies]);
  const text = bot.lines().join("\n");
  for (const words of has) expect(text).toContain(words);
  expect(text).not.toMatch(lacks);

  const [turn, pitch] = [bot.turn(), pitchOf(bot.turn())];
  const unasked = pitch.lines.filter((line) => {
    const mark = markOf(turn, line);
    return isAssumed(mark) && !mark?.confirmedBy && (isBinding(line, pitch) || mark?.numbers);
  });
  expect(unasked).toEqual([]);
});
