import { assert, expect, it } from "vitest";
import { advisorHearing, draftWith, profile, RULE, situation } from "./setup.js";

const everyLine = new Set(situation.draft.lines.map(({ label }) => label));
const [first, second] = profile.personas.map(({ id }) => id);
const finding = {
  persona: first,
  label: "S1.R1",
  quote: RULE,
  check: "same-digits",
  text: "Two cards may end in the same digits.",
  severity: "note",
  mend: "rule",
  rewrite: "MUST The shop shows each card's expiry date.",
};

async function added(findings: object[], labels = everyLine, draft = situation.draft) {
  const { advisor } = await advisorHearing({ findings });
  const all = await advisor.review({ ...situation, draft }, labels, true);
  expect(advisor.usage()).toEqual({ calls: 1 });
  return all.filter(({ check }) => check.startsWith(finding.check));
}

it("keeps every finding of the rules and adds the model's", async () => {
  const { advisor, rules, sent } = await advisorHearing({ findings: [finding] });
  const known = await rules.review(situation, everyLine, true);
  const { persona, ...rest } = finding;
  const all = await advisor.review(situation, everyLine, true);
  expect(known.length).toBeGreaterThan(0);
  expect(all).toHaveLength(known.length + 1);
  expect(all).toEqual(expect.arrayContaining([...known, { ...rest, personas: [persona], disposition: "accept" }]));
  expect(sent().data.personas).toEqual(profile.personas);
});

it("cannot reword or soften a finding of the rules by repeating it", async () => {
  const { rules } = await advisorHearing({});
  const [known] = await rules.review(situation, everyLine, false);
  assert(known);
  const repeat = { ...finding, persona: known.personas[0], label: known.label, quote: known.quote, check: known.check };
  for (const severity of ["note", "critical"]) {
    const { advisor } = await advisorHearing({ findings: [{ ...repeat, severity }] });
    expect(await advisor.review(situation, everyLine, false)).toContainEqual(known);
  }
});

it.each(["The shop stores the whole number.", "last 4 digits", ""])("drops a finding that quotes %j", async (quote) => {
  expect(await added([{ ...finding, quote }])).toEqual([]);
});

it("drops a finding on a line that is not under review", async () => {
  expect(await added([finding], new Set(["B1"]))).toEqual([]);
});

it("finds the line by its quote, and by its label among equals", async () => {
  expect(await added([{ ...finding, label: "B1" }])).toMatchObject([{ label: "S1.R1" }]);
  const twins = new Set(["S1.R1", "S1.R2"]);
  expect(await added([{ ...finding, label: "S1.R2" }], twins, draftWith(RULE, RULE))).toMatchObject([
    { label: "S1.R2" },
  ]);
});

it("raises a gap that two personas see", async () => {
  expect(await added([finding, { ...finding, persona: second }])).toMatchObject([
    { personas: [first, second], severity: "warning" },
  ]);
});

it("leaves no finding out", async () => {
  expect(
    await added(Array.from({ length: 20 }, (_, n) => ({ ...finding, check: `${finding.check}-${n}` }))),
  ).toHaveLength(20);
});

it("falls back when the model invents a persona", async () => {
  const { advisor, rules } = await advisorHearing({ findings: [{ ...finding, persona: "lawyer" }] });
  expect(await advisor.review(situation, everyLine, true)).toEqual(await rules.review(situation, everyLine, true));
  expect(advisor.usage().trouble).toBe("failed");
});

it("asks nothing when no line changed", async () => {
  const { advisor, requests } = await advisorHearing({ findings: [finding] });
  await advisor.review(situation, new Set(), false);
  expect(requests).toEqual([]);
});
