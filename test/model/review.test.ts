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
  const { usage, advisor } = await advisorHearing({ findings });
  const all = await advisor.review({ ...situation, draft }, labels, true);
  expect(usage()).toEqual({ calls: 1 });
  return all.filter(({ check }) => check.startsWith(finding.check));
}

it("keeps the gaps that the rules found, and their questions for the personas that stayed silent", async () => {
  const { rules } = await advisorHearing({});
  const known = await rules.review(situation, everyLine, true);
  const asked = known.find(({ severity }) => severity === "question");
  const { advisor, sent } = await advisorHearing({ findings: [{ ...finding, persona: asked.personas[0] }] });
  const { persona, ...rest } = finding;

  const all = await advisor.review(situation, everyLine, true);

  const own = { ...rest, personas: asked.personas, disposition: "accept", isByModel: true };
  expect(all).toHaveLength(known.length);
  expect(all).toEqual(expect.arrayContaining([...known.filter((each) => each !== asked), own]));
  expect(sent().data.personas).toEqual(profile.personas);
});

it("drops a finding of the rules that it calls mistaken, but never a contradiction", async () => {
  const draft = draftWith("The shop keeps a saved card for 90 days.", "The shop deletes a saved card after 6 weeks.");
  const [disputed, labels] = [{ ...situation, draft }, new Set(draft.lines.map(({ label }) => label))];
  const { advisor, rules } = await advisorHearing({ findings: [], mistaken: [1, 2, 3, 4, 5, 6] });
  expect((await rules.review(disputed, labels, false)).length).toBeGreaterThan(1);
  expect(await advisor.review(disputed, labels, false)).toMatchObject([{ check: "contradiction" }]);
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

it.each(["The shop stores the whole number.", ""])("drops a finding that quotes %j", async (quote) => {
  expect(await added([{ ...finding, quote }])).toEqual([]);
});

it.each([RULE.slice(0, -1), `[MUST] ${RULE.toLowerCase()}`, "last 4 digits"])(
  "keeps a finding that quotes %j",
  async (quote) => {
    expect(await added([{ ...finding, quote }])).toMatchObject([{ label: "S1.R1", quote: RULE }]);
  },
);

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

it("keeps apart two gaps that have one name and one line", async () => {
  const other = { ...finding, persona: second, text: "An expired card looks like any other." };
  expect(await added([finding, other])).toMatchObject([
    { personas: [first], severity: "note", text: finding.text },
    { personas: [second], severity: "note", text: other.text },
  ]);
});

it("offers one new wording for a line, and asks about its other gap", async () => {
  const one = { ...finding, mend: "line" };
  const other = { ...one, text: "An expired card looks like any other.", rewrite: "MUST The shop greys out a card." };
  expect(await added([one, other])).toMatchObject([
    { rewrite: one.rewrite },
    { severity: "question", rewrite: undefined },
  ]);
});

it("leaves no finding out", async () => {
  expect(
    await added(Array.from({ length: 20 }, (_, n) => ({ ...finding, check: `${finding.check}-${n}` }))),
  ).toHaveLength(20);
});

it.each([{ persona: "lawyer" }, { severity: "fatal" }, { text: 7 }])(
  "loses only the finding that has %j",
  async (fault) => {
    expect(await added([{ ...finding, check: "same-digits-2", ...fault }, finding])).toHaveLength(1);
  },
);

it("asks nothing when no line changed", async () => {
  const { advisor, requests } = await advisorHearing({ findings: [finding] });
  await advisor.review(situation, new Set(), false);
  expect(requests).toEqual([]);
});
