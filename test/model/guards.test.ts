import { describe, expect, test } from "vitest";
import { readByModel } from "../../src/interview/model/reading.js";
import { copyOf, translate } from "../../src/interview/turn.js";
import { reading } from "../../src/reading/acts.js";
import { listeningTo } from "../reading/listening.js";
import { englishRepo, L2, L3, SMALL } from "../support/fixtures/english.js";
import { add, issue, opening, openingWith } from "./drafts.js";
import { interviewWith } from "./scripted.js";

describe("a model's opening", () => {
  test("is sent back for a code identifier", async () => {
    const coded = openingWith(add("rule", "The app sets waiting_position.", { keyword: "SHOULD" }));
    const bot = await interviewWith({ opening: [coded, opening] }, issue);
    expect(bot.callsOf("opening")[1]?.data.faults).toEqual([expect.stringContaining("waiting_position")]);
    expect(bot.lines().join("\n")).not.toContain("waiting_position");
  });

  test.each([
    [SMALL, true],
    [L2, false],
    [L3, false],
  ])("drafts an update of %s only if it needs no split first", async (path, isDrafted) => {
    const rule = {
      do: "reword",
      label: "S1.R1",
      keyword: "MUST",
      text: "The app answers in Welsh.",
      quotes: ["in Welsh"],
    };
    const update = { intent: "update", path, changes: [rule] };
    const bot = await interviewWith({ opening: [update] }, { title: "Answer in Welsh" }, "en", englishRepo);
    expect(bot.lines().includes(`S1.R1 [MUST] ${rule.text}`)).toBe(isDrafted);
  });

  test("files its draft under no domain that the repository lacks", async () => {
    const elsewhere = { ...opening, domain: "sauna" };
    const bot = await interviewWith({ opening: [elsewhere, elsewhere] }, issue);
    expect(bot.turn().state.route).toEqual({ intent: "new", domain: "" });
    expect(await bot.say("ok")).toBe("domain.approval");
  });
});

describe("a model's reading", () => {
  test("of a reply as approval is dropped, unless the rules read it so too", async () => {
    const read = async () => ({
      reading: reading([{ do: "accept" }]),
      grounds: [],
      explanations: [],
      restated: [],
      openPoints: [],
      wantsSplit: false,
    });
    const turn = copyOf((await interviewWith({ opening: [opening] }, issue)).turn());
    turn.world = { ...turn.world, assistant: { read } };
    expect(await readByModel(turn, "Legal has to see it first.", listeningTo("approval"), {})).toBe("handled");
    expect(turn.notes).toEqual([translate(turn, "drafted.say_ok")]);
  });

  test("takes a correction for an ok to the route only when the whole reply was understood", async () => {
    const text = "The app holds a freed place for 15 minutes.";
    const changes = [{ do: "reword", label: "S1.R2", text, quotes: ["only 15 minutes"] }];
    const acts = [{ do: "unclear", quote: "The other place might suit the desk people better" }];
    const bot = await interviewWith({ opening: [opening], reading: [{ changes, acts }] }, issue);
    expect(await bot.say(`Hold it for only 15 minutes. ${acts[0].quote}.`)).toBe("route");
    expect(bot.lines()).toContain(`S1.R2 [MUST] ${text}`);
  });
});
