import { expect, it } from "vitest";
import { changesBetween, lineChanges } from "../../src/pitch/changes.js";
import { removeLine } from "../../src/pitch/edit/edit.js";
import { LOANS, read } from "./samples.js";

const before = read(LOANS);

it.each([
  ["# Renew a loan", "# Renewals", []],
  [/\n/g, "  \r\n", []],
  ["15 days", "20 days", ["modify Renew online"]],
  ["**Retry**", "Retry", ["modify Edge Cases"]],
  ["### Renew online", "### Renew \\*now", ["add Renew \\*now", "remove Renew online"]],
  ["a loan\n", "a loan\n\nA note.\n", ["modify # Renew a loan"]],
  ["| Case", "### Renew online\n\n| Case", ["modify Edge Cases", "add Edge Cases / Renew online"]],
  ["| Case", "### Edge Cases\n\n| Case", ["modify ## Edge Cases", "add Edge Cases / Edge Cases"]],
  ["home.\n", "home.\n\n```\n## Code\n```\n", ["modify Background and Problem"]],
])("declares what changes when %s becomes %j", (old, replacement, expected) => {
  const changes = changesBetween(before, read(LOANS.replace(old, replacement)));
  expect(changes.map(({ kind, section }) => `${kind} ${section}`)).toEqual(expected);
});

it("judges the parts of a split as one", () => {
  const parts = ["S1", "S2"].map((label) => read(removeLine(before, label)));
  expect(changesBetween(before, parts)).toEqual([]);
  expect(changesBetween(before, parts.slice(1))).toEqual([{ section: "Renewal is refused", kind: "remove" }]);
});

it("pairs a rule that was written anew with the one in its place", () => {
  const text = "Only after a first renewal that is free of cost does anyone pay charges at the desk.";
  const after = read(LOANS.replace("15 days", "20 days").replace("The library charges for a renewal.", text));
  expect(lineChanges(before.lines, after.lines)).toMatchObject({
    added: [],
    removed: [],
    changed: [{}, { after: { text } }],
  });
});

it("tells a reworded rule from a new one", () => {
  const after = read(
    LOANS.replace("15 days", "20 days").replace("The library charges for a renewal.", "Staff see PINs."),
  );
  expect(lineChanges(before.lines, after.lines)).toMatchObject({
    added: [{ text: "Staff see PINs." }],
    removed: [{ text: "The library charges for a renewal." }],
    changed: [{ before: { label: "S1.R1" }, after: { text: "The library extends the loan by 20 days." } }],
  });
  expect(lineChanges(before.lines, read(removeLine(before, "S1.R1")).lines)).toMatchObject({ added: [], changed: [] });
});
