import { describe, expect, test } from "vitest";
import { after } from "./after.js";

describe("a request finds its line by what the line says", () => {
  test.each([
    ["flag", "drop the one about the lost copy, that never happens", ["E2"]],
    ["flag", "home delivery can go, nobody asked for it", ["N1"]],
    ["flag", "분실 케이스는 빼주세요, 그런 일은 없어요", ["E2"]],
  ])("at %s: %s", async (at, reply, gone) => expect(await after(at, reply)).toMatchObject({ gone, written: [] }));

  test.each([
    ["The second story's name is clumsy. Call it Limit is reached", "S2 Limit is reached"],
    ["the rule about the order is only nice to have", "S1.R1 [SHOULD] The app serves the queue"],
    ["put this in the background: we get 40 calls a day about it", "We get 40 calls a day about it."],
    ["두 번째 스토리 이름이 어색해요. 한도 초과로 바꿔주세요", "S2 한도 초과"],
  ])("%s", async (reply, line) => {
    expect((await after("flag", reply)).written).toEqual([expect.stringContaining(line)]);
  });
});

describe("a reply that does several things", () => {
  test.each([
    [
      "The lost copy row is pointless, delete it. Leave the offline one alone. No e-books, the licence forbids it.",
      /^N1 E-books — the licence/i,
    ],
    [
      "분실 케이스는 의미 없으니 지워주세요. 네트워크는 그대로 두시고요. 전자책은 라이선스 문제로 이번엔 제외해요.",
      /^N1 전자책 — 라이선스/,
    ],
  ])("has its request carried out, its answer written and its talk dropped: %s", async (reply, line) => {
    expect(await after("nogos", reply)).toMatchObject({ gone: ["E2"], written: [expect.stringMatching(line)] });
  });

  test("has a complaint with no request quoted back", async () => {
    const { written, gone, bot } = await after("edges", "The second story came out as nonsense.");
    expect([written, gone]).toEqual([[], []]);
    expect(bot.shown()).toContain("came out as nonsense");
  });
});

describe("an answer that only looks like a request", () => {
  test.each([
    ["story.more", "When a member removes a book from their list, the next in the queue moves up."],
    ["edges", "account closed → delete their reservations"],
    ["edges", "예약 중 탈퇴 → 예약 삭제"],
  ])("changes no line at %s: %s", async (at, reply) => {
    const { written, gone } = await after(at, reply);
    expect(gone).toEqual([]);
    expect(written).not.toEqual([]);
  });
});

test("a first name below a mail is not written", async () => {
  const { written } = await after("nogos", "E-books are out, because the licence forbids it.\n\nDana");
  expect(written).toEqual([expect.stringMatching(/^N1 E-books/)]);
});

test("a Korean word that ends in the sound of a negation is no prohibition", async () => {
  const story = { "story.happy": "예약\nGiven 대출 중인 책에서\nWhen 예약을 누르면\nThen 순번이 표시된다" };
  const { written } = await after("story.rules", "가까운 지점을 먼저 제안하는 것이 좋습니다.", story);
  expect(written).toEqual([expect.stringContaining("[SHOULD] ")]);
});
