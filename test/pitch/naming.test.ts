import { expect, it } from "vitest";
import { fileNameFor, slugOf, slugProblem } from "../../src/pitch/naming.js";
import { english } from "./samples.js";

it.each([
  ["[PRD] Reader’s café: 2 seats!", "readers-cafe-2-seats"],
  ["../../etc", "etc"],
  ["대출 연장", undefined],
  ["QR 코드로 대출하기", undefined],
  ["2026", undefined],
  ["최근 열람한 문제 목록 보여 주기 (recent problems)", "recent-problems"],
  ["long ".repeat(30), Array(12).fill("long").join("-")],
])("makes a slug of %j", (title, slug) => {
  expect(slugOf(title)).toBe(slug);
});

it.each([
  ["loan-renewal", undefined],
  ["../up", "pitch.slug.not_kebab_case"],
  ["loans\n", "pitch.slug.not_kebab_case"],
  ["final-loans", "pitch.slug.forbidden"],
  ["a".repeat(200), "pitch.slug.too_long"],
])("judges a slug (%#)", (slug, key) => {
  expect(slugProblem(slug, english)?.key).toBe(key);
});

it("holds a slug to the team's file name pattern", () => {
  const naming = { ...english.naming, filename: { source: "^prd-", find: () => [] } };
  expect(slugProblem("loans", { ...english, naming })?.key).toBe("pitch.slug.against_pattern");
});

it("counts revisions until a name is free", () => {
  const isTaken = (name: string) => ["2026-01-02-a.md", "2026-01-02-a-rev2.md"].includes(name);
  expect(fileNameFor("2026-01-02", "b", isTaken)).toEqual({ name: "2026-01-02-b.md", isRenamed: false });
  expect(fileNameFor("2026-01-02", "a", isTaken)).toEqual({ name: "2026-01-02-a-rev3.md", isRenamed: true });
  expect(fileNameFor("2026-01-02", "a-rev2", isTaken).name).toBe("2026-01-02-a-rev3.md");
});
