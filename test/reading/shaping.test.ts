import { expect, test } from "vitest";
import { rowsOf } from "../../src/reading/clean/rows.js";
import { readEdges } from "../../src/reading/sentences/edges.js";
import { readNoGos } from "../../src/reading/sentences/no-gos.js";
import { readRules } from "../../src/reading/sentences/rules.js";
import { sentenceRows } from "../../src/reading/sentences/spans.js";
import { tellStories } from "../../src/reading/sentences/stories.js";
import { titlesOf } from "../../src/reading/sentences/titles.js";
import { capitalised } from "../../src/text/capitalised.js";
import { keywords } from "./keywords.js";

const tell = (text: string) => tellStories(rowsOf(text).flatMap(sentenceRows), { keywords, anyone: "a user" });
const shown = ({ token, text }) => `[${token}] ${text}`;

test.each([
  ["Courier scans the parcel, we print a label", ["a courier", "the courier scans the parcel", "we print a label"]],
  ["Locker's empty. They tap Book and the locker is theirs", ["the locker's empty"]],
  ["Maya is on the Billing page. She clicks Export and gets a file", ["Maya is on the Billing page"]],
  ["When I choose a time, the organizer is notified", ["a user"]],
  ["if they decline we email the host", ["a user"]],
  ["when the loan ends we email the borrower", ["a borrower"]],
  ["No locker to move to: we show an error", ["a user", "no locker to move to", "we show an error"]],
  [
    "If they cancel, we roll the plan back to when they joined",
    ["a user", "they cancel", "we roll the plan back to when they joined"],
  ],
  ["사물함을 쓰던 회원이 반납을 누르면 문이 열려요", ["사물함을 쓰던 회원", "반납을 누르면"]],
])("the steps of %j", (told, steps) => {
  expect(
    tell(told)[0]
      .steps.map(({ text }) => text)
      .slice(0, steps.length),
  ).toEqual(steps);
});

test("a later story borrows whoever acted, and not whoever set the scene", () => {
  const [, second] = tell(
    "The host has opened a room. The guest taps Join and the call starts. If the line drops, we redial.",
  );
  expect(second.steps[0].text).toBe("a guest");
});

test.each([
  ["they open it and press Free locker, and the door opens", true, "Free locker"],
  ["The clerk uploads a price list, they confirm and the prices are updated", true, "Upload a price list"],
  ["The pass has expired. When they try to use it, we refuse", false, "The pass has expired"],
])("the title of %j", (told, isFirst, title) => expect(titlesOf(tell(told)[0], isFirst)[0]).toBe(title));

test("a rule takes its subject from its story", () => {
  const [{ rules }] = tell(
    "The admin runs vault seal --all and it prints the count. Never deletes a key. Should take under a minute.",
  );
  expect(rules.map(shown)).toEqual([
    "[MUST] The command never deletes a key.",
    "[SHOULD] This should take under a minute.",
  ]);
});

test.each([
  ["Don't ring after midnight", ["[MUST NOT] The system must not ring after midnight."]],
  ["ideally don't ring after midnight", ["[SHOULD NOT] The system should not ring after midnight."]],
  ["No fees charged", ["[MUST] No fees are charged."]],
  ["Never sent to minors", ["[MUST] Never sent to minors."]],
  ["Must be under 2 kg", ["[MUST] Must be under 2 kg."]],
  ["Emails 30 days old are deleted", ["[MUST] Emails 30 days old are deleted."]],
  ["[MUST] Never ring twice", ["[MUST] Never ring twice"]],
  ["Old holds are dropped and their owners are told", ["[MUST] Old holds are dropped and their owners are told."]],
  [
    "Codes are 6 digits and must never be reused",
    ["[MUST] Codes are 6 digits.", "[MUST NOT] Codes must never be reused."],
  ],
  ["열쇠를 복제하여서는 아니 됩니다", ["[MUST NOT] 열쇠를 복제하여서는 아니 됩니다."]],
  ["사진은 있어도 그만인 선택 항목입니다", ["[MAY] 사진은 있어도 그만인 선택 항목입니다."]],
])("the rules of %j", (said, rules) => {
  expect(readRules(rowsOf(said), keywords, true, { keywords }).rules.map(shown)).toEqual(rules);
});

test.each([
  ["renewing after it is overdue returns an error", ["Renewing after it is overdue: returns an error"]],
  [
    "Door is jammed? Call the desk. Tag is lost? Issue a new one.",
    ["Door is jammed: Call the desk", "Tag is lost: Issue a new one"],
  ],
  ["열쇠가 없는 사물함은 목록에서 숨겨요", ["열쇠가 없는 사물함: 목록에서 숨겨요"]],
])("the edge cases of %j", (said, edges) => {
  expect(readEdges(rowsOf(said)).map(({ situation, handling }) => `${situation}: ${handling}`)).toEqual(edges);
});

test.each([
  ["Towel rental is for next year", { subject: "Towel rental", reason: "for next year", kind: "deferred" }],
  [
    "Since keys get lost, padlocks are out of scope.",
    { subject: "Padlocks", reason: expect.stringContaining("keys get lost") },
  ],
  ["nfc 태그는 단가가 비싸서 미룹니다", { subject: "nfc 태그", kind: "deferred" }],
])("the no-go of %j", (said, noGo) => expect(readNoGos(rowsOf(said))).toMatchObject([noGo]));

test.each([
  ["due_at is required", "due_at is required"],
  ["stdin으로 받는다", "stdin으로 받는다"],
  ['it says "확인"', 'It says "확인"'],
])("%j opens a line as %j", (text, opened) => expect(capitalised(text)).toBe(opened));
