import { expect, it } from "vitest";
import { lintPitch, mayBeName } from "../../src/pitch/gate/lint.js";
import { english, korean, LOANS, newest, read } from "./samples.js";

function found(text: string, allowed: string[] = [], profile = english): string[] {
  return lintPitch(read(text, profile), allowed).map((finding) => finding.found);
}

it("names the line and the identifier", () => {
  expect(lintPitch(read(LOANS.replace("calendar", "`userId`")), [])).toEqual([
    {
      kind: "identifier",
      label: "S1.T2",
      lineNumber: 20,
      found: "userId",
      hint: expect.any(String),
    },
  ]);
  expect(found("lib/due_date.ts, LoanView, LoanView")).toEqual(["lib/due_date.ts", "LoanView"]);
  expect(found("userId를 적절히 보여 준다", [], korean)).toEqual(["userId", "적절히"]);
});

it("leaves flag keys, addresses, cited pitches and product names alone", () => {
  const text =
    "`ff_due_date` https://a.example/dueDate a_b@c.example pitches/my_area/2026-01-02-safe-loans.md PayPal iPhones";
  expect(found(text)).toEqual([]);
});

it("allows a declared term, but not a longer name that contains it", () => {
  expect(found("BookBox, BookBoxView and Safe Return are safe", ["bookbox", "Safe Return"])).toEqual([
    "BookBoxView",
    "safe",
  ]);
});

it.each([
  ["This overrides `pitches/fees/2026-01-02-fines.md`.", ["overrides"]],
  ["This overrides [fines](../../pitches/fees/2026-01-02-fines.md).", ["overrides"]],
  ["This pitch supersedes `2026-01-02-fines.md`.", ["supersedes"]],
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

it("holds new lines to more than merged ones", () => {
  const pitch = read("Loan_Service, utils/renew-loan.ts, lib/x-y.js, Node.js, React/Next.js and Sales_Report.csv");
  const inNewLines = lintPitch(pitch, [], pitch.lines).map((finding) => finding.found);
  expect(inNewLines).toEqual(["Loan_Service", "utils/renew-loan.ts", "lib/x-y.js"]);
  expect(lintPitch(pitch, [])).toEqual([]);
});

it("tells a product's name from code", () => {
  const names = ["PostgreSQL", "DevOps", "QuickLedger", "eToro", "gRPC", "openSUSE"];
  const code = ["LoanService", "OrderStatus", "GetLoans", "userId", "isActive", "baseURL", "withdrawn_user"];
  expect([...names, ...code].filter(mayBeName)).toEqual(names);
});
