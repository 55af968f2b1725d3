import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { editLine, removeLine, replaceText } from "../../src/pitch/edit/edit.js";
import { lineAt } from "../../src/pitch/lines.js";
import { oneLine } from "../../src/text/escape.js";
import { consolidated, LOANS, outline, plainText, RUNS, read } from "./samples.js";

const pitch = read(LOANS);
const anyLine = fc.constantFrom(...pitch.lines);
const anyFile = fc.constantFrom(LOANS, LOANS.replaceAll("\n", "\r\n"), LOANS.trimEnd());

function changedLines(before: string, after: string): string[] {
  return after.split("\n").filter((line, index) => line !== before.split("\n")[index]);
}

function labelsOf(source: string): string[] {
  return read(source).lines.map((line) => line.label);
}

describe("editLine", () => {
  it.each([
    ["S2.R1", { text: "Be *quick*" }, "* [SHOULD] Be \\*quick\\*"],
    ["S1.R2", { text: "No fee", token: "MAY" }, "- **[MAY]** No fee"],
    ["S1.T2", { text: "it rains" }, "- **And** it rains"],
    ["S2", { text: "Refused" }, "### Refused"],
    ["E1", { text: "Wait" }, "| No network | Wait |"],
    ["E1", { text: "", cells: ["Offline", "The page shows Retry"] }, "| Offline | The page shows **Retry** |"],
    ["N1", { text: "too thin" }, "- **Magazines** — too thin (*Intentionally not provided*)."],
    ["N1", { text: "Maps - too big (deferred)" }, "- **Maps** — too big (*Deferred*)."],
  ])("keeps the shape of %s", (label, value, line) => {
    expect(changedLines(LOANS, editLine(pitch, label, value))).toEqual([line]);
  });

  it("turns a buried rule into a real one", () => {
    const buried = read(LOANS.replace("- **[MUST NOT]** The", "\nIt [MUST NOT] be that the"));
    expect(outline(editLine(buried, "X1", { token: "MAY", text: "Fees" }))).toContain("S1.R2 [MAY] Fees");
  });

  it("changes one line, to any text, and no other byte", () => {
    fc.assert(
      fc.property(anyFile, anyLine, plainText, (source, { label, lineNumber, kind }, text) => {
        const edited = editLine(read(source), label, { text });
        const line = lineAt(read(edited), label);
        expect(edited.split("\n").toSpliced(lineNumber - 1, 1)).toEqual(
          source.split("\n").toSpliced(lineNumber - 1, 1),
        );
        expect(labelsOf(edited)).toEqual(labelsOf(source));
        if (kind !== "no-go") expect(line?.cells?.at(-1) ?? line?.text).toBe(oneLine(text));
      }),
      RUNS,
    );
  });
});

describe("removeLine", () => {
  it.each(pitch.lines.filter(({ kind, label }) => kind !== "story" && label !== "S1.T"))(
    "removes only $label",
    (line) => {
      const source = removeLine(pitch, line.label);
      expect(read(source).lines.map(({ text }) => text)).toEqual(
        pitch.lines.filter((other) => other !== line).map(({ text }) => text),
      );
      expect(source).not.toMatch(/\n\n\n|\n\n$/);
    },
  );

  it("removes a story whole, and a table with its last row", () => {
    expect(removeLine(pitch, "s1")).toBe(LOANS.replace(/### Renew online.*?(?=###)/s, ""));
    expect(removeLine(pitch, "E1")).toContain("## Edge Cases\n\n## Out of Scope");
    expect(
      outline(removeLine(read(LOANS, consolidated), "S1"), consolidated).filter((line) => /^S/.test(line)),
    ).toHaveLength(3);
  });

  it("lets an And take the place of its Then", () => {
    expect(outline(removeLine(pitch, "S1.T"))).toContain("S1.T Then the reader’s calendar is updated");
  });

  it("removes an item's sub-bullets with it", () => {
    const source = "- [MUST] go\n  - on phones\n    - and tablets\n- [MAY] stay\n";
    expect(removeLine(read(source), "R1")).toBe("- [MAY] stay\n");
  });

  it("keeps a rule that was nested in a removed item", () => {
    expect(outline(removeLine(read("- note\n    - [MAY] stay\n"), "X1"))).toEqual(["R1 [MAY] stay"]);
  });
});

describe("replaceText", () => {
  it("finds composed words in a decomposed file, and leaves its other bytes alone", () => {
    const [before, after] = ["- [MUST] 저장한 ".normalize("NFD"), " 목록 café\n".normalize("NFD")];
    const { source } = replaceText(read(before + "카드".normalize("NFD") + after), "카드", "계좌");
    expect(source).toBe(`${before}계좌${after}`);
  });

  it.each([
    ["15", "20", ["S1.T", "S1.R1"], LOANS.replaceAll("15", "20")],
    ["5", "7", ["S1.G"], LOANS.replace("in 5", "in 7")],
    ["reader's", "member's", ["S1.T2"], LOANS.replace("reader’s", "member's")],
    ["MUST", "SHOULD", ["S1.R1", "S1.R2"], LOANS.replaceAll("MUST", "SHOULD")],
    ["MUST", "MAY", ["S1.R1"], LOANS.replace("MUST", "MAY")],
    ["magazines", "Maps", ["N1"], LOANS.replace("Magazines", "Maps")],
    ["late", "", ["B1"], LOANS.replace("late ", "")],
    ["new", "peat", ["T", "B1", "S1", "S1.W", "S1.R2", "S2", "S2.W", "S2.T"], LOANS.replaceAll("new", "peat")],
    ["library", "branch", ["S1.R1", "S1.R2"], LOANS.replaceAll("The library", "The branch")],
    ["the due", "a return", ["S2.R1"], LOANS.replace("the *due date*", "a return date")],
    ["Edge Cases", "x", [], LOANS],
    ["Given", "x", [], LOANS],
    ["", "x", [], LOANS],
  ])("replaces %j with %j", (old, replacement, labels, source) => {
    expect(replaceText(pitch, old, replacement)).toEqual({ source, labels });
  });

  it("prefers whole words, and stays inside a line or story when told to", () => {
    expect(replaceText(read("Discard the card.\n"), "card", "map").source).toBe("Discard the map.\n");
    expect(replaceText(pitch, "15", "20", "s1.r1").labels).toEqual(["S1.R1"]);
    expect(replaceText(pitch, "book", "map", "S2").labels).toEqual(["S2.G"]);
  });

  it("sees through escapes, code and wrapped lines", () => {
    const source = "1~3 `userId` a\\*b &lt;c long\r\n  word\r\n";
    expect(replaceText(read(source), "userId", "id").source).toBe(source.replace("userId", "id"));
    expect(replaceText(read(source), "a*b <c long word", "d").source).toBe("1~3 `userId` d\r\n");
  });

  it("finds any text that was written, and puts any text in its place", () => {
    const words = anyLine.filter(({ kind }) => kind !== "no-go");
    fc.assert(
      fc.property(anyFile, words, plainText, plainText, (source, { label }, old, replacement) => {
        const before = editLine(read(source), label, { text: `${old}§` });
        const after = replaceText(read(before), `${old}§`, replacement).source;
        const line = lineAt(read(after), label);
        expect(line?.cells?.at(-1) ?? line?.text).toBe(oneLine(replacement));
        expect(labelsOf(after)).toEqual(labelsOf(source));
        expect(changedLines(before, after)).toHaveLength(1);
      }),
      RUNS,
    );
  });
});
