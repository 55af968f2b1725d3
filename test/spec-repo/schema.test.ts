import { describe, expect, it } from "vitest";
import { scaffolding } from "../../src/spec-repo/scaffolding.js";
import { loadStrings } from "../../src/text/catalogs.js";
import { proposed } from "../interview/proposed.js";
import { startConversation } from "../support/conversation.js";
import { englishRepo, newPitch, update } from "../support/fixtures/english.js";
import { LIBRARY, layoutOf, PROFILE, repoOf, say, withProfile } from "./repository.js";

const TEMPLATE = "pitches/TEMPLATE.md";
const pinned = (ref) => ({
  ".github/workflows/validate-docs.yml": `# Was immutable--v0.21.0\nenv:\n  IMMUTABLE_REF: ${ref}\n`,
});
const template = (...headings) => ({
  [TEMPLATE]: `# <title>\n\n${headings.map((heading) => `## ${heading}\n\n<!-- Say what counts. -->\n\n`).join("")}`,
});

describe("without a team profile", () => {
  it.each([
    [{}, 2, undefined],
    [pinned("2457a8e163e4d8d16dccde535928f5077c6603b5"), 2, undefined],
    [pinned("immutable--v0.8.0"), 2, "validate-docs.yml pins the validator to 0.8.0"],
    [pinned('"immutable--v0.17.2"'), 8, "0.17.2"],
    [pinned("main"), 9, "main"],
    [template("Requirement Disagreements (optional)"), 3, TEMPLATE],
    [template("입력 항목"), 9, "입력 항목"],
    [{ ...template("Inputs"), ...pinned("immutable--v0.8.0") }, 9, TEMPLATE],
  ])("%j means schema %i", async (files, schema, said) => {
    const { profile, notices } = await layoutOf({ ...LIBRARY, ...files });
    expect([profile.schema, profile.inputs !== undefined, profile.tiers !== undefined]).toEqual([
      schema,
      schema === 9,
      schema < 8,
    ]);
    expect(notices.map(say)).toEqual(said ? [expect.stringContaining(said)] : []);
  });

  it.each([[{}], [pinned("immutable--v0.17.0")], [template("Inputs")]])(
    "the scaffold pins what %j meant",
    async (files) => {
      const bare = await repoOf(files);
      const added = scaffolding(bare, { id: "loans", description: "Loans" }, loadStrings("en"));
      const texts = Object.fromEntries(added.map(({ path, text }) => [path, text]));
      const { profile, notices } = await layoutOf({ ...files, ...texts, ...pinned("immutable--v0.21.0") });
      const essence = ({ schema, sections, gate, tiers, maxBytes, inputs }) => [
        schema,
        sections,
        gate,
        tiers?.limits,
        maxBytes,
        inputs?.columns,
      ];
      expect(texts[PROFILE]).toContain(`profile_schema: ${bare.profile.schema}\n`);
      expect([essence(profile), notices, profile.borrowed.size]).toEqual([essence(bare.profile), [], 0]);
    },
  );
});

it("a team's own schema stands", async () => {
  const { profile, notices } = await layoutOf({
    ...withProfile("profile_schema: 2\n"),
    ...pinned("immutable--v0.18.0"),
  });
  expect([profile.schema, notices]).toEqual([2, []]);
});

describe("a section that the template adds", () => {
  const files = {
    ...englishRepo,
    ...template("Problem", "Success Metrics", "Edge Cases", "출시 계획 (선택)", "Requirement Disagreements (optional)"),
  };

  it("is asked, and stands where the template has it", async () => {
    const bot = await startConversation(files, newPitch.issue);
    const answers = { "section.success_metrics": "Wasted visits fall by half.", "section.출시_계획": "no" };
    const asked = await bot.play({ ...newPitch.answers, ...answers });
    expect(asked.filter((id) => id.startsWith("section"))).toEqual(Object.keys(answers));
    const { texts, failures } = await proposed(bot, files);
    expect(texts[0]).toContain("## Success Metrics\n\nWasted visits fall by half.\n\n## User Stories");
    expect([texts[0].includes("출시"), failures]).toEqual([false, []]);
  });

  it("is not asked of an update", async () => {
    const bot = await startConversation(files, update.issue);
    expect((await bot.play(update.answers)).join()).not.toContain("section");
  });
});
