import { describe, expect, it } from "vitest";
import { editsIn, isEdit } from "../../src/reading/acts.js";
import { itemsOf, replyTo } from "./listening.js";

const REPLIES = {
  accept: [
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
    "yep, sounds good",
    "네 좋아요",
    "좋아요",
    "좋습니다. 감사합니다",
    "추천대로 할게요",
  ],
  yes: ["yes", "Yes please", "Y", "네", "예.", "넵!", "네, 맞아요"],
  decline: [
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
  defer: [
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
  explain: [
    "what do you mean?",
    "What do you mean",
    "?",
    "ok?",
    "Sorry, I don't understand. Can you give an example?",
    "Why do you need this?",
    "무슨 뜻이에요？",
    "어떻게 쓰면 되나요?",
  ],
};
const HOLD = "Hold for 30 minutes and retry 3 times by email";
const KOREAN_HOLD = "30분 동안 3회 시도한다";

function stancesIn(reply: string, expects: "problem" | "yes-no" | "flag") {
  return replyTo(expects, reply).acts.flatMap((act) => (isEdit(act) || act.do === "propose" ? [] : act.do));
}

/** The rules that a reply to a recommended one writes, and those that it would write after a confirmation. */
function amended(rule: string, reply: string) {
  const read = replyTo("rule", reply, { recommended: [`MUST ${rule}`], draft: undefined });
  const proposed = read.acts.flatMap((act) => (act.do === "propose" ? (act.options[0] ?? []) : []));
  const [written, offered] = [read, { acts: proposed }].map((each) =>
    itemsOf(each).map((item) => item.is === "rule" && item.text),
  );
  return { written, offered };
}

describe("a stance", () => {
  for (const [stance, replies] of Object.entries(REPLIES)) {
    it.each(replies)(`%j is ${stance}`, (reply) => {
      expect(stancesIn(reply, stance === "yes" ? "yes-no" : "problem")).toEqual([stance]);
    });
  }

  it.each([
    "No network: show a retry button",
    "No one can find the button",
    'The page asks "Save this card?"',
    "OK button is hidden on small screens",
    "Good customers leave, but nobody asks why",
    "Right to erasure requests pile up",
    "Keep the cart for a day",
    "Cancel the order",
    "예약이 취소된다",
    "확인 버튼 대신 링크를 보여 준다",
  ])("%j is an answer, word for word", (reply) => {
    expect(replyTo("problem", reply).acts).toMatchObject([
      { do: "add", item: { paragraphs: [expect.stringContaining(reply)] } },
    ]);
  });

  it.each(["On mobile the form is too long", "I don't know why they leave, but 18% do"])(
    "%j is at least offered, word for word",
    (reply) => {
      expect(editsIn(replyTo("problem", reply).acts)).toMatchObject([
        { do: "add", item: { paragraphs: [expect.stringContaining(reply)] } },
      ]);
    },
  );

  it.each([
    "Why do shoppers leave? They retype the card.",
    "Maybe returning shoppers?",
    "yes, use the old form",
    "아직",
    "Not yet known to shoppers",
    "",
  ])("%j takes none", (reply) => expect(stancesIn(reply, "problem")).toEqual([]));

  it("takes a what-if for an edge case", () => {
    expect(itemsOf(replyTo("edge", "What if it fails: do we retry?"))).toMatchObject([{ is: "edge" }]);
  });
});

describe("at the flag question", () => {
  it.each([
    ["yes, hide the button", { do: "flag", isWanted: true, fallback: "hide the button" }],
    ["Yes we need one", { do: "yes" }],
    ["No - it is too small", { do: "decline" }],
    ["No flag needed, it is tiny", { do: "decline" }],
    ["네, 버튼을 숨깁니다", { do: "flag", isWanted: true, fallback: "버튼을 숨깁니다" }],
    ["No idea, ask Dana", { do: "defer" }],
  ])("reads %j", (reply, act) => expect(replyTo("flag", reply).acts).toMatchObject([act]));

  it.each(["No network: retry", "No-shows pay a fee", "네 번째 화면", "예: 결제 화면"])(
    "%j is neither yes nor no",
    (reply) => {
      expect(stancesIn(reply, "flag")).toEqual([]);
    },
  );
});

describe("amending a recommendation", () => {
  it.each([
    [HOLD, "ok, but make it 10 minutes", "Hold for 10 minutes and retry 3 times by email"],
    [HOLD, "Ok but 5 not 3", "Hold for 30 minutes and retry 5 times by email"],
    [HOLD, "Looks good. Just change 30 to 10", "Hold for 10 minutes and retry 3 times by email"],
    [HOLD, "ok, 10 minutes instead", "Hold for 10 minutes and retry 3 times by email"],
    [HOLD, "ok, but make it 1 hour please", "Hold for 1 hour and retry 3 times by email"],
    [HOLD, "ok, but Shorten the hold to 10 minutes.", "Hold for 10 minutes and retry 3 times by email"],
    [HOLD, "ok, but 10 minutes, not 30", "Hold for 10 minutes and retry 3 times by email"],
    [HOLD, "ok, but use SMS instead of email", "Hold for 30 minutes and retry 3 times by SMS"],
    ["A fee of $5", "ok, but make it 7", "A fee of $7"],
    ["A 30-minute hold", "ok, but make it 10 minutes", "A 10-minute hold"],
    [KOREAN_HOLD, "좋아요, 근데 10분으로 해주세요", "10분 동안 3회 시도한다"],
    [KOREAN_HOLD, "네 10분으로 바꿔 주세요", "10분 동안 3회 시도한다"],
    [KOREAN_HOLD, "좋아요, 근데 3회 말고 5회", "30분 동안 5회 시도한다"],
    ["이메일로 알린다", "좋아요, 근데 이메일 대신 문자로", "문자로 알린다"],
  ])("changes %j by %j", (rule, reply, expected) => {
    expect(amended(rule, reply)).toEqual({ written: [expected], offered: [] });
  });

  it.each([
    [HOLD, "Can we make it 10 minutes?", "Hold for 10 minutes and retry 3 times by email"],
    [KOREAN_HOLD, "좋은데 10분으로", "10분 동안 3회 시도한다"],
  ])("asks before it changes %j by %j", (rule, reply, expected) => {
    expect(amended(rule, reply)).toEqual({ written: [], offered: [expected] });
  });

  it("adds a rider as a rule of its own", () => {
    expect(amended(HOLD, "yes，but only on the web").written).toEqual([HOLD, "Only on the web."]);
  });

  it.each([
    [HOLD, "👍 except for guests"],
    [HOLD, "ok, but make it 10"],
    [HOLD, "ok, but make it at least 10 minutes"],
    [HOLD, "ok, but don't change it to 10 minutes"],
    [HOLD, "ok, but extend it by 10 minutes"],
    [HOLD, "ok, but do not retry"],
    [HOLD, "ok, but not by email"],
    [HOLD, "ok, but make it shorter"],
    ["Warn at 5 minutes, stop at 30 minutes", "ok, but make it 10 minutes"],
  ])("does not guess at %j with %j", (rule, reply) => expect(amended(rule, reply).written).toEqual([]));

  it("changes no number for a sentence about something else", () => {
    const { written, offered } = amended(HOLD, "ok, but send a reminder to 5 times");
    expect([...written, ...offered]).toEqual([HOLD, "Send a reminder to 5 times."]);
  });
});
