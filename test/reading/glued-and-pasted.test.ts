import { expect, test } from "vitest";
import { cleanReply, hasForwardedMail, withoutLaterMention } from "../../src/reading/clean/clean.js";
import { rowsOf } from "../../src/reading/clean/rows.js";
import { agreesToForget } from "../../src/reading/forgetting.js";

const OLD = "On Dec 18, 2026, at 9:14 AM, prd-bot[bot] ***@***.***> wrote:\nWhich edge cases apply?";
const PICTURE = "![Screenshot_1.jpg](https://example.test/a)";

test.each([
  "No network: show a retry button\nCard expired: ask for another card\nTwo tabs pay at once: charge once",
  "Declined: offer PayPal\nPayPal is down: say so by SMS\nOld iPhone: retry\niPad sleeps: keep the userId",
  "Shoppers pay with QuickLedger on an iPhone\nThey give up",
  "카드로 결제\n조건 저장된 카드가 있는 고객\n행동 결제 버튼을 누른다\n결과 주문이 완료된다\n필수: 끝 4자리만 표시한다",
  "조건 이용조건 동의 고객\n행동 검색결과 화면을 연다\n결과 목록이 보인다",
  "네트워크 끊김: 재시도 버튼을 보여준다\n두 탭에서 동시 결제: 한 번만 청구한다",
  "검색결과 화면에서 이용조건 안내가 없어 이탈한다고 합니다",
])("a glued mail gets its lines back: %j", (text) => {
  expect(cleanReply(`${text.replaceAll("\n", "")}Sent from my iPhone${OLD}`)).toBe(text);
});

test.each([
  ["18% give up.Thanks,DanaSent from my T-Mobile 5G DeviceGet Outlook for Android", "18% give up."],
  ["Dana Lee  [9:14 AM]\n18% give up\nJoe Park  9:15 AM\n200 tickets", "18% give up\n\n200 tickets"],
  ["김민지 [오전 9:14]\n18%가 이탈해요\n[박준] [오전 9:15] 문의도 많아요", "18%가 이탈해요\n문의도 많아요"],
  [`see screenshot\n${PICTURE}`, PICTURE],
  [`아래 캡처 참고해주세요\n${PICTURE}`, PICTURE],
  ["Please see the attached image.", ""],
])("%j is cleaned", (typed, read) => {
  expect(cleanReply(typed)).toBe(read);
});

test.each(["The shop opens 9:00 AM", "Screenshots", `Photos fail to upload\n${PICTURE}`])("%j stays", (text) => {
  expect(cleanReply(text)).toBe(text);
});

test("a forwarded mail is told from the notification that is answered", () => {
  const isForwarded = (below) => hasForwardedMail(`18% give up.\n\n${below}`, { byBot: [], byPeople: [] });
  const fields = "From: Joe <joe@example.test>\nDate: Dec 17, 2026\nSubject: cards\n\n212 tickets.";
  for (const top of [
    "---------- Forwarded message ---------",
    "---------- 전달된 메시지 ---------",
    "Begin forwarded message:",
    "",
  ])
    expect(isForwarded(`${top}\n${fields}`)).toBe(true);
  expect([OLD, fields.replace("Joe", "prd-bot[bot]"), ""].map(isForwarded)).toEqual([false, false, false]);
});

test("a list with tabs after its numbers is no table", () => {
  expect(rowsOf("1.\tTypos\n2.\tTimeouts").map(({ kind }) => kind)).toEqual(["item", "item"]);
});

test.each([
  ["Can we make this 30 days @prd-bot", "Can we make this 30 days"],
  ["30일로 바꿔 주세요 @prd-bot님", "30일로 바꿔 주세요"],
  ["Too long. @prd-bot make it 30", "Too long. make it 30"],
  ["I think @prd-bot got this wrong", undefined],
  ["What do you think @dana?", undefined],
])("the bot's name in %j", (text, said) => {
  expect(withoutLaterMention(text, "prd-bot[bot]")).toBe(said ?? text);
});

test("only words that agree and name no line take up the offer to forget", () => {
  const agreeing = ["yes please remove it", "Can you delete those words?", "네 지워 주세요", "삭제해주세요"];
  const others = ["ok", "no, don't remove it", "remove E2", "Delete fails: say so", "지우지 마세요"];
  expect([...agreeing, ...others].filter((text) => agreesToForget(text, true))).toEqual(agreeing);
  expect(agreesToForget("yes", false)).toBe(true);
});
