import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { changesBetween } from "../../../src/pitch/changes.js";
import type { Pitch } from "../../../src/pitch/document.js";
import { startPitch } from "../../../src/pitch/edit/skeleton.js";
import { addEdges, addNoGos, addParagraph, addRules, addStories, setInputs } from "../../../src/pitch/edit/write.js";
import { missingSections, structureFaults } from "../../../src/pitch/gate/guards.js";
import { inputFaults } from "../../../src/pitch/gate/inputs.js";
import { linesOf, sourceOf } from "../../../src/pitch/lines.js";
import { auditSplit } from "../../../src/pitch/split/audit.js";
import { crossCutting, groupsProblem, likelyOwner, proposeGroups } from "../../../src/pitch/split/plan.js";
import { type SplitPlan, writeParts } from "../../../src/pitch/split/write.js";
import { apply, consolidated, english, newest, plainText, RUNS, read, story } from "../samples.js";

const HALVES = [
  [1, 3],
  [2, 4],
];

function build(subjects: string[], loose: string[] = [], edges = ["No network"], profile = english): Pitch {
  const source = apply(
    startPitch({ profile, title: "Library", domain: "library" }),
    profile,
    (pitch) => addParagraph(pitch, "background", "Readers queue."),
    (pitch) =>
      addRules(
        pitch,
        "",
        loose.map((text) => ({ token: "MAY", text })),
      ),
    ...subjects.map((subject, index) => (pitch: Pitch) => addStories(pitch, [story(`Story ${index + 1}`, subject)])),
    (pitch) =>
      addEdges(
        pitch,
        edges.map((situation) => ({ situation, handling: "Say so" })),
      ),
    (pitch) => addNoGos(pitch, [{ subject: "Room cleaning", reason: "not ours", kind: "outside-scope" }]),
  );
  return read(source, profile);
}

function split(pitch: Pitch, plan: Partial<SplitPlan> = {}): Pitch[] {
  const sources = writeParts(pitch, { groups: HALVES, owners: {}, titles: ["A", "B", "C"], scopeLines: [], ...plan });
  return sources.map((source) => read(source, pitch.profile));
}

function textsOf(parts: Pitch[], kind: Parameters<typeof linesOf>[1]): string[][] {
  return parts.map((part) => linesOf(part, kind).map((line) => line.cells?.[0] ?? line.text));
}

const SUBJECTS = ["borrow books", "reserve rooms", "return a book", "leave a room"];
const library = build(SUBJECTS, ["Rooms close at six", "Pages load"], ["A torn book", "A locked room", "No network"]);

describe("planning a split", () => {
  it("groups related stories", () => {
    expect(proposeGroups(library)).toEqual(HALVES);
    expect(proposeGroups(build(["도서를 대출", "좌석 예약", "도서의 반납", "좌석을 취소"]))).toEqual(HALVES);
    expect(proposeGroups(build(SUBJECTS.slice(1)))).toEqual([[1, 2, 3]]);
  });

  it.each([
    [
      [
        [1, 2],
        [3, 5],
      ],
      "unknown_story",
    ],
    [
      [
        [1, 2],
        [2, 3, 4],
      ],
      "repeated_story",
    ],
    [[[1], [2]], "missing_story"],
    [[[1, 2, 3, 4]], "one_group"],
  ])("refuses %j", (groups, cause) => {
    expect(groupsProblem(library, groups)?.key).toBe(`pitch.split.${cause}`);
  });

  it("guesses who owns a rule outside the stories", () => {
    expect(crossCutting(library).map((rule) => likelyOwner(library, HALVES, rule))).toEqual([2, 1]);
  });
});

describe("writing the parts", () => {
  it("assigns rows by topic, and leaves no required section empty", () => {
    const parts = split(library, { scopeLines: ["Books only."] });
    expect(textsOf(parts, "edge")).toEqual([
      ["A torn book", "No network"],
      ["A locked room", "No network"],
    ]);
    expect(textsOf(parts, "background")).toEqual([["Readers queue.", "Books only."], ["Readers queue."]]);
    expect(parts.map((part) => part.title)).toEqual(["A", "B"]);
    expect(parts.flatMap(missingSections)).toEqual([]);
  });

  it("changes nothing that a validator would want declared", () => {
    const pitch = build(SUBJECTS);
    expect(changesBetween(pitch, split(pitch))).toEqual([]);
  });

  it("extracts shared rules into a last part", () => {
    const parts = split(library, { owners: { R1: "shared", R2: "shared" } });
    expect(textsOf(parts, "rule")[2]).toEqual(["Rooms close at six", "Pages load"]);
    expect(parts.flatMap(structureFaults)).toEqual([]);
  });

  it("moves a rule out of another section with its notes, and copies the other sections", () => {
    const extra = "\n## Limits\n\n- [MUST] Rooms seat 4\n  - or 5\n\n## Glossary\n\nA loan is lent.\n";
    const [books, rooms] = split(read(build(SUBJECTS).source + extra));
    expect(books?.source).not.toMatch(/Limits|seat|or 5/);
    expect(rooms?.source).toContain("rooms is kept\n- [MUST] Rooms seat 4\n  - or 5\n");
    expect([books, rooms].map((part) => part?.source.endsWith("## Glossary\n\nA loan is lent.\n"))).toEqual([
      true,
      true,
    ]);
  });

  it.each([
    ["reserve rooms", [["Book code"], []]],
    ["types a name", [["Book code"], ["Book code"]]],
  ])("keeps inputs only where they are needed: %s", (subject, fields) => {
    const input = { field: "Book code", entry: "keys", accepted: "digits", invalid: "refused" };
    const parts = split(read(setInputs(build(SUBJECTS.with(1, subject), [], ["x"], newest), [input]), newest));
    expect(textsOf(parts, "input")).toEqual(fields);
    expect(parts.flatMap(inputFaults)).toEqual([]);
  });

  it("loses and duplicates nothing", () => {
    const text = fc.oneof(
      fc.constantFrom(...SUBJECTS),
      plainText.filter((words) => !words.includes("[MUST]")),
    );
    const sample = fc.record({
      subjects: fc.array(text, { minLength: 4, maxLength: 9 }),
      loose: fc.array(fc.tuple(text, fc.constantFrom<number | "shared">(1, 2, "shared")), { maxLength: 3 }),
      edges: fc.array(text, { minLength: 1, maxLength: 4 }),
      profile: fc.constantFrom(english, consolidated),
      eol: fc.constantFrom("\n", "\r\n"),
    });
    fc.assert(
      fc.property(sample, ({ subjects, loose, edges, profile, eol }) => {
        const pitch = read(
          build(
            subjects,
            loose.map(([rule]) => rule),
            edges,
            profile,
          ).source.replaceAll("\n", eol),
          profile,
        );
        const groups = proposeGroups(pitch);
        const owners = Object.fromEntries(loose.map(([, owner], index) => [`R${index + 1}`, owner]));
        const parts = split(pitch, { groups, owners });
        const raw = (pitches: Pitch[], kind: Parameters<typeof linesOf>[1]) =>
          pitches.flatMap((one) => linesOf(one, kind).map((line) => sourceOf(one, line))).sort();
        expect(groupsProblem(pitch, groups)).toBeUndefined();
        for (const kind of ["rule", "step"] as const) expect(raw(parts, kind)).toEqual(raw([pitch], kind));
        for (const kind of ["edge", "no-go"] as const)
          expect(new Set(raw(parts, kind))).toEqual(new Set(raw([pitch], kind)));
        expect(parts.flatMap(missingSections)).toEqual([]);
        expect(parts.slice(0, groups.length).flatMap(structureFaults)).toEqual([]);
        expect(auditSplit(pitch, parts)).toEqual([]);
      }),
      RUNS,
    );
  });
});

it.each([
  [/- \*\*\[MAY.*\n/, "", ["lost"]],
  [/- \*\*\[MAY.*\n/, "$&$&", ["doubled"]],
  ["A torn book", "A wet book", ["lost", "invented"]],
  ["---\n", "", ["frontmatter"]],
])("the audit catches %s turned into %j", (old, replacement, causes) => {
  const parts = split(library).map((part, index) => (index === 0 ? read(part.source.replace(old, replacement)) : part));
  expect(auditSplit(library, parts).map(({ key }) => key.replace("pitch.audit.", ""))).toEqual(causes);
});
