import { expect, test } from "vitest";
import { judge } from "../../src/pitch/gate/gate.js";
import { english, LOANS, read } from "./samples.js";

const FACTS = { allowedTerms: [], singleFlag: true, confirmed: {}, alternateTitles: [] };
const FIRST_RULE = "- **[MUST]** The library extends the loan by 15 days.\n";

const gate = (source, profile = {}) => judge(read(source, { ...english, ...profile }), FACTS);
const blocks = (source, profile = {}) => gate(source, profile).blocks.map(({ reason }) => reason.key);

test("max_bytes allows its own size, counted in bytes, and not one more", () => {
  const bytes = Buffer.byteLength(LOANS);
  expect(bytes).toBeGreaterThan(LOANS.length);
  expect(blocks(LOANS, { maxBytes: bytes })).toEqual([]);
  expect(blocks(LOANS, { maxBytes: bytes - 1 })).toEqual(["pitch.gate.size.max_bytes"]);
});

test("rules alone can make a draft too large", () => {
  const withRules = (count) => LOANS.replace(FIRST_RULE, FIRST_RULE.repeat(count - 2));
  const { rules } = english.tiers.limits.L3;
  expect(blocks(withRules(rules))).toEqual([]);
  expect(blocks(withRules(rules + 1))).toEqual(["pitch.gate.size.too_large"]);
});

test("a team may ask for more than two stories", () => {
  const sections = english.sections.map((each) => (each.id === "user_stories" ? { ...each, minItems: 3 } : each));
  expect(blocks(LOANS, { sections })).toEqual(["pitch.structure.too_few_stories"]);
});

test.each(["TBD", "TBC"])("a rule with a bare %s blocks, and does not count as a rule", (tag) => {
  const source = LOANS.replace("by 15 days", `by ${tag} days`);
  expect(blocks(source)).toEqual(["pitch.gate.unresolved"]);
  expect(gate(source).verdicts.find(({ id }) => id === "normative_minimum")).toMatchObject({
    passed: false,
    reason: { params: { count: 2 } },
  });
});

test("only a disagreement's Original may say TBD", () => {
  const { heading, fields } = english.disagreement;
  const bullet = (field) => `- **${field}**: The fee is TBD.\n`;
  expect(blocks(`${LOANS}\n## ${heading}\n\n${bullet(fields.original)}`)).toEqual([]);
  expect(blocks(`${LOANS}\n## ${heading}\n\n${bullet(fields.correction)}`)).toEqual(["pitch.gate.unresolved"]);
  expect(blocks(LOANS + bullet(fields.original))).toEqual(["pitch.gate.unresolved"]);
});
