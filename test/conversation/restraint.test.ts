import { describe, expect, test } from "vitest";
import { after } from "./after.js";

const STORY = "Join the queue\nGiven a book that is out\nWhen the member taps Reserve\nThen they join the queue\n";
const withRules = (...rules: string[]) => ({ "story.happy": STORY + rules.join("\n") });
const KEPT = ["MUST The app holds a returned copy for 3 days.", "MUST The queue is served in order."];

describe("a request for a part of a line leaves the rest", () => {
  const answers = withRules(...KEPT, "MUST A hold can be extended once since nobody reads mail on holiday.");

  test("a clause that is described goes alone", async () => {
    const { written } = await after("flag", "cut the holiday remark from the extended rule", answers);
    expect(written).toEqual(["S1.R3 [MUST] A hold can be extended once."]);
  });

  test("a part that is not found takes no line with it", async () => {
    const { written, gone } = await after("flag", "cut the joke from the queue order rule", answers);
    expect([written, gone]).toEqual([[], []]);
  });

  test("a sentence goes whole for a few of its words", async () => {
    const edges =
      "The phone is offline: the app says so. Staff are paged at once.\nThe last copy is lost: the queue ends";
    const { written } = await after("flag", 'Take the "are paged" sentence out of E1', { edges });
    expect(written).toEqual([expect.stringMatching(/^E1 The phone is offline: the app says so\.?$/)]);
  });

  test("a pronoun is changed only in the line that is named", async () => {
    const answers = withRules(...KEPT, "MUST It also shows in the inbox.");
    const { written } = await after("flag", "in the inbox rule say The hold instead of It", answers);
    expect(written).toEqual(["S1.R3 [MUST] The hold also shows in the inbox."]);
  });
});

test("a quotation that names a rule is not what its new wording replaces", async () => {
  const { written } = await after("flag", 'The "keeps the 5" rule should say "A refusal must name the limit."');
  expect(written).toEqual(["S2.R1 [MUST] A refusal must name the limit."]);
});

test("a second thing that is seen is no rule of its own", async () => {
  const { written } = await after(
    "edges",
    "add a rule: they see that the queue is full and the day they can try again",
  );
  expect(written).toEqual([expect.stringContaining("is full and the day they can try again")]);
});

describe("a story's lines are told apart", () => {
  test.each([
    ['S2.G is "a member at the limit" and the title of S2 is "Limit reached"'],
    ["S2.G should be: a member at the limit. And rename that story to Limit reached"],
  ])("%s", async (reply) => {
    expect((await after("flag", reply)).written).toEqual(["S2 Limit reached", "S2.G Given a member at the limit"]);
  });

  test("an outcome that runs on from the action is the Then", async () => {
    const reply =
      "member has a book open, taps Reserve and all the queue numbers update right away. never more than 5 books";
    expect((await after("story.happy", reply)).written).toContain("S1.T Then all the queue numbers update right away");
  });
});

test("MUST is taken for a MUST NOT that says no itself", async () => {
  const answers = withRules(...KEPT, "MUST NOT A hold never outlives the card.");
  const { written } = await after("flag", "S1.R3 should be MUST", answers);
  expect(written).toEqual(["S1.R3 [MUST] A hold never outlives the card."]);
});

describe("what comes with a yes or a no is kept", () => {
  test.each([
    ["yes, off by default, pilot with 2 branches first", "Rollout: Pilot with 2 branches first."],
    ["네 대출팀에서 먼저 2주 써볼 거예요", "출시 순서: 대출팀에서 먼저 2주 써볼 거예요."],
    ["아뇨 필요 없어요. 기존 대출은 기한 그대로 둬야 해요", "[MUST] 기존 대출은 기한 그대로 둬야 해요."],
  ])("%s", async (reply, line) => {
    expect((await after("flag", reply)).written).toEqual([expect.stringContaining(line)]);
  });

  test("a doubt beside an answer is quoted back", async () => {
    const { bot, written } = await after(
      "edges",
      "If the card has expired, the hold ends. not sure about interlibrary loans",
    );
    expect([written.length, bot.turn().state.unused]).toEqual([1, ["not sure about interlibrary loans"]]);
  });
});

describe("an edit stays on its line", () => {
  test("steps that are removed together leave the story that is named after one of them", async () => {
    const story =
      "They pay\nGiven a book\nWhen they tap Reserve\nAnd they confirm\nAnd They pay\nThen they join the queue\n";
    const { gone } = await after("flag", "remove S1.W2 and S1.W3", { "story.happy": story + KEPT.join("\n") });
    expect(gone).not.toContain("S1.G");
    expect(gone).toContain("S1.W2");
  });

  test("a word that is named goes alone", async () => {
    const answers = withRules(...KEPT, "MUST Staff are exempt obviously, whatever the queue.");
    const { written } = await after("flag", "lose the word obviously", answers);
    expect(written).toEqual(["S1.R3 [MUST] Staff are exempt, whatever the queue."]);
  });

  test("a story's name may begin with a verb of editing", async () => {
    expect((await after("flag", "call the first story Add a hold")).written).toEqual(["S1 Add a hold"]);
  });

  test("a labelled exclusion is added beside the one that is there", async () => {
    const { written, gone } = await after(
      "publish",
      "you missed one. out of scope: free text notes, because they may hold private details",
    );
    expect([written, gone]).toEqual([[expect.stringMatching(/^N2 Free text notes/)], []]);
  });

  test("each handling that comes first stays with its case", async () => {
    const { written } = await after(
      "edges",
      "409 if the hold is already in the queue, 404 if the book belongs to another branch",
    );
    expect(written).toEqual(["E1 The hold is already in the queue: 409", "E2 The book belongs to another branch: 404"]);
  });

  test("a flag's key that was chosen survives a new file name", async () => {
    const { bot } = await after("scope", "call the flag key ff_holds", { flag: "yes" });
    await bot.play({ scope: "yes" }, (id) => id === "publish");
    await bot.say("slug: book-queue");
    expect(bot.lines()).toContain("F1 Key: ff_holds");
  });
});

test.each(["이제 됐어요 PR 열어주세요", "아니 열어달라고요"])("%s opens the pull request", async (reply) => {
  const { bot } = await after("publish", "slug: reserve 로 해주세요");
  await bot.say("slug: reserve");
  await bot.say(reply);
  expect(bot.turn().state.phase).toBe("publishing");
});
