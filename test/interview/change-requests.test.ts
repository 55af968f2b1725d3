import { beforeAll, expect, test } from "vitest";
import { splitSuggestion } from "../../src/reading/on-lines.js";
import { startConversation } from "../support/conversation.js";
import * as english from "../support/fixtures/english.js";
import * as korean from "../support/fixtures/korean.js";

const approved = {};

beforeAll(async () => {
  for (const [language, files, { newPitch }] of [
    ["en", english.englishRepo, english],
    ["ko", korean.koreanRepo, korean],
  ]) {
    const talk = await startConversation(files, newPitch.issue);
    await talk.play(newPitch.answers, (id) => id === "publish");
    approved[language] = { talk, state: structuredClone(talk.turn().state) };
  }
});

/** Comments on the lines from `on` to `upTo`, and returns the lines that came and went. */
async function commentOn(on, body, { language = "en", upTo = on, meanwhile = "", above = undefined } = {}) {
  const { talk, state } = approved[language];
  talk.turn().state = structuredClone(state);
  const file = state.drafts[0].text;
  if (meanwhile) await talk.say(meanwhile);
  const [first, last] = [on, upTo].map((words) => file.split("\n").findIndex((row) => row.includes(words)) + 1);
  const unlabelled = () => talk.lines().map((line) => line.replace(/^\S+ /, ""));
  const before = unlabelled();
  const { rest, suggested } = splitSuggestion(body);
  const ask = await talk.say(rest, { comment: body, seen: { file, first, last }, suggested, above });
  const after = unlabelled();
  const changes = [
    ...before.flatMap((line) => (after.includes(line) ? [] : `- ${line}`)),
    ...after.flatMap((line) => (before.includes(line) ? [] : `+ ${line}`)),
  ];
  return { ask, changes, shown: talk.shown(), lines: talk.lines() };
}

const RULE = "[MUST] The app keeps the 5 earlier reservations unchanged.";

test.each([
  ["this should be 7", RULE.replace("5", "7")],
  ["make it 7, legal asked for that", RULE.replace("5", "7")],
  ["7 please", RULE.replace("5", "7")],
  ['/prd replace "5" with "7"', RULE.replace("5", "7")],
  ["this is a should, not a must", RULE.replace("MUST", "SHOULD")],
  ["reword: The app keeps every reservation.", "[MUST] The app keeps every reservation."],
  ["/prd edit This list stays as it was.", "[MUST] This list stays as it was."],
  ["we don't need this", undefined],
  ["/prd remove this line", undefined],
])("“%s” changes the line that it is on, and no other", async (body, line) => {
  expect((await commentOn("5 earlier", body)).changes).toEqual([`- ${RULE}`, ...(line ? [`+ ${line}`] : [])]);
});

test.each([
  ["이거 7건으로 바꿔 주세요", 2],
  ["이 줄 삭제해 주세요", 1],
  ["이건 빼지 마세요", 0],
  ["이거 작년에 3번 문제였어요", 0],
])("in Korean: %s", async (body, count) => {
  const { changes } = await commentOn("기존 예약", body, { language: "ko" });
  expect(changes).toEqual(Array(count).fill(expect.stringContaining("기존 예약")));
});

test.each(["don't remove this", "see ticket 4312", "what does this mean?"])("“%s” changes nothing", async (body) => {
  expect(await commentOn("5 earlier", body)).toMatchObject({
    changes: [],
    shown: expect.stringContaining("no change"),
  });
});

test("other words are put only into the line that is commented on", async () => {
  const { changes } = await commentOn("5 earlier", "bookings instead of reservations");
  expect(changes).toEqual([
    expect.stringContaining("5 earlier reservations"),
    expect.stringContaining("5 earlier bookings"),
  ]);
});

test.each(["should this be 7?", "make it 30 minutes, not 20"])("“%s” is shown first", async (body) => {
  expect(await commentOn("5 earlier", body)).toMatchObject({ changes: [], ask: "confirm" });
});

test("a new rule goes under the story that is commented on", async () => {
  const { lines } = await commentOn("serves the queue", "/prd add rule The app must keep 5 earlier reservations.");
  expect(lines).toContain("S1.R3 [MUST] The app must keep 5 earlier reservations.");
});

test("“these” are all the lines of a comment on several", async () => {
  const { changes } = await commentOn("phone is offline", "remove these", { upTo: "last copy is lost" });
  expect(changes).toEqual([expect.stringMatching(/^- The phone/), expect.stringMatching(/^- The last copy/)]);
});

test("an outdated comment follows its line, unless that is gone", async () => {
  const moved = await commentOn("last copy is lost", "remove this", { meanwhile: "/prd remove E1" });
  expect(moved.changes).toEqual([expect.stringMatching(/^- The last copy/)]);
  const gone = await commentOn("phone is offline", "remove this", { meanwhile: "/prd remove E1" });
  expect(gone).toMatchObject({ changes: [], shown: expect.stringContaining("has left the pitch") });
});

test("a suggestion rewords, removes and adds, as text", async () => {
  const block = "```suggestion\r\n- **[SHOULD]** The app serves members first come, first served.\r\n```\r\napply this";
  expect((await commentOn("serves the queue", block, { upTo: "who else" })).changes).toEqual([
    expect.stringContaining("serves the queue"),
    expect.stringContaining("who else"),
    "+ [SHOULD] The app serves members first come, first served.",
  ]);
  const longer = `\`\`\`suggestion\n- **${RULE.replace("] ", "]** ")}\n- **[MAY]** The app offers a <b>reminder</b>.\n\`\`\``;
  expect((await commentOn("5 earlier", longer)).lines).toContainEqual(expect.stringMatching(/^S2\.R2 \[MAY\]/));
});

test("a suggestion for a line that has changed since, or someone else's, is shown first", async () => {
  const { suggested } = splitSuggestion("```suggestion\n- **[MUST]** The app keeps the 5 earlier bookings.\n```");
  const block = `\`\`\`suggestion\n${suggested}\n\`\`\``;
  const meanwhile = '/prd replace "5 earlier" with "7 earlier"';
  expect(await commentOn("5 earlier", block, { meanwhile })).toMatchObject({ ask: "confirm", changes: [] });
  const seconded = await commentOn("5 earlier", "please apply this", { above: { text: "", suggested } });
  expect(seconded).toMatchObject({ ask: "confirm", shown: expect.stringContaining("earlier bookings") });
});
