import { describe, expect, it } from "vitest";
import { ticketsIn } from "../../src/reading/commands/tickets.js";
import { CONFIG } from "../spec-repo/repository.js";
import { startConversation } from "../support/conversation.js";
import { deprecate, englishRepo, L2, newPitch, SMALL, update } from "../support/fixtures/english.js";
import { proposed } from "./proposed.js";

const record = (covers) =>
  `references:\n  tickets:\n    - tracker: jira\n      id: LIB-7\n      version: "2026-01-02T05:25:01Z"\n      covers:\n        acceptance:\n${covers.map((group) => `          - group: ${group}\n`).join("")}`;
const citing = (path, ...covers) => ({ [path]: englishRepo[path].replace("false\n", `false\n${record(covers)}`) });
const requiring = (files = {}, more = "") => ({
  ...englishRepo,
  ...files,
  [CONFIG]: `${englishRepo[CONFIG]}requirement_contract:\n  enforcement: required\n  tracker: jira\n${more}`,
});

async function interview(files, issue, answers) {
  const bot = await startConversation(files, issue);
  const asked = await bot.play(answers, (id) => id === "publish");
  const { frontmatters, failures } = await proposed(bot, files);
  expect(failures).toEqual([]);
  return { bot, asked, references: frontmatters.map(({ references }) => references) };
}

describe("where a ticket is required", () => {
  it("the issue's is taken without asking, and can be corrected", async () => {
    const issue = { ...newPitch.issue, body: `${newPitch.issue.body}\n\nTicket: LIB-12` };
    const { bot, asked, references } = await interview(requiring(), issue, newPitch.answers);
    expect(asked).not.toContain("ticket");
    expect(references).toEqual([{ tickets: [{ tracker: "jira", id: "LIB-12", version: "2026-06-01" }] }]);
    expect(await bot.say("ticket: LIB-13")).toBe("publish");
    expect((await proposed(bot, requiring())).frontmatters[0].references.tickets).toMatchObject([{ id: "LIB-13" }]);
  });

  it.each([
    ["not LIB-1, it's lib-2", { tickets: [{ id: "LIB-2" }] }],
    ["https://town.atlassian.net/browse/LIB-3 입니다", { tickets: [{ id: "LIB-3" }] }],
    ["No ticket, it follows from incident INC-4.", { exemption: "it follows from incident INC-4." }],
    ["법무팀이 직접 요청해서 티켓은 없어요", { exemption: "법무팀이 직접 요청해서 티켓은 없어요" }],
    ["no ticket", undefined],
    ["ok", undefined],
    ["let me check with Bob", undefined],
  ])("“%s” records %j", async (reply, citation) => {
    const bot = await startConversation(requiring(), newPitch.issue);
    await bot.play(newPitch.answers, (id) => id === "ticket");
    expect((await bot.say(reply)) === "ticket").toBe(citation === undefined);
    expect(bot.turn().state.citation ?? {}).toMatchObject(citation ?? {});
  });

  it("an update keeps its inherited record, beside a new ticket or alone", async () => {
    const files = requiring(citing(SMALL, "Renewals"));
    const old = { id: "LIB-7", version: "2026-01-02T05:25:01Z", covers: { acceptance: [{ group: "Renewals" }] } };
    for (const [ticket, tickets] of [
      ["ok", [old]],
      ["LIB-7", [old]],
      ["LIB-9", [old, { id: "LIB-9" }]],
    ]) {
      const { references } = await interview(files, update.issue, { ...update.answers, ticket });
      expect(references).toMatchObject([{ tickets }]);
    }
  });

  it("a split divides what is covered, and shares what it cannot place", async () => {
    const files = requiring(citing(L2, "Author filter", "Due date", "Performance"));
    const answers = { route: `split ${L2}`, "split.boundaries": "1+2, 3+4+5" };
    const { asked, references } = await interview(files, update.issue, answers);
    expect(asked).not.toContain("ticket");
    expect(references.map(({ tickets }) => tickets[0].covers.acceptance)).toEqual([
      [{ group: "Author filter" }, { group: "Performance", shared: true }],
      [{ group: "Due date" }, { group: "Performance", shared: true }],
    ]);
  });

  it("a split carries malformed covers over as they are, and needs no exemption", async () => {
    const files = requiring({ [L2]: citing(L2, "x")[L2].replace("\n          - group: x", " [1, 2]") });
    const answers = { route: `split ${L2}`, "split.boundaries": "1+2, 3+4+5" };
    const bot = await startConversation(files, update.issue);
    expect(await bot.play(answers, (id) => id === "publish")).not.toContain("ticket");
    expect((await proposed(bot, files)).frontmatters[1].references).toEqual({
      tickets: [expect.objectContaining({ covers: { acceptance: [1, 2] } })],
    });
  });

  it("a fold joins its members' records, or else is offered an exemption", async () => {
    const answers = { route: `fold ${SMALL} ${L2}` };
    const files = requiring({ ...citing(SMALL, "Renewals"), ...citing(L2, "Filters") });
    expect((await interview(files, update.issue, answers)).references).toMatchObject([
      { tickets: [{ covers: { acceptance: [{ group: "Renewals" }, { group: "Filters" }] } }] },
    ]);
    expect((await interview(requiring(), update.issue, answers)).references).toEqual([
      { ticket_exemption: expect.stringMatching(/^This only reorganises/) },
    ]);
  });

  it("an interview that an earlier release brought to its last question is asked, and finishes", async () => {
    const { bot } = await interview(requiring(), update.issue, { ...update.answers, ticket: "LIB-1" });
    bot.turn().state.citation = undefined;
    expect(await bot.play({ ticket: "LIB-2" })).toEqual(["publish", "ticket", "publish"]);
  });

  it("a ticket given on the pull request joins one that a person has committed", async () => {
    const { bot } = await interview(requiring(), update.issue, { ...update.answers, ticket: "LIB-1" });
    const { state } = bot.turn();
    state.drafts[0].text = state.drafts[0].text.replace("false\n", `false\n${record(["Renewals"])}`);
    Object.assign(state, { phase: "done", asking: undefined, pull: { number: 2, url: "", headSha: "", paths: [] } });
    await bot.say("ticket: LIB-2");
    const { tickets } = (await proposed(bot, requiring())).frontmatters[0].references;
    expect(tickets.map(({ id }) => id)).toEqual(["LIB-7", "LIB-2"]);
  });

  it("a withdrawal is not asked, and nor is a pitch from before the contract", async () => {
    expect((await interview(requiring(), deprecate.issue, deprecate.answers)).asked).not.toContain("ticket");
    const later = requiring({}, "  since: 2027-01-01\n");
    expect((await interview(later, update.issue, update.answers)).asked).not.toContain("ticket");
  });
});

it.each([
  ["jira", "### Jira ticket\n\nSHOP-142\n", ["SHOP-142"]],
  ["jira", "Similar to SHOP-9, but for cards. Tracked in SHOP-10.", ["SHOP-10"]],
  ["jira", "SHOP-3 티켓에 대한 건입니다", ["SHOP-3"]],
  ["jira", "Export as UTF-8. Members buy a ticket for flight KE-123.", []],
  ["jira", "See SHOP-1. See SHOP-2.", []],
  ["linear", "https://linear.app/acme/issue/ENG-12/saved-cards", ["ENG-12"]],
  ["github", "Implements #12", ["12"]],
  ["github", "It broke in #12. https://github.com/other/lib/issues/5 has a fix.", []],
  ["github acme/tasks", "The request is acme/tasks#3755.", ["3755"]],
])("for %s, an issue that says %j names %j", (contract, body, ids) => {
  const [tracker, repo] = contract.split(" ");
  expect(ticketsIn({ title: "Saved cards", body }, { tracker, repo }).own.map(({ id }) => id)).toEqual(ids);
});

it.each([
  ["This is tracked in GYM-88; GYM-12 was the earlier bug", ["GYM-88"], ["GYM-88"]],
  ["Unlike GYM-12, this is tracked in GYM-88.", ["GYM-88"], ["GYM-88"]],
  ["GYM-88 건이고, GYM-12는 이전 버그예요", [], ["GYM-88"]],
  ["Blocked by GYM-1, GYM-2 and GYM-3.", [], []],
  ["It was tracked in GYM-1, which is the old one.", [], []],
])("“%s” gives %j and offers %j", (body, own, mentioned) => {
  const found = ticketsIn({ title: "Passes", body }, { tracker: "jira" });
  expect([found.own, found.mentioned].map((tickets) => tickets.map(({ id }) => id))).toEqual([own, mentioned]);
});
