import { describe, expect, it } from "vitest";
import { isFitToKeep } from "../../src/advice/evidence.js";
import { loadPlaybook } from "../../src/advice/playbook/load.js";
import { matchKind } from "../../src/advice/playbook/match.js";
import { addEdges, addNoGos, addRules, addStories } from "../../src/pitch/edit/write.js";
import { lintPitch } from "../../src/pitch/gate/lint.js";
import { isAlternate } from "../../src/pitch/gate/story-kind.js";
import { parsePitch } from "../../src/pitch/parse/parse.js";
import { bundledProfile } from "../../src/spec-repo/bundled-profile.js";
import { LANGUAGES } from "../../src/text/language.js";
import { consult } from "./fixtures.js";

it("has the same kinds in both languages", () => {
  const [english, korean] = LANGUAGES.map((language) => loadPlaybook(language).kinds.map(({ id }) => id));
  expect(korean).toEqual(english);
  expect(english?.length).toBeGreaterThanOrEqual(12);
});

describe.each(LANGUAGES)("the %s playbook", (language) => {
  const playbook = loadPlaybook(language);
  const profile = bundledProfile(language);
  const titles = [...playbook.kinds.map(({ name }) => name), language === "en" ? "Dark mode" : "다크 모드"];

  it.each(titles)("%s: everything it recommends passes the language check and the review", async (title) => {
    const { advisor, situation, draft } = consult(`# ${title}`);
    const story = await advisor.story("alternate", situation);
    if (!story) throw new Error("No story");
    expect(story.source.name ?? titles.at(-1)).toBe(title);
    let pitch = parsePitch(addStories(draft, [story.value]), profile);
    const [block] = pitch.stories;
    expect(block && isAlternate(block)).toBe(true);

    const rules = (playbook.kinds.find(({ name }) => name === title) ?? playbook).rules;
    const tokens = { must: "MUST", must_not: "MUST NOT", should: "SHOULD" };
    pitch = parsePitch(
      addRules(
        pitch,
        "S1",
        rules.map(({ keyword, text }) => ({ token: tokens[keyword], text })),
      ),
      profile,
    );
    pitch = parsePitch(
      addEdges(
        pitch,
        (await advisor.edges(situation)).map(({ value }) => value),
      ),
      profile,
    );
    pitch = parsePitch(addNoGos(pitch, (await advisor.noGos(situation))?.value ?? []), profile);
    expect(pitch.lines.filter(({ kind }) => kind === "no-go").length).toBeGreaterThan(0);
    expect(lintPitch(pitch, [])).toEqual([]);
    const labels = new Set(pitch.lines.map(({ label }) => label));
    expect(await advisor.review({ ...situation, draft: pitch }, labels, false)).toEqual([]);
  });

  it("describes fields in words that pass the language check", () => {
    const cells = playbook.fields.flatMap(({ field, entry, accepted, invalid, situation }) => [
      field,
      entry,
      accepted,
      invalid,
      situation,
    ]);
    expect(cells.filter((cell) => !isFitToKeep(cell, profile))).toEqual([]);
  });
});

it.each([
  ["Saved cards", "payment"],
  ["Export orders as CSV", "export"],
  ["Payment history", undefined],
  ["Book reviews", undefined],
  ["Gift card balance", undefined],
])("matches %s to a kind only when that is clear", (title, id) => {
  expect(matchKind(loadPlaybook("en"), title, title)?.id).toBe(id);
});
