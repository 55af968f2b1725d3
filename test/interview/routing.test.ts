import { describe, expect, it } from "vitest";
import { bundledProfile } from "../../src/spec-repo/bundled-profile.js";
import { startConversation } from "../support/conversation.js";

function pitch(language, domain, title, ...rules) {
  const heading = (id) => bundledProfile(language).sections.find((section) => section.id === id).heading;
  const story = `### ${title}\n\n- **Given** …\n- **When** …\n- **Then** …\n\n${rules.map((rule) => `- ${rule}`).join("\n")}`;
  return `---\ndomain: ${domain}\nsupersedes: null\ndeprecated: false\n---\n\n# ${title}\n\n## ${heading("user_stories")}\n\n${story}\n`;
}

const config = (language) => ({ ".immutable-prd/config.yml": `version: 3\nteam_language: ${language}\n` });
const english = {
  ...config("en"),
  "pitches/README.md":
    "## Allowed Domains\n\n| Domain | Description |\n|---|---|\n| `rent` | Fees and deposits |\n| `repairs` | Contractors and inspections |\n",
  "pitches/rent/2026-01-05-late-fees.md": pitch(
    "en",
    "rent",
    "Late fees",
    "**[MUST]** The late fee is $50.",
    "**[MUST]** Only a manager can waive a fee.",
    "**[SHOULD]** A warning is emailed 3 days before the due date.",
    "**[MAY]** The portal asks for a reason.",
  ),
  "pitches/repairs/2026-01-05-repair-requests.md": pitch(
    "en",
    "repairs",
    "Repair requests",
    "**[MUST]** A request has up to 4 photos.",
    "**[MUST NOT]** A tenant must not reopen a closed ticket.",
  ),
};
const korean = {
  ...config("ko"),
  "pitches/stock/2026-01-05-adjust.md": pitch(
    "ko",
    "stock",
    "재고 조정",
    "**[MUST]** 승인은 센터장만 할 수 있다.",
    "**[MUST]** 조정 이력은 5년간 보관한다.",
    "**[MUST]** 조정 요청에는 사유 코드를 입력한다.",
  ),
};
const VAGUE = { title: "Notes from the meeting", body: "Several things came up." };

const rulesOf = (bot) => bot.lines().filter((line) => /^S\d\.R/.test(line));

describe("a change that an issue asks for", () => {
  it.each([
    [english, "More pictures please", "Four is too few for a leak. Ten would do.", "up to 4 photos", "up to 10 photos"],
    [
      english,
      "Waivers take days",
      "Agents should be able to waive a fee too.",
      "Only a manager can",
      "a manager or agents can",
    ],
    [english, "Reasons", "Giving a reason should be mandatory.", "asks for a reason", "[MUST] The portal asks"],
    [english, "Warning", 'Replace "emailed" with "texted"', "is emailed", "is texted"],
    [english, "Fees", "| | AS-IS | TO-BE |\n|---|---|---|\n| Late fee | $50 | $35 |", "is $50", "is $35"],
    [
      english,
      "Three days isn't enough",
      "The warning email comes too late. Let's send it 7 days ahead.",
      "3 days",
      "7 days",
    ],
    [
      english,
      "Let tenants reopen a ticket",
      "The leak came back after it was closed.",
      "must not reopen",
      "[MAY] A tenant may reopen",
    ],
    [
      english,
      "Let tenants reopen a ticket",
      "Change it so a closed ticket stays open to comments for the tenant.",
      "must not reopen",
      "[MUST] A closed ticket stays open to comments",
    ],
    [korean, "이력 보관", "AS-IS: 5년 보관\nTO-BE: 3년 보관", "5년간", "3년간"],
    [korean, "승인이 밀려요", "파트장도 승인할 수 있게 해 주세요.", "센터장만", "센터장과 파트장만"],
  ])("%#: is quoted at the route, offered, and made by a second ok", async (files, title, body, quoted, made) => {
    const bot = await startConversation(files, { title, body });
    expect(bot.shown().match(/^> .*/m)[0]).toContain(quoted);
    expect(await bot.say("ok")).toBe("update.change");
    expect(await bot.say("ok")).not.toBe("update.change");
    expect(rulesOf(bot).join("\n")).toContain(made);
  });

  it.each([
    [english, "Stop asking why", "Nobody reads the reason. Please drop it.", "reason"],
    [korean, "사유 코드 폐지", "조정 요청의 사유 코드는 없애 주세요.", "사유 코드"],
  ])("%#: may drop a rule", async (files, title, body, words) => {
    const bot = await startConversation(files, { title, body });
    await bot.say("ok");
    const before = rulesOf(bot);
    await bot.say("ok");
    expect(rulesOf(bot)).toEqual(before.slice(0, -1));
    expect(before.at(-1)).toContain(words);
  });

  it("lists what it made no edit of", async () => {
    const body = "- The late fee goes from $50 to $35\n- Tenants get a plaque";
    const bot = await startConversation(english, { title: "Change the fees", body });
    await bot.say("ok");
    expect(bot.shown()).toMatch(/no edit of these.*\n- Tenants get a plaque/);
  });

  it("has an example from the pitch when the issue spells out nothing", async () => {
    const bot = await startConversation(english, VAGUE);
    await bot.say("update late-fees");
    expect(bot.shown()).toContain("instead of $50");
  });
});

it.each([
  ["make the late fee $35", false],
  ['replace "$50" with "$35"', true],
  ["First, make the late fee $35", true],
])("after “%s”, asking for more changes is %s", async (reply, asksAgain) => {
  const bot = await startConversation(english, VAGUE);
  await bot.say("update late-fees");
  expect((await bot.say(reply)) === "update.change").toBe(asksAgain);
  expect(rulesOf(bot)[0]).toContain("$35");
});

it.each([
  [english, "it's a change to the one about waiving", "update late-fees"],
  [english, "Not the late fees one, the repair one", "update repair-requests"],
  [english, "this isn't a change to late fees, it's a new thing for rent", "new rent"],
  [english, "brand new, goes with the contractor stuff", "new repairs"],
  [english, "put it under parking", "new-domain parking"],
  [english, "It doesn't fit rent. We need an area called pet policy.", "new-domain pet-policy"],
  [english, "sorry, I was under the weather", undefined],
  [korean, "새로 만들 필요 없고 재고 조정 문서를 고치면 돼요", "update adjust"],
  [korean, "기존 문서 수정 아니고 stock 밑에 신규로요", "new stock"],
  [korean, "맞는 데가 없네요. payroll 도메인 하나 만들어 주세요", "new-domain payroll"],
])("%#: a route in prose", async (files, reply, expected) => {
  const bot = await startConversation(files, VAGUE);
  await bot.say(reply);
  const { route } = bot.turn().state;
  expect(route && `${route.intent} ${route.target?.path.replace(/.*\d-|\.md/g, "") ?? route.domain}`).toBe(expected);
  expect(bot.ask() === "domain.approval").toBe(route?.intent === "new-domain");
});

it.each([
  ...["yeah new one", "definitely new", "sure, separate", "new obviously", "yep new pitch", "totally separate"].map(
    (reply) => [english, "Pay rent by card", reply, "rent"],
  ),
  [korean, "재고 실사 화면 추가", "ㅇㅇ 그렇게 해요. 참고 자료는 없고요", "stock"],
  [korean, "재고 실사 화면 추가", "stock 신규", "stock"],
])("%#: a word of assent names no domain", async (files, title, reply, domain) => {
  const bot = await startConversation(files, { title });
  await bot.say(reply);
  expect(bot.turn().state.route).toEqual({ intent: "new", domain });
});

it.each([
  ["en", "Ability to download an invoice", "ok", "billing"],
  ["en", "Ability to renew loans from home", "ok", "loans"],
  ["en", "Ability to renew loans from home", "call it lending", "lending"],
  ["ko", "품절 상품 재입고", "네", "catalog"],
])("%s: an empty repository reaches “%s” in two replies", async (language, title, reply, domain) => {
  const bot = await startConversation(config(language), { title });
  await bot.say("ok");
  expect(bot.turn().state.routeOptions.length).toBeGreaterThan(1);
  expect(await bot.say(reply)).toBe("background.problem");
  expect(bot.turn().state.route.domain).toBe(domain);
});

describe("a short request", () => {
  it("is a new pitch when it brings rules of its own, on a menu with no withdrawal", async () => {
    const body =
      "I have to phone to hear how it is going. Could I follow a repair request? It shouldn't show the cost.";
    const bot = await startConversation(english, { title: "Follow a repair request", body });
    expect(bot.turn().state.routeOptions).toEqual([
      "new repairs",
      "update pitches/repairs/2026-01-05-repair-requests.md",
      "new rent",
      "new-domain",
    ]);
  });

  it("adds to the pitch that it updates, and quotes back what it could not place", async () => {
    const body =
      "Make the late fee $30. When a tenant pays within a day, the fee should be returned. Receipts must be clearer.";
    const bot = await startConversation(english, { title: "The late fee is too high", body });
    await bot.say("ok");
    expect(bot.shown()).toMatch(/no edit.*\n- Receipts must be clearer/);
    await bot.say("ok");
    expect(bot.lines()).toContain("S1.R5 [SHOULD] When a tenant pays within a day, the fee should be returned.");
  });
});
