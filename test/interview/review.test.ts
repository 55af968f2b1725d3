import { describe, expect, it } from "vitest";
import { describeOpenFindings, describeReview } from "../../src/pull-request/description/decisions.js";
import { type Conversation, startConversation } from "../support/conversation.js";
import * as en from "../support/fixtures/english.js";
import * as ko from "../support/fixtures/korean.js";

const SCENES = {
  en: {
    files: en.englishRepo,
    ...en.newPitch,
    clash: "MUST The app holds a returned copy for 72 hours.\nMUST The app releases a returned copy after 5 days.",
    fillers: { "<text>": "The app releases a returned copy after 3 days.", "<why>": "these are other copies" },
  },
  ko: {
    files: ko.koreanRepo,
    ...ko.newPitch,
    clash: "MUST 앱은 반납된 책을 72시간 동안 보관한다.\nMUST 반납된 책의 보관 기간은 5일이다.",
    fillers: { "<내용>": "반납된 책의 보관 기간은 3일이다.", "<사유>": "서로 다른 책이에요" },
  },
};

async function atReview(rules = "", { files, issue, answers }: (typeof SCENES)[keyof typeof SCENES] = SCENES.en) {
  const bot = await startConversation(files, issue);
  await bot.play({ ...answers, "story.happy": `${answers["story.happy"]}\n${rules}` }, (id) => id === "review");
  return bot;
}

const openFindings = (bot: Conversation) => describeOpenFindings(bot.turn(), bot.turn().state.drafts);

describe.each(Object.values(SCENES))("a contradiction in $issue.title", (scene) => {
  it("is not waved through by ok or no, and each thing that its arrow says to type settles it", async () => {
    const bot = await atReview(scene.clash, scene);
    for (const reply of ["ok", "ok", "no", "1 accept", "1 no-go"]) expect(await bot.say(reply), reply).toBe("review");
    const arrow = /^→ .*/m.exec(bot.shown())?.[0] ?? "";
    const replies = [...arrow.matchAll(/`(.+?)`/g)].map(([, form]) =>
      form.replace(/<.+>/, (name) => scene.fillers[name]),
    );
    expect(replies).toHaveLength(4);
    const { state } = bot.turn();
    for (const reply of replies) {
      bot.turn().state = structuredClone(state);
      expect(await bot.say(reply), reply).toBe("publish");
    }
    expect(openFindings(bot)).toContain(Object.values(scene.fillers)[1]);
    expect(openFindings(bot)).toMatch(/5.*72/s);
  });
});

it("raises a contradiction again while the rewording still disagrees, or when the old words come back", async () => {
  const bot = await atReview(SCENES.en.clash);
  await bot.say("ok");
  expect(await bot.say("edit S1.R4 The app releases a returned copy after 4 days.")).toBe("review");
  expect(await bot.say("edit S1.R4 The app releases a returned copy after 3 days.")).toBe("publish");
  expect(await bot.say("edit S1.R4 The app releases a returned copy after 5 days.")).toBe("review");
  expect(await bot.say("reject all: agreed with the desk")).toBe("publish");
});

it("asks before it removes the line that lost", async () => {
  const bot = await atReview(SCENES.en.clash);
  expect(await bot.say("1: 72 hours is right")).toBe("confirm");
  await bot.say("ok");
  expect(bot.lines().join("\n")).not.toContain("5 days");
});

it("sends what ok leaves unanswered to the reviewers, and a rejection to the table", async () => {
  const bot = await atReview("MUST The queue page is intuitive.");
  expect(await bot.say("2 reject: the desk knows, rest ok")).toBe("publish");
  expect(openFindings(bot).match(/^- /gm)).toHaveLength(2);
  expect(openFindings(bot)).toContain("intuitive");
  expect(describeReview(bot.turn(), bot.turn().state.drafts)).toContain("Rejected by writer: the desk knows");
  await bot.say("remove S1.R3");
  expect(openFindings(bot)).not.toContain("intuitive");
});

it("leaves a finding open when it is accepted and then not worded", async () => {
  const bot = await atReview("MUST The queue page is intuitive.");
  expect(await bot.say("1 accept, rest ok")).toBe("review.revise");
  expect(await bot.say("ok")).toBe("publish");
  expect(openFindings(bot)).toContain("intuitive");
});

it("gives alike findings one number, names every line, and rewords only the first", async () => {
  const things = ["page", "email", "badge", "banner", "receipt", "calendar"];
  const bot = await atReview(things.map((thing) => `MUST The ${thing} is beautiful.`).join("\n"));
  expect(bot.shown().match(/Two testers/g)).toHaveLength(1);
  for (const at of things.keys()) expect(bot.shown()).toContain(`\`S1.R${at + 3}\``);
  await bot.say("1: The page has one column.\nrest ok");
  expect(bot.lines()).toContain("S1.R3 [MUST] The page has one column.");
  expect(openFindings(bot).match(/beautiful/g)).toHaveLength(5);
});
