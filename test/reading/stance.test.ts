import { describe, expect, it } from "vitest";
import { amend } from "../../src/reading/sentences/amend.js";
import { leadingYesNo, readStance } from "../../src/reading/sentences/stance.js";

const REPLIES = {
  ok: [
    "ok",
    "Ok.",
    "**OK**",
    "ｏｋ！",
    "LGTM",
    "👍",
    "👍🏽",
    ":+1:",
    "+1",
    "Looks good to me, thanks!",
    "no problem",
    "좋아요",
    "좋습니다. 감사합니다",
    "추천대로 할게요",
  ],
  yes: ["yes", "Yes please", "Y", "yep, sounds good", "네", "예.", "넵!", "네 좋아요", "네, 맞아요"],
  no: [
    "no",
    "No thanks",
    "none",
    "N/A",
    "skip",
    "that’s all",
    "No, that's all",
    "ok, that's all",
    "not ok",
    "없음",
    "아니요",
    "더 없습니다",
  ],
  unknown: [
    "don't know",
    "I don’t know yet",
    "no idea",
    "not sure, need to ask legal",
    "TBD",
    "모르겠어요",
    "아직 잘 모르겠습니다",
    "미정",
  ],
  done: ["done", "ok, done", "완료"],
  keep: ["keep", "leave it as is", "no, it's fine", "그대로 둘게요"],
  cancel: ["cancel", "취소해 주세요"],
  question: [
    "what do you mean?",
    "What do you mean",
    "?",
    "ok?",
    "Sorry, I don't understand. Can you give an example?",
    "Why do you need this?",
    "무슨 뜻이에요？",
    "어떻게 쓰면 되나요?",
  ],
  text: [
    "No network: show a retry button",
    "No one can find the button",
    "On mobile the form is too long",
    "Why do shoppers leave? They retype the card.",
    'The page asks "Save this card?"',
    "What if it fails: do we retry?",
    "Maybe returning shoppers?",
    "OK button is hidden on small screens",
    "Good customers leave, but nobody asks why",
    "Right to erasure applies",
    "Keep the cart for a day",
    "Cancel the order",
    "I don't know why they leave, but 18% do",
    "yes, use the old form",
    "yes no",
    "예약이 취소된다",
    "확인 버튼 대신 링크를 보여 준다",
    "아직",
    "Not yet known to shoppers",
    "",
  ],
};

describe("readStance", () => {
  for (const [kind, replies] of Object.entries(REPLIES)) {
    it.each(replies)(`reads %j as ${kind}`, (reply) => expect(readStance(reply)).toEqual({ kind }));
  }

  it.each([
    ["ok, but make it 10 minutes", "make it 10 minutes"],
    ["Ok but 5 not 3", "5 not 3"],
    ["👍 except for guests", "for guests"],
    ["Looks good. Just change 30 to 10", "Just change 30 to 10"],
    ["ok, 10 minutes instead", "10 minutes instead"],
    ["yes，but only on the web", "only on the web"],
    ["Can we make it 10 minutes?", "make it 10 minutes"],
    ["좋아요, 근데 10분으로 해주세요", "10분으로 해주세요"],
    ["좋은데 10분으로", "10분으로"],
    ["네 10분으로 바꿔 주세요", "10분으로 바꿔 주세요"],
  ])("never reads %j as a plain ok", (reply, change) => {
    expect(readStance(reply)).toEqual({ kind: "amend", change });
  });
});

it.each([
  ["yes, hide the button", { answer: true, rest: "hide the button" }],
  ["Yes we need one", { answer: true, rest: "we need one" }],
  ["No - it is too small", { answer: false, rest: "it is too small" }],
  ["No flag needed, it is tiny", { answer: false, rest: "it is tiny" }],
  ["네, 버튼을 숨깁니다", { answer: true, rest: "버튼을 숨깁니다" }],
  ["No network: retry", undefined],
  ["No idea, ask Dana", undefined],
  ["No-shows pay a fee", undefined],
  ["네 번째 화면", undefined],
  ["예: 결제 화면", undefined],
])("leadingYesNo(%j)", (reply, expected) => {
  expect(leadingYesNo(reply)).toEqual(expected);
});

describe("amend", () => {
  const HOLD = "Hold for 30 minutes and retry 3 times by email";

  it.each([
    [HOLD, "make it 10 minutes", "Hold for 10 minutes and retry 3 times by email"],
    [HOLD, "make it 1 hour please", "Hold for 1 hour and retry 3 times by email"],
    [HOLD, "Shorten the hold to 10 minutes.", "Hold for 10 minutes and retry 3 times by email"],
    [HOLD, "5 not 3", "Hold for 30 minutes and retry 5 times by email"],
    [HOLD, "10 minutes, not 30", "Hold for 10 minutes and retry 3 times by email"],
    [HOLD, "use SMS instead of email", "Hold for 30 minutes and retry 3 times by SMS"],
    ["A fee of $5", "make it 7", "A fee of $7"],
    ["A 30-minute hold", "make it 10 minutes", "A 10-minute hold"],
    ["30분 동안 3회 시도한다", "10분으로 해 주세요", "10분 동안 3회 시도한다"],
    ["30분 동안 3회 시도한다", "3회 말고 5회", "30분 동안 5회 시도한다"],
    ["이메일로 알린다", "이메일 대신 문자로", "문자로 알린다"],
  ])("changes %j by %j", (text, change, expected) => expect(amend(text, change)).toBe(expected));

  it.each([
    [HOLD, "make it 10"],
    [HOLD, "make it at least 10 minutes"],
    [HOLD, "don't change it to 10 minutes"],
    [HOLD, "extend it by 10 minutes"],
    [HOLD, "do not retry"],
    [HOLD, "but not by email"],
    [HOLD, "make it shorter"],
    [HOLD, "send a reminder to 5 times"],
    ["Warn at 5 minutes, stop at 30 minutes", "make it 10 minutes"],
  ])("does not guess at %j with %j", (text, change) => expect(amend(text, change)).toBeUndefined());
});
