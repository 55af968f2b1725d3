import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { type State, stateSchema } from "../../src/interview/state.js";
import { LANGUAGES } from "../../src/text/language.js";
import { type Conversation, startConversation } from "../support/conversation.js";
import * as en from "../support/fixtures/english.js";
import * as ko from "../support/fixtures/korean.js";

const SEED = 20_260_601;
const QUESTIONS = ["background.problem", "story.happy", "story.more", "edges", "nogos", "flag", "review", "publish"];
const NOISE = [
  "",
  "👍",
  "???",
  "asdf qwer",
  "```",
  "| |",
  "1.",
  "- ",
  "**",
  '"',
  "<b>",
  "S9.R9",
  "$& \\",
  "\ud83d",
  "ㅋㅋ",
];
const SENTENCES = {
  en: {
    answers: [
      "About 40 members a day ask the desk when a book is due back.",
      "When a member cancels a reservation, the next member moves up.",
      "The app must hold a copy for 3 days.",
      "If the branch is closed, we extend the hold by a day.",
      "No e-books for now, because the licences forbid it.",
      "The phone is offline",
    ],
    talk: ["Thanks!", "Sorry, I was in a meeting.", "Let me ask Dana.", "What do you mean?", "ok", "no", "not sure"],
    corrections: [
      "Actually 8 reservations, not 5.",
      'replace "queue" with "waiting list"',
      "remove S1.R2",
      "Drop the last one.",
      "Remove the rule about the queue.",
      "Make S1.R1 a should.",
    ],
  },
  ko: {
    answers: [
      "하루에 회원 40명이 반납일을 데스크에 물어봐요.",
      "회원이 예약을 취소하면 다음 회원의 순번이 올라가요.",
      "앱은 예약 도서를 3일 동안 보관해야 한다.",
      "지점이 휴관이면 보관 기간을 하루 늘려요.",
      "전자책은 라이선스 때문에 이번에는 안 해요.",
      "네트워크 연결이 끊김",
    ],
    talk: [
      "감사합니다!",
      "회의 중이라 늦었어요.",
      "팀장님께 물어볼게요.",
      "무슨 뜻이에요?",
      "좋아요",
      "아니요",
      "모르겠어요",
    ],
    corrections: [
      "아 5권 말고 8권이요.",
      '"대기열"을 "대기 명단"으로 바꿔 주세요',
      "S1.R2 삭제",
      "마지막 건 빼 주세요.",
      "예약 규칙은 빼 주세요.",
      "S1.R1은 SHOULD로 해 주세요.",
    ],
  },
};

describe.each(LANGUAGES)("in %s", (language) => {
  const { issue, answers } = { en, ko }[language].newPitch;
  const repo = { en: en.englishRepo, ko: ko.koreanRepo }[language];
  const [no, undo] = { en: ["no", "undo"], ko: ["아니요", "되돌리기"] }[language];
  const states = new Map<string, State>();
  let bot: Conversation;

  const sentence = fc.oneof(...[...Object.values(SENTENCES[language]), NOISE].map((some) => fc.constantFrom(...some)));
  const replies = fc
    .tuple(fc.array(sentence, { minLength: 1, maxLength: 4 }), fc.constantFrom(" ", "\n", "\n\n"))
    .map(([sentences, gap]) => sentences.join(gap));
  const drafts = () => bot.turn().state.drafts.map(({ text }) => text);

  beforeAll(async () => {
    bot = await startConversation(repo, issue);
    for (const question of QUESTIONS) {
      await bot.play(answers, (id) => id === question);
      expect(bot.ask()).toBe(question);
      states.set(question, structuredClone(bot.turn().state));
    }
  });

  /** Runs skipped by `fc.pre` do not count, so no property holds for want of examples. */
  function forAll(numRuns: number, texts: fc.Arbitrary<string>, check: (reply: string) => Promise<void>) {
    const property = fc.asyncProperty(fc.constantFrom(...QUESTIONS), texts, async (question, reply) => {
      bot.turn().state = structuredClone(states.get(question));
      await check(reply);
    });
    return fc.assert(property, { seed: SEED, numRuns });
  }

  test("any reply is read without throwing, and leaves a state that can be stored", () => {
    const garbled = fc.tuple(replies, fc.string({ unit: "binary" }), replies).map((parts) => parts.join(""));
    return forAll(40, fc.oneof(replies, garbled), async (reply) => {
      await bot.say(reply);
      expect(stateSchema.safeParse(bot.turn().state).error).toBeUndefined();
    });
  });

  test("every line that a reply adds or changes is in the next comment", () =>
    forAll(30, replies, async (reply) => {
      const wordings = () => bot.lines().map((line) => line.replace(/^\S+ /, "").trim());
      const before = wordings();
      await bot.say(reply);
      const written = wordings().filter((line) => !before.includes(line));
      fc.pre(written.length > 0);
      for (const line of written) expect(bot.shown()).toContain(line.replaceAll("**", ""));
    }));

  test("undo right after a change restores the draft", () =>
    forAll(25, replies, async (reply) => {
      const before = drafts();
      await bot.say(reply);
      fc.pre(drafts().join() !== before.join());
      await bot.say(undo);
      expect(drafts()).toEqual(before);
    }));

  test("no to a confirmation writes nothing", () =>
    forAll(12, replies, async (reply) => {
      fc.pre((await bot.say(reply)) === "confirm");
      const before = drafts();
      expect(await bot.say(no)).not.toBe("confirm");
      expect(drafts()).toEqual(before);
    }));
});
