import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { startPitch } from "../../src/pitch/edit/skeleton.js";
import {
  addEdges,
  addNoGos,
  addParagraph,
  addRules,
  addStories,
  setFlag,
  setInputs,
  setTitle,
} from "../../src/pitch/edit/write.js";
import { linesOf } from "../../src/pitch/lines.js";
import { oneLine } from "../../src/text/escape.js";
import { apply, consolidated, english, LOANS, newest, outline, plainText, RUNS, read, story } from "./samples.js";

const EMPTY = startPitch({ profile: english, title: "Holds", domain: "library" });
const RULE = { token: "MAY", text: "more" };

describe("writing a pitch", () => {
  it("lays it out the same in whatever order the answers come", () => {
    const edits: Parameters<typeof apply>[2][] = [
      (pitch) => addParagraph(pitch, "background", "Why."),
      (pitch) => addRules(read(addStories(pitch, [{ ...story("Hold"), rules: [] }])), "S1", [RULE]),
      (pitch) => addEdges(pitch, [{ situation: "a|b", handling: "c" }]),
      (pitch) => addNoGos(pitch, [{ subject: "Films", reason: "next year", kind: "deferred" }]),
      (pitch) => setFlag(pitch, { slug: "book-holds", fallback: "No button" }),
    ];
    const expected = [
      "---\ndomain: library\nsupersedes: null\ndeprecated: false\n---",
      "# Holds\n\n## Background and Problem\n\nWhy.\n\n## User Stories and Acceptance Criteria\n\n### Hold",
      "- **Given** Hold 5\n- **When** Hold 4\n- **Then** Hold 4\n\n- **[MAY]** more",
      "## Edge Cases\n\n| Case | Expected handling |\n|---|---|\n| a\\|b | c |",
      "## Out of Scope\n\n- **Films** — next year (*Deferred*).",
      "## Feature Flag\n\n- **Key**: `ff_book_holds`\n- **States**: `deployed`, `hidden`\n- **Initial deploy state**: `hidden`\n- **Fallback behavior**: No button\n",
    ].join("\n\n");
    expect(apply(EMPTY, english, ...edits)).toBe(expected);
    expect(apply(EMPTY.slice(0, EMPTY.indexOf("\n## ")), english, ...edits.toReversed())).toBe(expected);
  });

  it("reads any text back as it was written, on the line it was written to", () => {
    fc.assert(
      fc.property(plainText, plainText, (a, b) => {
        const source = apply(
          EMPTY,
          newest,
          (pitch) => setTitle(pitch, a),
          (pitch) => addParagraph(pitch, "background", a),
          (pitch) => addParagraph(pitch, "background", b),
          (pitch) =>
            addStories(pitch, [{ title: b, steps: [{ phase: "given", text: a }], rules: [{ token: "MAY", text: b }] }]),
          (pitch) => setInputs(pitch, [{ field: a, entry: b, accepted: a, invalid: b }]),
          (pitch) => addEdges(pitch, [{ situation: b, handling: a }]),
          (pitch) => addNoGos(pitch, [{ subject: a, reason: b, kind: "deferred" }]),
          (pitch) => setFlag(pitch, { slug: "x", fallback: a }),
        );
        const [x, y] = [oneLine(a), oneLine(b)];
        expect(outline(source, newest).filter((line) => !/^F[123]/.test(line))).toEqual([
          `T ${x}`,
          `B1 ${x}`,
          `B2 ${y}`,
          `S1 ${y}`,
          `S1.G Given ${x}`,
          `S1.R1 [MAY] ${y}`,
          `I1 ${x}: ${y}: ${x}: ${y}`,
          `E1 ${y}: ${x}`,
          `N1 ${x} — ${y} (Deferred)${/[.!]$/.test(y) ? "" : "."}`,
          `F4 Fallback behavior: ${x}`,
        ]);
        expect(source).not.toContain("<!--");
      }),
      RUNS,
    );
  });

  it.each(["https://a.example/~me/_x_", "see www.a.example/a*b", "https://a.example<b>"])(
    "keeps the link %s",
    (text) => {
      expect(outline(addParagraph(read(EMPTY), "background", text))).toContain(`B1 ${text}`);
    },
  );

  it("follows the file's bullets and line endings", () => {
    const source = apply(
      LOANS.replaceAll("\n", "\r\n").trimEnd(),
      english,
      (pitch) => addRules(pitch, "S2", [RULE]),
      (pitch) => addEdges(pitch, [{ situation: "a", handling: "b" }]),
      (pitch) => setFlag(pitch, { slug: "x", fallback: "y" }),
    );
    expect(source).toContain("seconds.\r\n* **[MAY]** more\r\n\r\n");
    expect(source).toContain("**Retry** |\r\n| a | b |\r\n\r\n");
    expect(source).not.toMatch(/[^\r]\n/);
  });

  it("keeps one list of steps and one of rules when consolidated", () => {
    const source = apply(
      EMPTY,
      consolidated,
      (p) => addStories(p, [story("a")]),
      (p) => addStories(p, [story("b")]),
    );
    expect(source).toContain(
      "- **Then** a 4\n- **Given** b 5\n- **When** b 4\n- **Then** b 4\n\n- **[MUST]** a is kept\n- **[MUST]** b is kept\n\n",
    );
    expect(source).not.toContain("###");
  });

  it.each(["user_stories", "input_contract", "edge_cases", "no_gos"])("keeps an open question in %s apart", (id) => {
    const pitch = read(addParagraph(read(LOANS, newest), id, "[TBD] — what else?"), newest);
    expect(linesOf(pitch, "other")).toMatchObject([{ label: "X1", text: "[TBD] — what else?", sectionId: id }]);
    expect(pitch.lines).toHaveLength(read(LOANS).lines.length + 1);
  });

  it("merges inputs by field, and swaps table and sentence", () => {
    const row = (field: string, accepted: string) => ({ field, entry: "typed", accepted, invalid: "refused" });
    const table = apply(
      LOANS,
      newest,
      (pitch) => setInputs(pitch, "Defined elsewhere."),
      (pitch) => setInputs(pitch, [row("Card", "8 digits"), row("PIN", "4 digits")]),
      (pitch) => setInputs(pitch, [row("card (plastic)", "9 digits")]),
    );
    expect(outline(table, newest).filter((line) => /^[IX]/.test(line))).toEqual([
      "I1 card (plastic): typed: 9 digits: refused",
      "I2 PIN: typed: 4 digits: refused",
    ]);
    expect(setInputs(read(table, newest), "None.")).toBe(LOANS.replace("## Edge", "## Inputs\n\nNone.\n\n## Edge"));
  });

  it("replaces a flag, and removes it without a trace", () => {
    const flag = (slug: string) => (pitch: ReturnType<typeof read>) => setFlag(pitch, { slug, fallback: "Hidden" });
    expect(apply(LOANS, english, flag("a"), flag("b"))).toBe(apply(LOANS, english, flag("b")));
    expect(apply(LOANS, english, flag("a"), (pitch) => setFlag(pitch, undefined))).toBe(LOANS);
  });

  it("fills a wider table under the right columns", () => {
    const wide = "## Edge Cases\n\n| # | What | Then | Note |\n|-|-|-|-|\n";
    expect(addEdges(read(wide), [{ situation: "a", handling: "b" }])).toBe(`${wide}|  | a | b |  |\n`);
  });

  it("writes above a code fence that was left open", () => {
    const source = setFlag(read(`${LOANS}\n\`\`\`\nexample\n`), { slug: "a", fallback: "b" });
    expect(linesOf(read(source), "flag")).toHaveLength(4);
  });
});

describe("startPitch", () => {
  it("takes from a template only what is meant to stay", () => {
    const template = [
      "---\ndomain: <name>\ntype: pitch\nowner: <you>\ndate: 2026-01-01\nauthor: {{me}}\ntags: []\n# a hint\n---",
      "# <Title>\n\n> Keywords follow RFC 2119.\n\nSay something nice.\n\nReplace this with your copyright line.",
      "## Background and Problem\n\n<!-- RFC 2119 -->\n\nContext goes here.",
      "## Edge Cases\n\n| When | We do |\n|---|---|\n| <a> | <b> |\n\n## Feature Flag (optional)\n\n- **Key**: `ff_<slug>`",
    ].join("\n\n");
    expect(startPitch({ profile: english, template, title: "Holds", domain: "library" })).toBe(
      EMPTY.replace("false\n", "false\ntype: pitch\n")
        .replace("# Holds\n", "# Holds\n\n> Keywords follow RFC 2119.\n")
        .replace("## Edge Cases\n", "## Edge Cases\n\n| When | We do |\n|---|---|\n"),
    );
  });
});
