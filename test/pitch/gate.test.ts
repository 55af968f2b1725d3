import { describe, expect, it } from "vitest";
import { addStories } from "../../src/pitch/edit/write.js";
import { type GateFacts, judge, unknownCriteria } from "../../src/pitch/gate/gate.js";
import { structureFaults } from "../../src/pitch/gate/guards.js";
import { inputFaults } from "../../src/pitch/gate/inputs.js";
import { tierOfDraft, tierOfExisting } from "../../src/pitch/gate/tiers.js";
import type { Profile } from "../../src/pitch/profile.js";
import { loadStrings } from "../../src/text/catalogs.js";
import type { Message } from "../../src/text/strings.js";
import { consolidated, english, LOANS, newest, read, story } from "./samples.js";

const FACTS: GateFacts = { allowedTerms: [], singleFlag: true, confirmed: {}, alternateTitles: [] };

function expectWorded(messages: readonly Message[]): void {
  for (const message of messages) expect(loadStrings("ko").say(message)).not.toBe(loadStrings("en").say(message));
}

function gate(source: string, facts: Partial<GateFacts> = {}, profile = english) {
  const result = judge(read(source, profile), { ...FACTS, ...facts });
  expectWorded([...[...result.verdicts, ...result.blocks].map(({ reason }) => reason), ...result.warnings]);
  const failed = result.verdicts.filter(({ passed }) => !passed).map(({ id, mend }) => `${id} > ${mend}`);
  return { ...result, failed, blocked: result.blocks.map(({ kind, mend }) => `${kind} > ${mend}`) };
}

function withStories(count: number): string {
  return count === 2 ? LOANS : addStories(read(withStories(count - 1)), [story(`Story ${count}`)]);
}

describe("judge", () => {
  it("passes a sound pitch", () => {
    expect(gate(LOANS)).toMatchObject({ passed: true, score: 8, threshold: 7, blocks: [], warnings: [] });
    expect(gate(LOANS, {}, consolidated).score).toBe(8);
  });

  it.each([
    [/Readers pay.*/, "There was no PRD for this.", "background_clear > background.problem"],
    [/refused/g, "queued", "gwt_minimum > story.alternate"],
    ["runs for 15 more days", "fails", "gwt_minimum > story.happy"],
    [/- \*\*\[MUST NOT.*\n/, "", "normative_minimum > story.rules"],
    ["The page shows **Retry**", "-", "edge_cases_minimum > edges"],
    [" — they are never lent", "", "no_gos_minimum > nogos"],
  ])("fails one criterion when %s becomes %j, and two refuse the pitch", (old, replacement, failure) => {
    const source = LOANS.replace(old, replacement);
    expect(gate(source)).toMatchObject({ passed: true, failed: [failure] });
    expect(gate(source, { singleFlag: false })).toMatchObject({ passed: false, score: 6, blocks: [] });
  });

  it("takes the author's word for an alternate path, and a model's doubt only against the pitch", () => {
    expect(gate(LOANS.replaceAll("refused", "queued"), { alternateTitles: ["Renewal is queued"] }).failed).toEqual([]);
    expect(gate(LOANS, { backgroundDoubt: "Who?", singleFlag: undefined }).failed).toHaveLength(2);
  });

  it.each([
    [`${LOANS}\n[TBD] — what else?\n`, "unresolved > nogos"],
    [LOANS.replace("calendar", "dueDate"), "identifier > lint"],
    [LOANS.replace("## Edge Cases", "## Edge cases"), "missing-section > edges"],
    [LOANS.replace("they press", "they [MAY] press"), "structure > lint"],
    [withStories(9), "too-large > split.boundaries"],
  ])("blocks whatever the score (%#)", (source, block) => {
    const result = gate(source);
    expect(result).toMatchObject({ passed: false, blocked: [block] });
    expect(result.score).toBeGreaterThanOrEqual(result.threshold);
  });

  it("blocks what a newer repository's validator would refuse", () => {
    const source = `${LOANS.replace("extends", "types")}\nIt overrides pitches/fees/2026-01-02-fines.md.\n`;
    expect(gate(source, {}, { ...newest, maxBytes: 500 }).blocked).toEqual([
      "precedence > lint",
      "max-bytes > split.boundaries",
      "inputs > inputs",
    ]);
  });

  it("never assumes a team's own criterion, and reads its number of rules", () => {
    const criteria = [
      { id: "legal", label: "Legal", passCondition: "Signed off" },
      { id: "normative_minimum", label: "Rules", passCondition: "RFC 2119 lines: at least 5" },
    ];
    const profile: Profile = { ...english, gate: { ...english.gate, criteria } };
    expect(unknownCriteria(profile)).toEqual([criteria[0]]);
    expect(gate(LOANS, {}, profile).failed).toEqual(["legal > criterion.legal", "normative_minimum > story.rules"]);
    expect([true, false].map((legal) => gate(LOANS, { confirmed: { legal } }, profile).score)).toEqual([1, 0]);
  });
});

it.each([
  [3, undefined, undefined, 0],
  [4, "L1", undefined, 0],
  [5, "L2", "L1", 1],
  [8, "L3", "L2", 1],
])("puts %i stories in tier %s when merged and %s as a draft", (count, merged, draft, warnings) => {
  const pitch = read(withStories(count));
  expect([tierOfExisting(pitch), tierOfDraft(pitch), gate(pitch.source).warnings.length]).toEqual([
    merged,
    draft,
    warnings,
  ]);
});

it("finds every fault of structure", () => {
  const source = "## User Stories and Acceptance Criteria\n- [MUST] a\n### One [MAY]\n- b\n  [MAY] c\n\n> - d [MUST]\n";
  const faults = structureFaults(read(source));
  expect(faults.map(({ kind, lineNumber }) => `${lineNumber} ${kind}`)).toEqual([
    "1 too-few-stories",
    "3 no-rule",
    "2 leaked-rule",
    "4 buried-rule",
    "7 buried-rule",
  ]);
  expectWorded(faults.map(({ message }) => message));
  expect(structureFaults(read(source, consolidated))).toEqual([]);
});

const HEAD = "| Field | Entry | Accepted | Invalid |\n|-|-|-|-|\n";
it.each([
  [`${HEAD}| a | b | c | d |`, []],
  ["Another pitch defines them.", []],
  [HEAD, ["empty"]],
  ["<!-- later -->", ["empty"]],
  ["TBC", ["sentence"]],
  ["| a | b |\n|-|-|\n| c | d |", ["header"]],
  [`${HEAD}| a | - | TBD |`, ["open_cell", "open_cell", "open_cell"]],
  [`${HEAD}| a | b | c | d | e |\n| **A** (again) | b | c | d |`, ["extra_cells", "repeated"]],
])("judges the inputs %j", (section, keys) => {
  const faults = inputFaults(read(`## Inputs\n\n${section}\n`, newest));
  expect(faults.map(({ key }) => key.replace("pitch.inputs.", ""))).toEqual(keys);
  expectWorded(faults);
});
