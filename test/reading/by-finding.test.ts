import { expect, test } from "vitest";
import type { OpenFinding } from "../../src/reading/acts.js";
import { replyTo } from "./listening.js";

const QUESTIONS = [
  "Who is told when a reminder bounces?",
  "What should the 40 calls be after launch?",
  "Can a librarian override the deposit?",
  "Where can a tester see the receipt?",
];
const findings = QUESTIONS.map(
  (text, at): OpenFinding => ({ number: at + 1, text, label: "S1.R1", mend: "rule", disposition: "open", reason: "" }),
);

/** Each finding's number and fate, and the rules that were added. */
function answered(reply: string) {
  const { acts, unplaced } = replyTo("decisions", reply, { findings, options: QUESTIONS });
  expect(unplaced).toEqual([]);
  expect(acts.filter((act) => act.do !== "decide" && act.do !== "add")).toEqual([]);
  return {
    fates: acts
      .flatMap((act) => (act.do === "decide" ? `${act.number} ${act.disposition}` : []))
      .sort()
      .join(", "),
    rules: acts.flatMap((act) => (act.do === "add" && "text" in act.item ? act.item.text : [])),
  };
}

test.each([
  [
    "1 no idea, leave it for the reviewers. 2 is a different product, ignore. 3 a librarian waives it for pupils",
    "1 open, 2 reject, 3 accept",
    ["A librarian waives it for pupils."],
  ],
  [
    "for the deposit one, a librarian waives it for pupils. don't get the last one, drop it",
    "3 accept, 4 reject",
    ["A librarian waives it for pupils."],
  ],
  [
    "1 is already covered. 2 good catch, don't know, leave open. 3 and 4 don't apply",
    "1 reject, 2 open, 3 reject, 4 reject",
    [],
  ],
  [
    "2번은 문의가 주 10건 아래여야 해요. 3번은 우리랑 상관없고, 1번이랑 4번은 무슨 말인지 모르겠으니 빼주세요",
    "1 reject, 2 accept, 3 reject, 4 reject",
    [expect.stringMatching(/^문의가 주 10건/)],
  ],
])("each finding gets its own part of %j", (reply, fates, rules) => expect(answered(reply)).toEqual({ fates, rules }));

test("a figure in an answer changes no other line", () => {
  const { acts } = replyTo("decisions", "1 is 30 days by default. 2 doesn't apply", { findings, options: QUESTIONS });
  expect(acts.filter((act) => act.do === "replace" || act.do === "propose")).toEqual([]);
});
