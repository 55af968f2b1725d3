import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { lineAt, sectionOf, sourceOf, storyOf } from "../../src/pitch/lines.js";
import { readBlocks } from "../../src/pitch/parse/markdown.js";
import { consolidated, korean, LOANS, outline, RUNS, read } from "./samples.js";

const STORIES = "## User Stories and Acceptance Criteria\n\n";

describe("parsePitch", () => {
  it("labels every line", () => {
    expect(outline(LOANS)).toEqual([
      "T Renew a loan",
      "B1 Readers pay late fees because they cannot renew a book from home.",
      "S1 Renew online",
      "S1.G Given a reader with a book due in 5 days",
      "S1.W When they press Renew",
      "S1.T Then the loan runs for 15 more days",
      "S1.T2 And the reader’s calendar is updated",
      "S1.R1 [MUST] The library extends the loan by 15 days.",
      "S1.R2 [MUST NOT] The library charges for a renewal.",
      "S2 Renewal is refused",
      "S2.G Given a book that someone has reserved",
      "S2.W When the reader presses Renew",
      "S2.T Then the renewal is refused",
      "S2.R1 [SHOULD] The page names the due date within 1.5 seconds.",
      "E1 No network: The page shows Retry",
      "N1 Magazines — they are never lent (Intentionally not provided).",
    ]);
  });

  it.each([
    ["LF", LOANS],
    ["CRLF", LOANS.replaceAll("\n", "\r\n")],
    ["a byte order mark", `\uFEFF${LOANS}`],
  ])("knows where each line stands, with %s", (_, source) => {
    const pitch = read(source);
    expect(outline(source)).toEqual(outline(LOANS));
    for (const line of pitch.lines) expect(source.split(/\r?\n/)[line.lineNumber - 1]).toBe(sourceOf(pitch, line));
  });

  it("finds lines, stories and sections", () => {
    const pitch = read(LOANS);
    expect(lineAt(pitch, " s1.t1 ")?.label).toBe("S1.T");
    expect(lineAt(pitch, "S9")).toBeUndefined();
    expect(storyOf(pitch, "s2.r1")?.title).toBe("Renewal is refused");
    expect(storyOf(pitch, "E1")).toBeUndefined();
    expect(sectionOf(pitch, "edge_cases")?.lines[0]?.cells).toEqual(["No network", "The page shows Retry"]);
  });

  it("skips code and comments, and counts nested rules", () => {
    const body = "### A\n\n```\n### B\n- [MUST] no\n```\n\n<!--\n### C\n-->\n\n- note\n  - __[MAY]__ yes <!-- hm -->\n";
    expect(outline(STORIES + body)).toEqual(["S1 A", "X1 note", "S1.R1 [MAY] yes"]);
  });

  it("starts a consolidated story at each Given", () => {
    const source = `${STORIES}- **Given** a\n- **And** b\n- **Then** c\n- **Given:** d\n\n- **[MUST]** e\n`;
    expect(outline(source, consolidated)).toEqual([
      "S1.G Given a",
      "S1.G2 And b",
      "S1.T Then c",
      "S2.G Given d",
      "R1 [MUST] e",
    ]);
    expect(lineAt(read(source, consolidated), "S2")?.text).toBe("d");
  });

  it("reads Korean labels and a template's optional heading", () => {
    const source =
      "## 사용자 스토리 및 수용 조건\n### 연장\n- **전제** 대출 중\n- 결과 화면\n## Feature Flag (선택)\n- **Key**: `ff_a`\n";
    expect(outline(source, korean)).toEqual(["S1 연장", "S1.G Given 대출 중", "X1 결과 화면", "F1 Key: ff_a"]);
  });

  it.each([">", "*"])("takes an endless nest of %s for a paragraph", (mark) => {
    expect(outline(`# A\n\n## B\n\n${mark.repeat(9000)}a${mark.repeat(9000)}`)).toEqual([
      "T A",
      expect.stringMatching(/^X1 ## B [>*]/),
    ]);
  });

  it("reads heading by heading what it would read in one go", () => {
    const line = fc.constantFrom(
      "",
      "## H",
      "### h",
      "- a",
      "  - b",
      "  ```",
      "> q",
      "| a | b |",
      "|-|-|",
      "text",
      "===",
      "    <p>",
    );
    fc.assert(
      fc.property(fc.array(line, { maxLength: 14 }), (lines) => {
        const text = `${lines.join("\n")}\n\n## End\n`;
        expect(readBlocks(text, 0)).toEqual(readBlocks(`${text}\n<!-- -->`, 0));
      }),
      RUNS,
    );
  });
});
