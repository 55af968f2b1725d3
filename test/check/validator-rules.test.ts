import { describe, expect, it } from "vitest";
import { ALLOWLIST, ALLOWLIST_TEXT, CONFIG, type Files, pitchText, withProfile } from "../spec-repo/repository.js";
import { check, FLIPPED, FORK, NEW, NEWEST, OLD, OLD_NAME, OTHER, SUCCESSOR } from "./judge.js";

const withKeys = (yaml: string, text = pitchText()) => text.replace("deprecated: false", `$&\n${yaml}`);
const saying = (line: string) => `${pitchText()}- ${line}\n`;
const ticket = (keys: string) =>
  withKeys(`references:\n  tickets:\n    - { tracker: github, id: 7, version: v1, ${keys} }`);
const withConfig = (yaml: string, files = FORK): Files => ({ ...files, [CONFIG]: `${files[CONFIG]}${yaml}\n` });

it.each([
  [`\uFEFF${pitchText()}`, "1 frontmatter.encoding"],
  [`\n${pitchText()}`, "1 frontmatter.fences"],
  [pitchText().replace("false\n---", "$& "), "1 frontmatter.fences"],
  [withKeys("due: 2026-13-01"), "5 frontmatter.date"],
  [withKeys("owner:\tKim"), "5 frontmatter.tab"],
  [withKeys("priority: !high"), "5 frontmatter.tag"],
  [pitchText({ deprecated: "n" }), "4 frontmatter.boolean"],
  [pitchText({ supersedes: "none" }), "3 frontmatter.supersedes"],
  [pitchText({ domain: "[loans]" }), "2 domain.folder"],
  [withKeys("references: [a.md]"), "5 references.shape"],
  [withKeys(`references:\n  pitches: ${OLD_NAME}`), "5 references.shape"],
  [withKeys(`references:\n  pitches: [${OLD}]`), "5 references.missing"],
])("fails what every validator rejects (%#)", async (text, finding) => {
  expect(await check({ [NEW]: text })).toEqual([`failure ${finding}`]);
});

it.each([
  pitchText().replaceAll("\n", "\r\n"),
  withKeys('due: "2026-13-01"\nnote: "Now!\tReally" # a\tb'),
  withKeys(`references:\n  pitches: [${OLD_NAME}, loans/${OLD_NAME}]`),
  ticket("created_at: 2026-01-02T03:04:05Z, covers: { a: [{ group: 1, items: [2], shared: true }] }"),
  saying(`Owned by \`${OLD}\`, as pitches/loans/README.md says.`),
  `${pitchText()}\n\`\`\`\npitches/loans/2026-01-01-gone.md\n\`\`\`\n`,
])("passes what the newest validator passes (%#)", async (text) => {
  expect(await check({ [NEW]: text }, { fork: NEWEST })).toEqual([]);
});

it.each([
  [withKeys("changes: []"), "5 changes.no_predecessor"],
  [ticket("").replace("id: 7", 'id: "a/b#7"'), "5 tickets.id"],
  [ticket("").replace("v1", "2026-01-02"), "5 tickets.value"],
  [ticket("created_at: yesterday"), "5 tickets.created_at"],
  [ticket("covers: { a: [{ group: 1, items: [] }] }"), "5 tickets.covers"],
  [ticket("delegates: [{ binding: a, group: 1 }]"), "5 tickets.delegates"],
  [withKeys("references: { tickets: [7] }"), "5 tickets.shape"],
  [withKeys('references: { ticket_exemption: "" }'), "5 tickets.exemption"],
  [saying("Long. ".repeat(9000)), "1 gate.size.max_bytes"],
  [saying("See [fines](../../pitches/loans/2026-01-01-fines.md)."), "40 citation.missing"],
  [saying(`This overrides ${OLD}.`), "40 wording.precedence"],
  [saying("This pitch supersedes `2025-01-01-loans.md`."), "40 wording.lineage"],
  [pitchText().replace("## Edge Cases", "## **Edge Cases**"), "31 body.inexact_heading"],
  [pitchText().replace("### Renew a film", "<!-- Begin with [MUST]. -->\n\n$&"), "23 body.keyword_in_comment"],
])("fails by a later rule only where the repository has it (%#)", async (text, finding) => {
  const pinned = (version: string) => ({
    ...FORK,
    ".github/workflows/validate-docs.yml": `IMMUTABLE_REF: immutable--v${version}`,
  });
  const starter = { ...pinned("0.8.0"), "pitches/TEMPLATE.md": "# Title\n\n## Inputs\n" };
  for (const fork of [NEWEST, pinned("0.18.0")])
    expect(await check({ [NEW]: text }, { fork })).toEqual([`failure ${finding}`]);
  for (const fork of [FORK, starter]) expect(await check({ [NEW]: text }, { fork })).toEqual([`warning ${finding}`]);
});

it("names a domain's row that a validator would not see", async () => {
  const fork = { ...FORK, [ALLOWLIST]: ALLOWLIST_TEXT.replace("`loans`", "loans") };
  expect(await check({ [NEW]: pitchText() }, { fork })).toEqual(["failure 2 domain.unseen_row"]);
  expect(await check({ [NEW]: pitchText() }, { fork, isOwn: true })).toEqual(["warning 2 domain.unseen_row"]);
  expect(await check({ [NEW]: pitchText(), [ALLOWLIST]: ALLOWLIST_TEXT }, { fork })).toEqual([]);
});

describe("changes", () => {
  const edited = SUCCESSOR.replace("14 days", "7 days");
  const declaring = (...entries: string[]) => withKeys(`changes: [${entries.join(", ")}]`, edited);
  const entry = (section: string, kind = "modify") => `{ section: "${section}", kind: ${kind} }`;
  const TRUE = entry("Renew a book");

  it.each([
    [declaring(TRUE), []],
    [declaring(entry("### Renew a book")), []],
    [declaring(entry("User Stories and Acceptance Criteria / Renew a book")), []],
    [SUCCESSOR.replace("# Renewals", "# Longer loans"), []],
    [edited, ["failure 3 changes.undeclared"]],
    [declaring(entry("Renew a book", "add")), ["failure 5 changes.kind"]],
    [declaring(TRUE, entry("Edge Cases")), ["failure 5 changes.unchanged"]],
    [declaring(TRUE, entry("Fines")), ["failure 5 changes.unknown"]],
    [declaring(TRUE, TRUE), ["failure 5 changes.repeated"]],
    [declaring(entry("Renew a book", "edit")), ["failure 5 changes.shape"]],
    [`${declaring(TRUE)}\n### Renew a book\n`, ["failure 5 changes.ambiguous"]],
  ])("must be the real difference (%#)", async (text, findings) => {
    expect(await check({ ...FLIPPED, [NEW]: text }, { fork: NEWEST })).toEqual(findings);
  });

  it("may be left out in an older repository, and is still compared there", async () => {
    expect(await check({ ...FLIPPED, [NEW]: edited })).toEqual([]);
    expect(await check({ ...FLIPPED, [NEW]: declaring() })).toEqual(["warning 5 changes.undeclared"]);
  });
});

describe("a citation", () => {
  const citing = { [OTHER]: saying(`Owned by ${OLD}.`) };

  it("may name an old version while its chain is alive", async () => {
    expect(await check(citing, { fork: { ...NEWEST, ...FLIPPED, [NEW]: SUCCESSOR } })).toEqual([]);
    expect(await check(citing, { fork: { ...NEWEST, ...FLIPPED } })).toEqual(["failure 40 citation.dead"]);
    expect(await check(citing, { fork: { ...NEWEST, ...FLIPPED }, isOwn: true })).toEqual(["warning 40 citation.dead"]);
  });

  it("is named when its pitch is withdrawn, and not when that is superseded", async () => {
    const fork = { ...NEWEST, ...citing };
    expect(await check(FLIPPED, { fork })).toEqual(["warning 1 citation.stranded"]);
    expect(await check({ ...FLIPPED, [NEW]: SUCCESSOR }, { fork })).toEqual([]);
  });
});

it("wants each entered value described, from the rule's date on", async () => {
  const typing = pitchText().replace("The library extends a book by 14 days", "The member types a date");
  const table =
    "## Inputs\n\n| Field | How it is entered | Accepted values | On an invalid value |\n|---|---|---|---|\n";
  const described = (cell: string) => typing.replace("## Edge", `${table}| Date | Typed | A day | ${cell} |\n\n$&`);
  const judged = (text: string, path = NEW, fork = NEWEST) => check({ [path]: text }, { fork });
  expect(await judged(described("It is refused"))).toEqual([]);
  expect(await judged(described("-"))).toEqual(["failure 35 inputs.open_cell"]);
  expect(await judged(typing)).toEqual(["failure 21 inputs.absent"]);
  expect(await judged(typing, "pitches/loans/2026-11-06-dates.md")).toEqual(["warning 21 inputs.absent"]);
  expect(await judged(typing, NEW, withConfig("strict_body_since: 2027-01-01", NEWEST))).toEqual([
    "warning 21 inputs.absent",
  ]);
});

describe("under a requirement contract", () => {
  it("a pitch needs a ticket or an exemption, from the contract's date on", async () => {
    const fork = withConfig("requirement_contract: { enforcement: required, since: 2026-12-02 }");
    expect(await check({ [OTHER]: pitchText() }, { fork })).toEqual(["failure 1 tickets.required"]);
    for (const change of [
      { [NEW]: pitchText() },
      { [OTHER]: ticket("") },
      { [OTHER]: withKeys("references: { ticket_exemption: A typo }") },
    ])
      expect(await check(change, { fork })).toEqual([]);
  });

  const settled = `${pitchText()}
## Requirement Disagreements

### github#7

- **Original**: Loans last TBD days.
- **Correction**: Loans last 14 days.
- **Reason**: It is the rule at the desk.
- **Outcome**: Agreed on 2 May.
`;
  it.each([
    [settled, []],
    [settled.replace("Agreed", "Provisional"), ["failure 48 disagreement.open"]],
    [settled.replace("**Reason**", "Why"), ["failure 43 disagreement.missing"]],
    [settled.replace("last 14 days", "last as we decide later"), ["failure 46 disagreement.undecided"]],
    [settled.replace(/### github[\s\S]*/, "None."), ["failure 41 disagreement.empty"]],
  ])("a disagreement must be whole and settled (%#)", async (text, findings) => {
    const profile =
      "requirement_contract:\n  disagreement:\n    deferral_patterns:\n      - { id: later, regex: decide later }";
    const fork = withConfig("requirement_contract: { tracker: github }", withProfile(`profile_schema: 3\n${profile}`));
    expect(await check({ [NEW]: text }, { fork })).toEqual(findings);
  });
});
