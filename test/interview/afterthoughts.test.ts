import { expect, test } from "vitest";
import { startConversation } from "../support/conversation.js";
import * as english from "../support/fixtures/english.js";
import * as korean from "../support/fixtures/korean.js";

async function at(id, language = "en") {
  const [files, { newPitch }] = language === "en" ? [english.englishRepo, english] : [korean.koreanRepo, korean];
  const talk = await startConversation(files, newPitch.issue);
  await talk.play(newPitch.answers, (asked) => asked === id);
  const text = () => talk.turn().state.drafts[0].text;
  function commentOn(words, comment) {
    const first =
      text()
        .split("\n")
        .findIndex((row) => row.includes(words)) + 1;
    return talk.say(comment, { comment, seen: { file: text(), first, last: first } });
  }
  return { ...talk, text, commentOn };
}

test.each([
  ["en", "Members cannot queue, and 18% of them leave without a book.\n\nEDIT: sorry, it's 12%, not 18%"],
  ["ko", "회원의 18%가 책을 빌리지 못하고 돌아갑니다.\n\n(수정) 18%가 아니라 12%입니다"],
])("a correction below an answer corrects it (%s)", async (language, reply) => {
  const talk = await at("background.problem", language);
  if ((await talk.say(reply)) === "confirm") await talk.say("ok");
  expect([talk.ask(), talk.text().match(/\d+%|EDIT|수정\)/g)]).toEqual(["background.audience", ["12%"]]);
});

test("a spreadsheet's rows are a table below their sentence, or edge cases", async () => {
  const talk = await at("background.problem");
  await talk.say("Members give up at the desk:\n\nBranch\tVisits\tLeft\nNorth\t1,200\t22%\nSouth\t900\t19%");
  expect(talk.text()).toContain("at the desk:\n\n| Branch | Visits | Left |\n|---|---|---|\n| North | 1,200 | 22% |");
  await talk.play(english.newPitch.answers, (id) => id === "edges");
  await talk.say("Case\tHandling\nThe phone is offline\tThe app says so\nThe copy is lost\tThe app emails the member");
  expect(talk.lines().filter((line) => line.startsWith("E"))).toEqual([
    "E1 The phone is offline: The app says so",
    "E2 The copy is lost: The app emails the member",
  ]);
});

test("a proposal follows its line past another comment, and is named when it has to go", async () => {
  const talk = await at("publish");
  expect(await talk.commentOn("last copy", "I don't think we need this one")).toBe("confirm");
  expect(await talk.commentOn("phone is offline", "remove this")).toBe("confirm");
  expect(talk.shown()).toMatch(/I would remove\n- `E1` The last copy/);
  await talk.commentOn("5 earlier", "should this be 7?");
  expect(talk.shown()).toMatch(/Dropped what I proposed.*\n> I would remove\n> - `E1` The last copy/);
});

test.each([
  [
    "en",
    "phone is offline",
    "this should also keep the queue",
    /`E1` The phone.*try again\. It should also keep the queue/,
  ],
  ["ko", "네트워크 연결", "이 경우 대기 순서도 유지해야 해요", /`E1` 네트워크.*보여 준다\. 대기 순서도 유지해야 한다/],
  ["ko", "네트워크 연결", "이거 꼭 필요할까요?", /뺄 내용\n- `E1`/],
  ["en", "5 earlier", "why 5?", /^writer wrote `S2.R1` in/],
  ["ko", "기존 예약", "왜 5건인가요?", /^`S2.R1` 줄은 writer 님이/],
  ["en", "5 earlier", "looks good, thanks!", /^Noted/],
])("on a line (%s, %s): %s", async (language, words, comment, shown) => {
  const talk = await at("publish", language);
  const before = talk.text();
  await talk.commentOn(words, comment);
  expect(talk.shown()).toMatch(shown);
  expect(talk.text()).toBe(before);
});

test("a correction with no mark keeps the answer above it, though an older line has the same figure", async () => {
  const talk = await at("background.audience");
  await talk.say("Members who borrow 120 books a year and live far from a branch.\n\nIt's 12 books, not 120");
  if (talk.ask() === "confirm") await talk.say("ok");
  expect(talk.text()).toMatch(/120 of them[\s\S]*borrow 12 books/);
});
