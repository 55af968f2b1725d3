import { expect, it } from "vitest";
import { lintPitch } from "../../src/pitch/gate/lint.js";
import { english, korean, LOANS, newest, read } from "./samples.js";

function found(text: string, allowed: string[] = [], profile = english): string[] {
  return lintPitch(read(text, profile), allowed).map((finding) => [finding.found, finding.suggestion].join(">"));
}

it("names the line, and the plain words for an identifier", () => {
  expect(lintPitch(read(LOANS.replace("calendar", "`userId`")), [])).toEqual([
    {
      kind: "identifier",
      label: "S1.T2",
      lineNumber: 20,
      found: "userId",
      hint: expect.any(String),
      suggestion: "user id",
    },
  ]);
  expect(found("lib/due_date.ts, LoanView, LoanView")).toEqual(["lib/due_date.ts>due date", "LoanView>loan view"]);
  expect(found("userId를 적절히 보여 준다", [], korean)).toEqual(["userId>user id", "적절히>"]);
});

it("leaves flag keys, addresses, cited pitches and product names alone", () => {
  const text =
    "`ff_due_date` https://a.example/dueDate a_b@c.example pitches/my_area/2026-01-02-safe-loans.md PayPal iPhones";
  expect(found(text)).toEqual([]);
});

it("allows a declared term, but not a longer name that contains it", () => {
  expect(found("BookBox, BookBoxView and Safe Return are safe", ["bookbox", "Safe Return"])).toEqual([
    "BookBoxView>book box view",
    "safe>",
  ]);
});

it.each([
  ["This overrides `pitches/fees/2026-01-02-fines.md`.", ["overrides>"]],
  ["This overrides [fines](../../pitches/fees/2026-01-02-fines.md).", ["overrides>"]],
  ["This pitch supersedes `2026-01-02-fines.md`.", ["supersedes>"]],
  ["See pitches/fees/2026-01-02-fee-overrides.md.", []],
  ["A librarian overrides the fee.", []],
])("looks for precedence in %j", (text, words) => {
  expect(found(text, [], newest)).toEqual(words);
});

it("finds a rule buried in a sentence", () => {
  expect(lintPitch(read(LOANS.replace("they press", "they **[MUST]** press")), [])).toMatchObject([
    { kind: "buried-rule", label: "S1.W", found: "[MUST]" },
  ]);
});
